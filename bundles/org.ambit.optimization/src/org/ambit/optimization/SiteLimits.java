package org.ambit.optimization;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The placements that a location model may choose from.
 *
 * @param least for each site, the fewest units that it may get
 * @param most for each site, the most units that it may get
 * @param count the number of units to place; at least the sum of {@code least}, and at most that of
 *     {@code most}
 */
public record SiteLimits(int[] least, int[] most, int count) {
  private static final int INDEX_MASK = (1 << 20) - 1;

  /**
   * Allows any {@code count} of the sites, with one unit each, or all of them if there are fewer.
   */
  public static SiteLimits any(int sites, int count) {
    return new SiteLimits(
        new int[sites], IntStream.range(0, sites).map(site -> 1).toArray(), Math.min(sites, count));
  }

  int size() {
    return least.length;
  }

  /**
   * Returns the units at each site in the placement with the greatest total worth.
   *
   * @param worth for each site, the worth of one unit there; never negative
   */
  int[] best(double[] worth) {
    // Doubles that are not negative sort in the same order as their bits. So sort plain longs, with
    // the lowest 20 bits replaced by a code for the site that lets the lowest index win ties.
    long[] keys = new long[worth.length];
    Arrays.setAll(keys, site -> Double.doubleToRawLongBits(worth[site]) | INDEX_MASK);
    int left = count;
    for (int site = 0; site < keys.length; site++) {
      keys[site] -= site;
      left -= least[site];
    }
    Arrays.sort(keys);
    int[] counts = least.clone();
    for (int rank = keys.length - 1; left > 0; rank--) {
      int site = INDEX_MASK - (int) (keys[rank] & INDEX_MASK);
      int added = Math.min(left, most[site] - least[site]);
      counts[site] += added;
      left -= added;
    }
    return counts;
  }

  /** For each site, how much worth the best placement would lose if it had to use that site. */
  double[] costsOfUsing(double[] worth) {
    int[] counts = best(worth);
    double weakest =
        IntStream.range(0, size())
            .filter(site -> counts[site] > least[site])
            .mapToDouble(site -> worth[site])
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    double[] costs = new double[size()];
    for (int site = 0; site < costs.length; site++) {
      if (counts[site] <= 0) {
        costs[site] = most[site] == 0 ? Double.POSITIVE_INFINITY : weakest - worth[site];
      }
    }
    return costs;
  }
}
