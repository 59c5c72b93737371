package org.ambit.optimization;

import java.util.Arrays;

/** The relaxation of models in which each customer takes the best of the chosen sites. */
public final class MedianDual extends LagrangianDual {
  /** By customer, the sites from best to worst, and what each gives per unit of weight. */
  final int[][] ranks;

  final double[][] values;

  public MedianDual(int[][] ranks, double[][] values, double[] weights, SiteLimits sites) {
    super(sites, weights);
    this.ranks = ranks;
    this.values = values;
    // About this far down its list, a customer finds a chosen site. For one site, that is exact.
    int usual = (sites.size() - 1) / sites.count();
    Arrays.setAll(prices, customer -> values[customer][usual]);
  }

  /** The sites of a customer, from the nearest. */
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
      // A chosen site at exactly the price may serve or not, so it can make the slope 0.
      int serving = own[i] >= prices[customer] ? 1 : 0;
      for (i++; i < own.length && own[i] > prices[customer]; i++) {
        serving += counts[rank[i]];
      }
      slopes[customer] = 1 - serving;
    }
    return total;
  }

  /** The first rank from this one at which the customer has a chosen site. */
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
