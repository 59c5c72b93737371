package org.ambit.policies.coverage;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Counts the idle ambulances that reach each cell of demand, and gives the change in expected
 * coverage from one more or one fewer.
 *
 * <p>If each ambulance is busy with probability q, a cell that k of them reach is covered with
 * probability 1 − q^k. One more therefore adds (1 − q) q^k times the cell's share of the calls. The
 * methods leave out the factor 1 − q, which is the same for every choice.
 */
final class IdleCoverage {
  static final int[] NOTHING = {};

  private final int[] counts;
  private final int[][] covered;

  /** Entry k is the probability that k ambulances are all busy. */
  private final double[] allBusy;

  IdleCoverage(int cells, double busyFraction, int fleetSize) {
    counts = new int[cells];
    covered = new int[fleetSize][];
    Arrays.fill(covered, NOTHING);
    allBusy =
        DoubleStream.iterate(1, chance -> chance * busyFraction).limit(fleetSize + 1).toArray();
  }

  /**
   * Sets the cells that an ambulance reaches. Passing the same array as last time costs nothing, so
   * callers should reuse their arrays.
   */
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

  /** The expected coverage that would be lost without this ambulance, divided by 1 − q. */
  double lossWithout(int ambulance, double[] shares) {
    return added(covered[ambulance], shares, 1);
  }

  /**
   * The expected coverage that one more ambulance reaching these cells would add, divided by 1 − q.
   */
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
