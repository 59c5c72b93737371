package org.ambit.policies.coverage;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** How many idle ambulances reach each cell. It is updated only for those that have changed. */
final class IdleCoverage {
  static final int[] NOTHING = {};

  private final int[] counts;
  private final int[][] covered;

  /** At index k, the chance that k ambulances are all busy. */
  private final double[] allBusy;

  IdleCoverage(int cells, double busyFraction, int fleetSize) {
    counts = new int[cells];
    covered = new int[fleetSize][];
    Arrays.fill(covered, NOTHING);
    allBusy =
        DoubleStream.iterate(1, chance -> chance * busyFraction).limit(fleetSize + 1).toArray();
  }

  void set(int ambulance, int[] cells) {
    if (covered[ambulance] != cells) {
      for (int cell : covered[ambulance]) {
        counts[cell]--;
      }
      for (int cell : cells) {
        counts[cell]++;
      }
      covered[ambulance] = cells;
    }
  }

  /** The expected coverage that the ambulance adds to the others', but for the factor 1 − q. */
  double lossWithout(int ambulance, double[] shares) {
    return added(covered[ambulance], shares, 1);
  }

  /** The same for one more ambulance that reaches these cells. */
  double gainWith(int[] cells, double[] shares) {
    return added(cells, shares, 0);
  }

  private double added(int[] cells, double[] shares, int counted) {
    double sum = 0;
    for (int cell : cells) {
      sum += shares[cell] * allBusy[counts[cell] - counted];
    }
    return sum;
  }
}
