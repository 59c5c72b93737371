package org.ambit.policies.mdp;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * Solves an {@link MdpModel} for the least mean cost per step, and for the future cost of each idle
 * set.
 *
 * <p>Two things keep this fast. First, values belong to the idle set as it stands after a decision,
 * so the call is not part of the state and there are only 2^n values. Second, ambulances come free
 * independently, so the expectation over which of them do is taken one ambulance at a time. That
 * needs n passes over the values, instead of a sum over every subset of the busy ambulances.
 *
 * <p>Choosing the best decisions ({@link #decide}) is far slower than updating the values under
 * fixed decisions ({@link #step}). So each choice is followed by many steps, which is Puterman's
 * modified policy iteration. In the step right after a choice, the smallest and largest change of
 * any value enclose the least mean cost per step. The iteration ends when those two are close
 * enough.
 */
final class ValueIteration {
  /**
   * The iteration has converged when the two bounds on the mean cost per step are this close, as a
   * fraction of the largest cost.
   */
  private static final double TOLERANCE = 1e-11;

  private static final int SETS_PER_TASK = 1 << 10;
  private static final int TASKS_PER_REPORT = 32;

  private final MdpModel model;
  private final DoubleConsumer progress;
  private final int setCount;

  /** For each idle set, the mean cost of a call under the current decisions. */
  private final double[] callCosts;

  /**
   * The share of calls to which an ambulance is sent, indexed as [ambulance][others]. The second
   * index is the idle set with that ambulance's own bit squeezed out.
   */
  private final double[][] sent;

  private double[] values;
  private double[] next;
  private double fractionDone;

  private ValueIteration(MdpModel model, DoubleConsumer progress) {
    this.model = model;
    this.progress = progress;
    setCount = 1 << model.fleetSize();
    callCosts = new double[setCount];
    sent = new double[model.fleetSize()][setCount / 2];
    values = new double[setCount];
    next = new double[setCount];
  }

  /**
   * Returns the value of each idle set, followed by one more entry: the least mean cost per step.
   */
  static double[] solve(MdpModel model, DoubleConsumer progress) {
    return new ValueIteration(model.merged(), progress).solve();
  }

  private double[] solve() {
    double tolerance = TOLERANCE * Math.max(model.scale(), model.lostCost());
    int cheapSteps = (int) Math.ceil(2 / model.freeChance());
    while (true) {
      decide();
      step();
      DoubleSummaryStatistics change =
          IntStream.range(0, setCount)
              .mapToDouble(set -> values[set] - next[set])
              .summaryStatistics();
      double span = change.getMax() - change.getMin();
      double base = values[setCount - 1];
      Arrays.setAll(values, set -> values[set] - base);
      if (span <= tolerance) {
        double[] solution = Arrays.copyOf(values, setCount + 1);
        solution[setCount] = change.getMin() + span / 2;
        return solution;
      }
      fractionDone =
          Math.clamp(1 + Math.log(span / tolerance) / Math.log(TOLERANCE), fractionDone, 1);
      for (int i = 0; i < cheapSteps; i++) {
        step();
        progress.accept(fractionDone);
      }
    }
  }

  /** Chooses the best ambulance for every idle set and kind of call, given the current values. */
  private void decide() {
    int tasks = Math.ceilDiv(setCount, SETS_PER_TASK);
    for (int first = 0; first < tasks; first += TASKS_PER_REPORT) {
      IntStream.range(first, Math.min(tasks, first + TASKS_PER_REPORT))
          .parallel()
          .forEach(this::decide);
      progress.accept(fractionDone);
    }
  }

  private void decide(int task) {
    double[] shares = model.shares();
    double[] least = new double[shares.length];
    int[] best = new int[shares.length];
    double[] taken = new double[model.fleetSize()];
    int end = Math.min(setCount, (task + 1) * SETS_PER_TASK);
    for (int idle = Math.max(1, task * SETS_PER_TASK); idle < end; idle++) {
      Arrays.fill(least, Double.POSITIVE_INFINITY);
      for (int rest = idle; rest != 0; rest &= rest - 1) {
        int ambulance = Integer.numberOfTrailingZeros(rest);
        double after = model.afterSending(ambulance, idle, values);
        double[] costs = model.costs()[ambulance];
        for (int kind = 0; kind < costs.length; kind++) {
          if (costs[kind] + after < least[kind]) {
            least[kind] = costs[kind] + after;
            best[kind] = ambulance;
          }
        }
      }
      Arrays.fill(taken, 0);
      double cost = 0;
      for (int kind = 0; kind < shares.length; kind++) {
        taken[best[kind]] += shares[kind];
        cost += shares[kind] * model.costs()[best[kind]][kind];
      }
      callCosts[idle] = cost;
      for (int rest = idle; rest != 0; rest &= rest - 1) {
        int ambulance = Integer.numberOfTrailingZeros(rest);
        int others = idle >>> ambulance + 1 << ambulance | idle & (1 << ambulance) - 1;
        sent[ambulance][others] = taken[ambulance];
      }
    }
  }

  /**
   * Updates the values by one step of time under the current decisions. The old values are left in
   * {@code next}.
   */
  private void step() {
    double[] before = values;
    double[] after = next;
    double call = model.callChance();
    double free = model.freeChance();
    double sending = call / (1 - free);
    for (int idle = 1; idle < setCount; idle++) {
      after[idle] = (1 - sending) * before[idle] + call * callCosts[idle];
    }
    after[0] = before[0] + call * model.lostCost();
    for (int ambulance = 0; ambulance < sent.length; ambulance++) {
      int bit = 1 << ambulance;
      double[] share = sent[ambulance];
      for (int others = 0; others < share.length; others++) {
        // Insert a 0 at this ambulance's bit, to get the idle set in which it is busy.
        int busy = others + (others & -bit);
        after[busy + bit] += sending * share[others] * before[busy];
      }
    }
    // Let each busy ambulance in turn come free with its chance.
    for (int bit = 1; bit < setCount; bit <<= 1) {
      for (int others = 0; others < setCount / 2; others++) {
        int busy = others + (others & -bit);
        after[busy] += free * (after[busy + bit] - after[busy]);
      }
    }
    values = after;
    next = before;
  }
}
