package org.ambit.runner;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.ambit.foundation.Progress;
import org.ambit.simulation.Outcome;
import org.ambit.simulation.Totals;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Runs the replications of one policy on several threads. The outcome does not depend on how many.
 */
final class ReplicationPool {
  private static final long POLL_MILLIS = 100;

  private final BiFunction<Integer, Progress, Outcome> replication;
  private final Progress progress;
  private final Totals[] totals;
  private final long[] reachedWithin = new long[Outcome.CURVE_POINTS];
  private final AtomicInteger next = new AtomicInteger();
  private final DoubleAdder done = new DoubleAdder();
  private boolean drewRandom;

  /**
   * The lowest replication that failed. Those below it run on, so that it is always the same one.
   */
  private volatile int firstFailed = Integer.MAX_VALUE;

  private @Nullable Throwable failure;

  /** The sum of the outcomes. */
  record Pooled(List<Totals> replications, List<Long> reachedWithin, boolean policyDrewRandom) {}

  ReplicationPool(
      int count, BiFunction<Integer, Progress, Outcome> replication, Progress progress) {
    this.replication = replication;
    this.progress = progress;
    this.totals = new Totals[count];
  }

  /** Throws what the first failing replication threw. */
  Pooled run(int threads, String task) {
    List<Thread> workers =
        Stream.generate(
                () -> Thread.ofPlatform().daemon().name("Ambit replications").start(this::work))
            .limit(Math.min(threads, totals.length))
            .toList();
    for (Thread worker : workers) {
      try {
        while (!worker.join(Duration.ofMillis(POLL_MILLIS))) {
          progress.step(task, done.sum() / totals.length);
        }
      } catch (InterruptedException e) {
        firstFailed = -1;
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
    }
    progress.step(task, 1);
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    return new Pooled(List.of(totals), Arrays.stream(reachedWithin).boxed().toList(), drewRandom);
  }

  private void work() {
    for (int index = next.getAndIncrement();
        index < Math.min(totals.length, firstFailed);
        index = next.getAndIncrement()) {
      Share share = new Share(index);
      try {
        add(index, replication.apply(index, share));
        share.report("", 1);
      } catch (RuntimeException | Error e) {
        fail(index, e);
      }
    }
  }

  private synchronized void add(int index, Outcome outcome) {
    totals[index] = outcome.totals();
    Arrays.setAll(reachedWithin, step -> reachedWithin[step] + outcome.reachedWithin()[step]);
    drewRandom |= outcome.policyDrewRandom();
  }

  private synchronized void fail(int index, Throwable cause) {
    if (index < firstFailed) {
      firstFailed = index;
      failure = cause;
    }
  }

  /** One replication's part of the progress. */
  private final class Share implements Progress {
    private final int index;
    private double reported;

    Share(int index) {
      this.index = index;
    }

    @Override
    public void report(String task, double fraction) {
      done.add(fraction - reported);
      reported = fraction;
    }

    @Override
    public boolean isCancelled() {
      return index > firstFailed || progress.isCancelled();
    }
  }
}
