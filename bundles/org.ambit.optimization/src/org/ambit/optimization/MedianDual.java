package org.ambit.optimization;

import java.util.Arrays;

/**
 * The Lagrangian dual of models in which each customer is served by the best of the chosen sites,
 * such as the p-median.
 *
 * <p>The rule that it relaxes is that each customer is served exactly once. Instead, the customer
 * earns its price, and each site is worth the sum of what it offers to customers above their
 * prices. For example, a site that gives 5 to a customer of weight 1 and price 3 gains a worth of
 * 2. If several chosen sites beat a customer's price, the price should rise, and if none reaches
 * it, it should fall.
 */
public final class MedianDual extends LagrangianDual {
  /** For each customer, the sites from best to worst. */
  final int[][] ranks;

  /**
   * For each customer, what each site gives it per unit of weight, in the order of {@link #ranks}.
   */
  final double[][] values;

  public MedianDual(int[][] ranks, double[][] values, double[] weights, SiteLimits sites) {
    super(sites, weights);
    this.ranks = ranks;
    this.values = values;
    // Start each price at the value of the site where the customer can expect its first chosen one:
    // about every (sites / units)th site is chosen. With one unit, this gives the exact bound.
    int usual = (sites.size() - 1) / sites.count();
    Arrays.setAll(prices, customer -> values[customer][usual]);
  }

  /**
   * Returns the indices of the sites from nearest to farthest. Ties keep the order of their
   * indices.
   */
  public static int[] rank(double[] minutes) {
    double[] sorted = minutes.clone();
    Arrays.sort(sorted);
    int[] ranks = new int[minutes.length];
    int[] tied = new int[minutes.length];
    for (int site = 0; site < minutes.length; site++) {
      int first = Arrays.binarySearch(sorted, minutes[site]);
      while (first > 0 && sorted[first - 1] == minutes[site]) {
        first--;
      }
      ranks[first + tied[first]++] = site;
    }
    return ranks;
  }

  @Override
  double price() {
    Arrays.fill(worth, 0);
    double total = 0;
    for (int customer = 0; customer < prices.length; customer++) {
      double price = prices[customer];
      double weight = weights[customer];
      double[] own = values[customer];
      int[] rank = ranks[customer];
      total += weight * price;
      for (int i = 0; i < own.length && own[i] > price; i++) {
        worth[rank[i]] += weight * (own[i] - price);
      }
    }
    return total;
  }

  @Override
  public double judge(int[] counts) {
    double total = 0;
    for (int customer = 0; customer < prices.length; customer++) {
      double[] own = values[customer];
      int[] rank = ranks[customer];
      int i = chosenFrom(0, customer, counts);
      total += weights[customer] * own[i];
      // A chosen site whose value equals the price may be counted as serving or not. Count it only
      // if that makes the slope 0.
      int serving = own[i] >= prices[customer] ? 1 : 0;
      for (i++; i < own.length && own[i] > prices[customer]; i++) {
        serving += counts[rank[i]];
      }
      slopes[customer] = 1 - serving;
    }
    return total;
  }

  /**
   * Returns the first position in the customer's ranking, at or after {@code first}, that holds a
   * chosen site.
   */
  int chosenFrom(int first, int customer, int[] counts) {
    int[] rank = ranks[customer];
    int i = first;
    while (counts[rank[i]] == 0) {
      i++;
    }
    return i;
  }

  @Override
  public double clamp(int customer, double price) {
    double[] own = values[customer];
    return price > own[0] ? own[0] : price < own[own.length - 1] ? own[own.length - 1] : price;
  }
}
