package org.ambit.network.road;

/** How routes may use an edge. */
public enum EdgeAccess {
  /**
   * The edge is in the main network: the largest part of the public roads in which every junction
   * can reach every other.
   */
  THROUGH,
  /**
   * The edge can be reached from the main network and leads back to it, but it is private or lies
   * behind a private road. Routes use it only at the start or end of a trip.
   */
  ACCESS,
  /**
   * The edge cannot be reached from the main network, or has no way back to it. Routes never use
   * it.
   */
  DROPPED
}
