package org.ambit.optimization;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The choices of a location model: how many units each site may get, and how many there are.
 *
 * @param count at least the sum of {@code least}, and at most that of {@code most}
 */
public record SiteLimits(int[] least, int[] most, int count) {
  private static final int INDEX_MASK = (1 << 20) - 1;

  /** Any so many of the sites, or all if there are fewer. */
  public static SiteLimits any(int sites, int count) {
    return new SiteLimits(
        new int[sites], IntStream.range(0, sites).map(site -> 1).toArray(), Math.min(sites, count));
  }

  int size() {
    return least.length;
  }

  /** The choice with the most worth, which is per unit and never negative. */
  int[] best(double[] worth) {
    // Such doubles sort as their bits do. The last bits make way for the index.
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

  /** By site, how much worth the best choice loses if it must use that site. */
  double[] costsOfUsing(double[] worth) {
    int[] counts = best(worth);
    double weakest =
        IntStream.range(0, size())
            .filter(site -> counts[site] > least[site])
            .mapToDouble(site -> worth[site])
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    return IntStream.range(0, size())
        .mapToDouble(
            site ->
                counts[site] > 0
                    ? 0
                    : most[site] == 0 ? Double.POSITIVE_INFINITY : weakest - worth[site])
        .toArray();
  }
}
