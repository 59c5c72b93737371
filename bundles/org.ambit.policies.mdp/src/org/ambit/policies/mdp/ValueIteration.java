package org.ambit.policies.mdp;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * Solves a model for the cost to come of each idle set, as it stands after a decision. That leaves
 * the call out of the state, and the expectation over who comes free is taken one ambulance at a
 * time. Between two full steps, which choose the best decisions, come many cheap ones that keep
 * them (Puterman's modified policy iteration). Only a full step can end the iteration.
 */
final class ValueIteration {
  /**
   * It has converged when the bounds on the mean cost per step are this close, relative to scale.
   */
  private static final double TOLERANCE = 1e-11;

  private static final int SETS_PER_TASK = 1 << 10;
  private static final int TASKS_PER_REPORT = 32;

  private final MdpModel model;
  private final DoubleConsumer progress;
  private final int setCount;

  /** By idle set, the mean cost of a call under the current decisions. */
  private final double[] callCosts;

  /** By ambulance and by the set of the others that are idle, the share of calls that it takes. */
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

  /** The value of each idle set and, after them, the least mean cost per step. */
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

  /** One step back in time under the current decisions. The old values are left in {@code next}. */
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
        int busy = others + (others & -bit);
        after[busy + bit] += sending * share[others] * before[busy];
      }
    }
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
