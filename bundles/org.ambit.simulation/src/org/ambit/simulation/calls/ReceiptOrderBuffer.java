package org.ambit.simulation.calls;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import org.ambit.simulation.ServedCall;

/**
 * Passes served calls to a reader in order of receipt. A call that finishes before an earlier one
 * is held back until that one has finished too.
 */
public final class ReceiptOrderBuffer {
  private final Consumer<ServedCall> reader;
  private final PriorityQueue<ServedCall> early =
      new PriorityQueue<>(Comparator.comparingLong(ServedCall::number));
  private long next = 1;

  public ReceiptOrderBuffer(Consumer<ServedCall> reader) {
    this.reader = reader;
  }

  public void add(ServedCall call) {
    early.add(call);
    while (!early.isEmpty() && early.element().number() == next) {
      reader.accept(early.remove());
      next++;
    }
  }
}
