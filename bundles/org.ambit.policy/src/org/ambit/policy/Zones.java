package org.ambit.policy;

/**
 * The points of demand, gathered into groups that lie close together in driving time. Safe to keep
 * and to use from any thread.
 */
public interface Zones {
  int count();

  /** The place that stands for the zone: that of its most central point. */
  int place(int zone);

  /** The zone's share of all calls. The shares are above 0 and add up to 1. */
  double share(int zone);

  /** The zone that a point of demand belongs to. */
  int of(int demandPoint);
}
