package org.ambit.optimization;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.IntList;
import org.ambit.policy.Region;

/**
 * Demand, grouped by the set of sites that reach it in time. To a covering model, points that are
 * reached by the same sites are interchangeable, so merging them makes the model much smaller.
 */
public final class CoverSets {
  /** For each set, the sites that reach it. */
  final int[][] sitesOf;

  /** For each site, the sets that it reaches. */
  final int[][] setsOf;

  final double[] weights;

  /** Collects demand into sets. Demand that no site reaches is left out. */
  public static final class Builder {
    private final Map<IntBuffer, Double> weights = new LinkedHashMap<>();

    /** Adds demand that exactly these sites reach. The sites must be in ascending order. */
    public void add(int[] sites, double weight) {
      if (sites.length > 0 && weight > 0) {
        weights.merge(IntBuffer.wrap(sites), weight, Double::sum);
      }
    }

    public CoverSets build(int siteCount) {
      return new CoverSets(weights, siteCount);
    }
  }

  private CoverSets(Map<IntBuffer, Double> sets, int siteCount) {
    sitesOf = sets.keySet().stream().map(IntBuffer::array).toArray(int[][]::new);
    weights = sets.values().stream().mapToDouble(Double::doubleValue).toArray();
    List<IntList> lists = Stream.generate(IntList::new).limit(siteCount).toList();
    for (int set = 0; set < sitesOf.length; set++) {
      for (int site : sitesOf[set]) {
        lists.get(site).add(set);
      }
    }
    setsOf = lists.stream().map(IntList::toArray).toArray(int[][]::new);
  }

  /** The indices of the sites whose minutes are within a limit, allowing for rounding errors. */
  public static int[] within(double[] minutes, double limit) {
    return IntStream.range(0, minutes.length)
        .filter(site -> minutes[site] <= limit + Region.ROUNDING_MINUTES)
        .toArray();
  }

  /** Given the units at each site, returns the number of units that reach each set. */
  int[] cover(int[] counts) {
    int[] cover = new int[weights.length];
    for (int site = 0; site < counts.length; site++) {
      for (int i = 0; counts[site] > 0 && i < setsOf[site].length; i++) {
        cover[setsOf[site][i]] += counts[site];
      }
    }
    return cover;
  }

  /**
   * The expected weight of demand that some free unit reaches, if each unit is busy with the given
   * probability, independently of the others (Daskin 1983).
   */
  public double expected(int[] counts, double busy) {
    double[] missed = powers(busy, Arrays.stream(counts).sum());
    int[] cover = cover(counts);
    double total = 0;
    for (int set = 0; set < cover.length; set++) {
      total += weights[set] * (1 - missed[cover[set]]);
    }
    return total;
  }

  static double[] powers(double base, int highest) {
    return DoubleStream.iterate(1, power -> power * base).limit(highest + 1).toArray();
  }

  double reachableWeight() {
    return Arrays.stream(weights).sum();
  }

  long entries() {
    return Stream.of(sitesOf).mapToLong(sites -> sites.length).sum();
  }
}
