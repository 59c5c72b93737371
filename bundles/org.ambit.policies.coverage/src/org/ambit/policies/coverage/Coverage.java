package org.ambit.policies.coverage;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** How many idle ambulances reach each cell. It is updated only for those that have changed. */
final class Coverage {
  static final int[] NOTHING = {};

  private final double[] shares;
  private final int[] counts;
  private final int[][] covered;

  /** At index k, the chance that k ambulances are all busy. */
  private final double[] allBusy;

  Coverage(double[] shares, double busyFraction, int fleetSize) {
    this.shares = shares;
    counts = new int[shares.length];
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
  double lossWithout(int ambulance) {
    double loss = 0;
    for (int cell : covered[ambulance]) {
      loss += shares[cell] * allBusy[counts[cell] - 1];
    }
    return loss;
  }
}
