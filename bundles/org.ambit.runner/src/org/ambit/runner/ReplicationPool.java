package org.ambit.runner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.ambit.foundation.Progress;
import org.ambit.results.PolicyBreakdown;
import org.ambit.runner.preparation.PolicyFailure;
import org.ambit.runner.preparation.PolicyWatchdog;
import org.ambit.runner.resume.ReplicationStore;
import org.ambit.simulation.Breakdown;
import org.ambit.simulation.Outcome;
import org.ambit.simulation.Totals;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Runs the replications of one pair of policies on several threads.
 *
 * <p>Each worker takes the next index from a shared counter until none is left. The thread that
 * calls {@link #run} simulates nothing. Ten times a second it reports progress, passes finished
 * replications on to be saved, and asks each replication's {@link PolicyWatchdog} whether a policy
 * is stuck. A stuck worker cannot be stopped, so it is left behind as a daemon thread.
 *
 * <p>The outcome does not depend on the number of threads or on their timing. Statistics are stored
 * by the replication's index, and everything that is summed is a whole number. After a failure, the
 * replications with lower indices run on, so the failure that is reported is always that of the
 * lowest index.
 */
final class ReplicationPool {
  /**
   * Nothing is saved during the first polls, since so short a run is as quickly repeated as
   * resumed.
   */
  private static final int POLLS_BEFORE_KEEPING = 3;

  private final BiFunction<Integer, PolicyWatchdog, Outcome> replication;
  private final double patienceSeconds;
  private final Progress progress;

  /** The statistics by replication. An entry is null until its replication has finished. */
  private final Totals[] totals;

  private final long[] reachedWithin = new long[Outcome.CURVE_POINTS];
  private final AtomicInteger next = new AtomicInteger();

  /** How many replications are done, including fractions of those under way. */
  private final DoubleAdder done = new DoubleAdder();

  private final Set<Share> running = ConcurrentHashMap.newKeySet();
  private final Map<Integer, Breakdown> batches = new TreeMap<>();

  /** The replications that have finished but have not been passed on to be saved. */
  private final BlockingQueue<ReplicationStore.Entry> finished = new LinkedBlockingQueue<>();

  private boolean drewRandom;

  /**
   * The lowest index that has failed, or -1 once the run is cancelled. Replications above it stop,
   * and those below it run on.
   */
  private volatile int firstFailed = Integer.MAX_VALUE;

  private @Nullable Throwable failure;

  /** The outcomes of all replications together. */
  record Pooled(
      List<Totals> replications,
      List<Long> reachedWithin,
      boolean policyDrewRandom,
      List<Breakdown> batches) {}

  ReplicationPool(
      int count,
      BiFunction<Integer, PolicyWatchdog, Outcome> replication,
      double patienceSeconds,
      Progress progress) {
    this.replication = replication;
    this.patienceSeconds = patienceSeconds;
    this.progress = progress;
    this.totals = new Totals[count];
  }

  /**
   * Simulates every replication that {@link #take} has not supplied. If any fails, this throws what
   * the one with the lowest index threw.
   *
   * @param task the text to show with the progress
   * @param keep is called now and then, on this thread, with the replications that have finished
   *     since
   */
  Pooled run(int threads, String task, Consumer<List<ReplicationStore.Entry>> keep) {
    int polls = 0;
    List<Thread> workers = new ArrayList<>();
    while (workers.size() < Math.min(threads, totals.length)) {
      workers.add(Thread.ofPlatform().daemon().name("Ambit replications").start(this::work));
    }
    try {
      while (!workers.isEmpty()) {
        if (PolicyWatchdog.awaitBriefly(workers.getFirst())) {
          workers.removeFirst();
        } else {
          if (++polls >= POLLS_BEFORE_KEEPING) {
            handOver(keep);
          }
          progress.step(task, done.sum() / totals.length);
          abandonStuck(workers);
        }
      }
    } catch (CancellationException e) {
      firstFailed = -1;
      workers.forEach(Thread::interrupt);
      throw e;
    }
    if (polls >= POLLS_BEFORE_KEEPING) {
      handOver(keep);
    }
    progress.step(task, 1);
    return pooled();
  }

  /**
   * Accepts a replication that was simulated earlier or elsewhere. Call this before {@link #run}.
   */
  void take(ReplicationStore.Entry entry) {
    if (totals[entry.index()] == null) {
      add(entry.index(), entry.outcome());
      done.add(1);
    }
  }

  private void handOver(Consumer<List<ReplicationStore.Entry>> keep) {
    List<ReplicationStore.Entry> entries = new ArrayList<>();
    finished.drainTo(entries);
    if (!entries.isEmpty()) {
      keep.accept(entries);
    }
  }

  private void abandonStuck(List<Thread> workers) {
    for (Share share : running) {
      if (share.watchdog.hasStoppedFor(patienceSeconds) && workers.remove(share.thread)) {
        synchronized (this) {
          fail(
              share.index, PolicyFailure.abandon(share.thread, when(share.index), patienceSeconds));
        }
      }
    }
  }

  private synchronized Pooled pooled() {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    return new Pooled(
        List.of(totals),
        Arrays.stream(reachedWithin).boxed().toList(),
        drewRandom,
        List.copyOf(batches.values()));
  }

  private static String when(int index) {
    return "in replication " + (index + 1);
  }

  private void work() {
    for (int index = next.getAndIncrement();
        index < Math.min(totals.length, firstFailed);
        index = next.getAndIncrement()) {
      if (totals[index] != null) {
        continue;
      }
      Share share = new Share(index);
      running.add(share);
      try {
        Outcome outcome =
            PolicyFailure.guardDecisions(
                when(index), share, () -> replication.apply(share.index, share.watchdog));
        add(index, outcome);
        finished.add(new ReplicationStore.Entry(index, outcome));
        share.report("", 1);
      } catch (RuntimeException | Error e) {
        fail(index, e);
      }
      running.remove(share);
    }
  }

  private synchronized void add(int index, Outcome outcome) {
    totals[index] = outcome.totals();
    Arrays.setAll(reachedWithin, step -> reachedWithin[step] + outcome.reachedWithin()[step]);
    drewRandom |= outcome.policyDrewRandom();
    if (outcome.breakdown() instanceof Breakdown own) {
      batches.merge(index % PolicyBreakdown.MOST_BATCHES, own, Breakdown::plus);
    }
  }

  private synchronized void fail(int index, Throwable cause) {
    if (index < firstFailed) {
      firstFailed = index;
      failure = cause;
    }
  }

  /**
   * A replication under way. It adds its share to the pool's progress, and counts as cancelled once
   * a lower index has failed.
   */
  private final class Share implements Progress {
    final int index;
    final Thread thread = Thread.currentThread();
    final PolicyWatchdog watchdog = new PolicyWatchdog(this);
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
