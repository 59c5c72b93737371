package org.ambit.runner.preparation;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.ambit.foundation.Progress;
import org.ambit.policy.Dispatcher;

/**
 * The signs of life of a thread that runs a policy's code. Another thread watches them, and gives
 * up on the policy when they stop. Any use of the progress counts as one.
 */
public final class PolicyWatchdog implements Progress {
  static final Duration POLL = Duration.ofMillis(100);

  private final Progress progress;
  private final AtomicLong beats = new AtomicLong();

  // Only the watcher uses these.
  private long seenBeats;
  private long seenAt = System.nanoTime();
  private long silentNanos;

  public PolicyWatchdog(Progress progress) {
    this.progress = progress;
  }

  /** Cheap enough for every decision. Beats from several threads may merge, which does no harm. */
  void beat() {
    beats.setOpaque(beats.getPlain() + 1);
  }

  public Dispatcher watch(Dispatcher dispatcher) {
    return (call, fleet) -> {
      beat();
      return dispatcher.select(call, fleet);
    };
  }

  /** To be asked at every {@link #POLL}. */
  public boolean hasStoppedFor(double seconds) {
    long now = System.nanoTime();
    long count = beats.getOpaque();
    // A long gap between polls means that the whole process stood still, as when a laptop sleeps.
    silentNanos = count == seenBeats ? silentNanos + Math.min(now - seenAt, 2 * POLL.toNanos()) : 0;
    seenBeats = count;
    seenAt = now;
    return silentNanos > seconds * 1e9;
  }

  /** Waits for a thread to end, but no longer than a poll. */
  public static boolean awaitBriefly(Thread thread) {
    try {
      return thread.join(POLL);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  @Override
  public void report(String task, double fraction) {
    beat();
    progress.report(task, fraction);
  }

  @Override
  public boolean isCancelled() {
    beat();
    return progress.isCancelled();
  }
}
