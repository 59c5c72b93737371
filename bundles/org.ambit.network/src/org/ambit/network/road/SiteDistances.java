package org.ambit.network.road;

import java.util.Arrays;

/**
 * Remembers the length of each trip without siren between two sites, once it has been driven. Most
 * trips without a call are of this kind, and measuring one means walking its whole route. The
 * vehicles of one replication share an instance.
 */
final class SiteDistances {
  private static final double[] NONE = {};

  /** The metres as [to][from], or NaN where they are not known. Rows are made when needed. */
  private final double[][] metres;

  SiteDistances(int sites) {
    metres = new double[sites][];
    Arrays.fill(metres, NONE);
  }

  boolean areSites(int from, int to) {
    return from < metres.length && to < metres.length;
  }

  /** The trip's metres, or NaN if they are not known yet. */
  double get(int from, int to) {
    return metres[to] == NONE ? Double.NaN : metres[to][from];
  }

  void put(int from, int to, double tripMetres) {
    if (metres[to] == NONE) {
      metres[to] = new double[metres.length];
      Arrays.fill(metres[to], Double.NaN);
    }
    metres[to][from] = tripMetres;
  }
}
