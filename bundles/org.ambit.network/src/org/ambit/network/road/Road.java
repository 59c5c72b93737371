package org.ambit.network.road;

import java.util.Set;

/**
 * What is known of a stretch of road, apart from its shape.
 *
 * @param forward the speeds in the order of its points
 */
public record Road(RoadClass roadClass, Set<Trait> traits, Speeds forward, Speeds backward) {
  /** Road files store these by ordinal, so new traits go at the end. */
  public enum Trait {
    /** For reaching an address, not for passing through. */
    PRIVATE,
    TUNNEL,
    BRIDGE
  }

  /** The speeds in one direction. */
  public record Speeds(double sirenKmh, double normalKmh) {
    /** The wrong way along a one-way road. */
    public static final Speeds CLOSED = new Speeds(0, 0);
  }
}
