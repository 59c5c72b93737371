package org.ambit.optimization;

import java.util.stream.IntStream;

/**
 * Finds an upper bound on a location model that maximises, by Lagrangian relaxation.
 *
 * <p>What makes such a model hard is that a customer can be served only by sites that were chosen.
 * The relaxation drops that rule, and gives each customer a price instead. The model then falls
 * into two easy parts: each customer does what is best for it at its price, and the units go to the
 * sites that are worth most at those prices. Whatever the prices, the sum of the two parts is at
 * least the true optimum.
 *
 * <p>{@link #descend} looks for prices that make this bound low. It takes subgradient steps, which
 * raise the price of a customer that wants more service than the chosen sites offer, and lower it
 * in the opposite case. Each step also yields a real placement, and the best of those is kept as
 * the incumbent. When the bound meets the incumbent's value, the incumbent is proven optimal.
 */
public abstract class LagrangianDual {
  /** Two objectives count as equal if they differ by less than this fraction. */
  static final double PRECISION = 1e-9;

  private static final double MOMENTUM = 0.7;

  public final SiteLimits sites;
  final double[] weights;

  /**
   * For each customer, its price per unit of weight. After {@link #descend}, these are the prices
   * that gave the lowest bound in that descent.
   */
  public final double[] prices;

  /** For each site, what one unit there is worth at the current prices. */
  final double[] worth;

  /**
   * For each customer, how fast the bound grows with its price, per unit of weight. This is the
   * subgradient.
   */
  final double[] slopes;

  /** The units at each site in the best placement seen so far. */
  public int[] incumbent;

  /** The objective of the incumbent. */
  public double value = Double.NEGATIVE_INFINITY;

  /** The lowest upper bound proven so far. */
  public double bound = Double.POSITIVE_INFINITY;

  /**
   * The length of a step, as a multiple of Polyak's step. That is the step that would bring the
   * bound down to the incumbent's value if the bound were linear in the prices.
   */
  public double stride = 1;

  LagrangianDual(SiteLimits sites, double[] weights) {
    this.sites = sites;
    this.weights = weights;
    prices = new double[weights.length];
    slopes = new double[weights.length];
    worth = new double[sites.size()];
    incumbent = sites.best(worth);
  }

  /**
   * Fills in {@link #worth} for the current prices, and returns the customers' part of the bound.
   */
  abstract double price();

  /** Returns the true objective of a placement, and fills in {@link #slopes} for it. */
  abstract double judge(int[] counts);

  /** Limits a price to the range outside which it could not lower the bound any further. */
  abstract double clamp(int customer, double price);

  /** Makes a placement the incumbent if it is better. */
  final void offer(int[] counts) {
    double objective = judge(counts);
    if (objective > value) {
      value = objective;
      incumbent = counts;
    }
  }

  /** Whether the bound has met the incumbent's value, which proves the incumbent optimal. */
  final boolean isClosed() {
    return bound - value <= PRECISION * Math.abs(value);
  }

  /**
   * Returns the bound at the current prices. It also offers the placement that is best at those
   * prices, and leaves the slopes for the next step.
   */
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
   * Looks for prices with a lower bound. It evaluates the current prices at least once, and stops
   * early if the incumbent is proven optimal or the budget is spent.
   *
   * @param steps the most evaluations to make
   * @param patience the stride is halved after this many steps in a row without a lower bound
   * @param tolerance it stops when the bound is within this much of the incumbent's value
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

  /**
   * Takes one step against the slopes. The direction keeps part of the previous one, which damps
   * zigzagging.
   */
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
   * For each site, how far the bound would still lie above the incumbent's value if that site had
   * to be used. A negative slack proves that no placement using the site can match the incumbent,
   * so an integer program may leave it out.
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
