package org.ambit.optimization;

import org.ambit.foundation.Progress;

/** A limit on the wall-clock time of a search, counted from when the budget is created. */
public final class TimeBudget {
  private final long start = System.nanoTime();
  private final double seconds;
  private final Progress progress;

  /** Starts a budget. The fraction of it that has been used is reported as progress. */
  public TimeBudget(double seconds, Progress progress) {
    this.seconds = seconds;
    this.progress = progress;
  }

  double secondsLeft() {
    return Math.max(0, seconds - (System.nanoTime() - start) / 1e9);
  }

  /**
   * Whether the time has run out. It also reports progress, and throws if the work has been
   * cancelled.
   */
  boolean isSpent() {
    double left = secondsLeft();
    if (Double.isFinite(seconds)) {
      progress.report("Solving, as a share of the time limit", 1 - left / seconds);
    }
    progress.checkCancelled();
    return left == 0;
  }

  /** Starts a smaller budget, with a fraction of the time that is left. It reports no progress. */
  public TimeBudget part(double share) {
    return new TimeBudget(Math.min(1, share) * secondsLeft(), progress.silent());
  }
}
