package org.ambit.optimization;

import org.ambit.foundation.Progress;

/** The time that a search may take. */
public final class TimeBudget {
  private final long start = System.nanoTime();
  private final double seconds;
  private final Progress progress;

  /** Reports the share of the time that is used. */
  public TimeBudget(double seconds, Progress progress) {
    this.seconds = seconds;
    this.progress = progress;
  }

  double secondsLeft() {
    return Math.max(0, seconds - (System.nanoTime() - start) / 1e9);
  }

  /** Also reports progress, and throws if the work is cancelled. */
  boolean isSpent() {
    double left = secondsLeft();
    if (Double.isFinite(seconds)) {
      progress.report("Solving, as a share of the time limit", 1 - left / seconds);
    }
    progress.checkCancelled();
    return left == 0;
  }

  /** A share of what is left, which reports nothing. */
  public TimeBudget part(double share) {
    return new TimeBudget(Math.min(1, share) * secondsLeft(), progress.silent());
  }
}
