package org.ambit.network.road;

import java.util.Set;

/**
 * What is known of a stretch of road, apart from its shape.
 *
 * @param forward the speeds when driving from its first point to its last
 */
public record Road(RoadClass roadClass, Set<Trait> traits, Speeds forward, Speeds backward) {
  /** Road files store these by ordinal, so new traits go at the end. */
  public enum Trait {
    /** The road may be used to reach an address, but not to pass through. */
    PRIVATE,
    TUNNEL,
    BRIDGE
  }

  /** The speeds in one direction. */
  public record Speeds(double sirenKmh, double normalKmh) {
    /** Marks a direction that may not be driven, such as the wrong way along a one-way road. */
    public static final Speeds CLOSED = new Speeds(0, 0);
  }
}
