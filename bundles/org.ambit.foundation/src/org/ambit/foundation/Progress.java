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

  /**
   * Returns a view of this progress that puts a title before each task, as in "Refining, move 2.
   * Trying moves".
   */
  default Progress within(String title) {
    Progress whole = this;
    return new Progress() {
      @Override
      public void report(String task, double fraction) {
        whole.report(title + ". " + task, fraction);
      }

      @Override
      public boolean isCancelled() {
        return whole.isCancelled();
      }
    };
  }

  /** Returns a view of this progress that is cancelled with it but drops all reports. */
  default Progress silent() {
    Progress whole = this;
    return new Progress() {
      @Override
      public void report(String task, double fraction) {
        // The caller reports for the whole.
      }

      @Override
      public boolean isCancelled() {
        return whole.isCancelled();
      }
    };
  }

  /** Reports, then stops the work if it is cancelled. */
  default void step(String task, double fraction) {
    report(task, fraction);
    checkCancelled();
  }
}
