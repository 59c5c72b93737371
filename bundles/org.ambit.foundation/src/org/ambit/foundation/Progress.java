package org.ambit.foundation;

import java.util.concurrent.CancellationException;

/** Lets long work report how far it is and learn that it should stop. Called from any thread. */
public interface Progress {
  /** Shows nothing and never cancels. */
  Progress NONE = (task, fraction) -> {};

  /** Says that a task, such as "Simulating", is done to a fraction between 0 and 1. */
  void report(String task, double fraction);

  default boolean isCancelled() {
    return false;
  }

  /** Throws {@link CancellationException} once the user has cancelled. */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }

  /** Reports, then stops the work if it is cancelled. */
  default void step(String task, double fraction) {
    report(task, fraction);
    checkCancelled();
  }
}
