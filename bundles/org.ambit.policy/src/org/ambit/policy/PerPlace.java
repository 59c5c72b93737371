package org.ambit.policy;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Remembers what a policy derives from a place, such as the zones within reach of it. On roads
 * every junction is a place, which makes too many to compute beforehand or to keep. So values are
 * computed when first asked for, and only so many are kept. Replications may share one.
 *
 * @param <T> the value, which must depend on the place alone and never be changed
 */
public final class PerPlace<T> {
  /** As doubles, a sixteenth of the memory. */
  private static final long MOST_NUMBERS = Runtime.getRuntime().maxMemory() / 128;

  private static final int MOST_PLACES = 1 << 18;

  private record Entry<T>(int place, T value) {}

  private final AtomicReferenceArray<@Nullable Entry<T>> entries;
  private final IntFunction<T> derive;

  /** The size, which is about how many numbers a value holds, decides how many values are kept. */
  public PerPlace(int size, IntFunction<T> derive) {
    int slots = (int) Math.min(MOST_PLACES, Math.max(1, MOST_NUMBERS / Math.max(1, size)));
    this.entries = new AtomicReferenceArray<>(Integer.highestOneBit(slots));
    this.derive = derive;
  }

  public T at(int place) {
    int slot = place & entries.length() - 1;
    Entry<T> entry = entries.get(slot);
    if (entry == null || entry.place != place) {
      entry = new Entry<>(place, derive.apply(place));
      entries.set(slot, entry);
    }
    return entry.value;
  }
}
