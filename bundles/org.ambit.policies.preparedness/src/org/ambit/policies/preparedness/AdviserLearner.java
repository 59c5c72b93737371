package org.ambit.policies.preparedness;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;

/**
 * Learns which of several advisers gives the cheapest advice. It usually follows the one with the
 * lowest cost so far, and sometimes explores by following a random one. It learns only from
 * contested decisions, on which the advisers disagree.
 */
final class AdviserLearner {
  /**
   * A decision is charged with the costs of this many later steps, each discounted more than the
   * one before.
   */
  private static final int HORIZON = 8;

  private static final double DISCOUNT = 0.8;

  /** A contested decision whose later costs are still being added up. */
  private static final class Lesson {
    /** Bit i is set if adviser i proposed the choice that was made. */
    int backers;

    double chance;
    double cost;
    double weight = 1;
    int steps;
  }

  private final double exploration;
  private final double retention;
  private final double[] costs;
  private final Deque<Lesson> open = new ArrayDeque<>();
  private double meanStepCost;
  private long steps;

  /**
   * Starts without a preference.
   *
   * @param exploration the probability of following a random adviser
   * @param memory the number of contested decisions over which a lesson's influence fades to about
   *     1/e
   */
  AdviserLearner(int advisers, double exploration, int memory) {
    this.exploration = exploration;
    this.retention = 1 - 1.0 / memory;
    this.costs = new double[advisers];
  }

  /**
   * Notes the cost of a step. Its difference from the mean cost is charged to the recent decisions.
   */
  void observe(double stepCost) {
    steps++;
    meanStepCost += (stepCost - meanStepCost) * Math.max(1.0 / steps, 1 - retention);
    for (Lesson lesson : open) {
      lesson.cost += lesson.weight * (stepCost - meanStepCost);
      lesson.weight *= DISCOUNT;
      lesson.steps++;
    }
    if (!open.isEmpty() && open.getFirst().steps == HORIZON) {
      Lesson lesson = open.removeFirst();
      // An adviser learns only when its proposal was taken. Dividing by the probability of that
      // makes up for the times when it was not.
      Arrays.setAll(
          costs,
          i -> retention * costs[i] + (lesson.backers >> i & 1) * lesson.cost / lesson.chance);
    }
  }

  /**
   * Picks one of the advisers' proposals.
   *
   * @param costNow gives the part of a proposal's cost that is known at once
   */
  int choose(int[] proposals, IntToDoubleFunction costNow, RandomGenerator random) {
    if (Arrays.stream(proposals).allMatch(proposal -> proposal == proposals[0])) {
      return proposals[0];
    }
    int favourite = favourite();
    int chosen =
        proposals[random.nextDouble() < exploration ? random.nextInt(costs.length) : favourite];
    Lesson lesson = new Lesson();
    for (int i = 0; i < costs.length; i++) {
      costs[i] += costNow.applyAsDouble(proposals[i]);
      if (proposals[i] == chosen) {
        lesson.backers |= 1 << i;
        lesson.chance += exploration / costs.length + (i == favourite ? 1 - exploration : 0);
      }
    }
    open.addLast(lesson);
    return chosen;
  }

  int favourite() {
    int best = 0;
    for (int i = 1; i < costs.length; i++) {
      best = costs[i] < costs[best] ? i : best;
    }
    return best;
  }
}
