package org.ambit.optimization;

import java.util.stream.IntStream;

/**
 * A Lagrangian relaxation of a location model that maximises. Each customer has a price, and any
 * prices give an upper bound; subgradient steps look for low ones.
 */
public abstract class LagrangianDual {
  /** Objectives closer than this fraction are equal. */
  static final double PRECISION = 1e-9;

  private static final double MOMENTUM = 0.7;

  public final SiteLimits sites;
  final double[] weights;

  /** Per unit of weight. After {@link #descend}, those of the lowest bound. */
  public final double[] prices;

  /** By site, at the prices. */
  final double[] worth;

  /** By customer, how the bound grows with the price, per unit of weight. */
  final double[] slopes;

  /** The best choice seen, its objective, and the lowest bound. */
  public int[] incumbent;

  public double value = Double.NEGATIVE_INFINITY;
  public double bound = Double.POSITIVE_INFINITY;

  /** The length of a step, as a multiple of Polyak's. */
  public double stride = 1;

  LagrangianDual(SiteLimits sites, double[] weights) {
    this.sites = sites;
    this.weights = weights;
    prices = new double[weights.length];
    slopes = new double[weights.length];
    worth = new double[sites.size()];
    incumbent = sites.best(worth);
  }

  /** Fills in the worth of the sites, and gives the customers' part of the bound. */
  abstract double price();

  /** Fills in the slopes for a choice, and gives its true objective. */
  abstract double judge(int[] counts);

  /** The nearest price that can be of use. */
  abstract double clamp(int customer, double price);

  final void offer(int[] counts) {
    double objective = judge(counts);
    if (objective > value) {
      value = objective;
      incumbent = counts;
    }
  }

  final boolean isClosed() {
    return bound - value <= PRECISION * Math.abs(value);
  }

  /** The bound at the present prices. It offers their choice, and leaves its slopes. */
  final double evaluate() {
    double total = price();
    int[] counts = sites.best(worth);
    for (int site = 0; site < counts.length; site++) {
      total += counts[site] * worth[site];
    }
    offer(counts);
    return total;
  }

  /**
   * Takes at least one step and at most so many, halving the stride after {@code patience} that
   * bring nothing.
   */
  public final void descend(int steps, int patience, double tolerance, TimeBudget budget) {
    double[] lowest = prices.clone();
    double[] direction = new double[prices.length];
    double least = Double.POSITIVE_INFINITY;
    for (int step = 1, idle = 0; ; step++) {
      double total = evaluate();
      if (total < least) {
        least = total;
        bound = Math.min(bound, total);
        System.arraycopy(prices, 0, lowest, 0, prices.length);
        idle = 0;
      } else if (++idle % patience == 0) {
        stride /= 2;
      }
      if (step >= steps || bound - value <= tolerance || isClosed() || budget.isSpent()) {
        break;
      }
      move(direction, stride * (least - value));
    }
    System.arraycopy(lowest, 0, prices, 0, prices.length);
  }

  private void move(double[] direction, double hopedFall) {
    double norm = Double.MIN_NORMAL;
    for (int customer = 0; customer < prices.length; customer++) {
      direction[customer] = MOMENTUM * direction[customer] + slopes[customer];
      norm += weights[customer] * direction[customer] * direction[customer];
    }
    double length = norm > Double.MIN_NORMAL ? hopedFall / norm : 0;
    for (int customer = 0; customer < prices.length; customer++) {
      double price = clamp(customer, prices[customer] - length * direction[customer]);
      if (price == prices[customer]) {
        direction[customer] = 0;
      }
      prices[customer] = price;
    }
  }

  /**
   * By site, how much a choice that uses it can lose on the bound and still match the incumbent.
   * Negative rules the site out.
   */
  final double[] slack() {
    double total = evaluate();
    double room = total - value + 1000 * PRECISION * Math.abs(value);
    double[] costs = sites.costsOfUsing(worth);
    return IntStream.range(0, costs.length)
        .mapToDouble(
            site -> incumbent[site] > 0 ? Math.max(0, room - costs[site]) : room - costs[site])
        .toArray();
  }

  final Placement placement() {
    return new Placement(incumbent, value, isClosed() ? value : bound);
  }
}
