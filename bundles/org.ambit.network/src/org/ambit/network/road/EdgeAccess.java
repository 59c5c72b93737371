package org.ambit.network.road;

/** How routes may use an edge. */
public enum EdgeAccess {
  /** In the largest part of the public roads in which every junction can reach every other. */
  THROUGH,
  /**
   * Connected both ways with that part, but private or behind a private road: for a trip's ends.
   */
  ACCESS,
  /** On an island or in a one-way trap. Never used. */
  DROPPED
}
