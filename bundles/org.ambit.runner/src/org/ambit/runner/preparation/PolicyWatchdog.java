package org.ambit.runner.preparation;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.ambit.foundation.Progress;
import org.ambit.policy.Call;
import org.ambit.policy.Dispatcher;
import org.ambit.policy.Fleet;

/**
 * Notices when a policy is stuck, as in an endless loop.
 *
 * <p>The thread that runs the policy raises a counter, its heartbeat, at each dispatch decision and
 * whenever it reports progress or checks for cancellation. Another thread calls {@link
 * #hasStoppedFor} about ten times a second, and adds up the time for which the counter has not
 * moved. So a long run is never given up, but a long silence is.
 *
 * <p>A heartbeat takes no lock and reads no clock, which makes it cheap enough for every decision.
 * The watchdog only measures; {@link PolicyFailure#abandon} acts on it.
 */
public final class PolicyWatchdog implements Progress {
  static final Duration POLL = Duration.ofMillis(100);

  private final Progress progress;
  private final AtomicLong beats = new AtomicLong();

  // Only the watching thread uses these three fields.
  private long seenBeats;
  private long seenAt = System.nanoTime();
  private long silentNanos;

  public PolicyWatchdog(Progress progress) {
    this.progress = progress;
  }

  /**
   * Records a sign of life. Simultaneous beats may count as one, which is harmless, since only a
   * change matters.
   */
  void beat() {
    beats.setOpaque(beats.getPlain() + 1);
  }

  /** Wraps a dispatcher so that each of its decisions counts as a sign of life. */
  public Dispatcher watch(Dispatcher dispatcher) {
    return new Dispatcher() {
      @Override
      public int select(Call call, Fleet fleet) {
        beat();
        return dispatcher.select(call, fleet);
      }

      @Override
      public int selectFor(Call call, Fleet fleet) {
        beat();
        return dispatcher.selectFor(call, fleet);
      }
    };
  }

  /**
   * Whether there has been no sign of life for so many seconds. One thread must call this at every
   * {@link #POLL}.
   */
  public boolean hasStoppedFor(double seconds) {
    long now = System.nanoTime();
    long count = beats.getOpaque();
    // A long gap between polls means that the whole process stood still, as when a laptop sleeps.
    // So a gap counts for two polls at most.
    silentNanos = count == seenBeats ? silentNanos + Math.min(now - seenAt, 2 * POLL.toNanos()) : 0;
    seenBeats = count;
    seenAt = now;
    return silentNanos > seconds * 1e9;
  }

  /** Waits at most one {@link #POLL} for a thread to end, and returns whether it has. */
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
