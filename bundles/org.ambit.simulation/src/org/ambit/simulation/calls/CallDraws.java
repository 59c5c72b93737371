package org.ambit.simulation.calls;

import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * The random numbers that belong to a role of a call. How many a call needs depends on its priority
 * and on what happens to it, so they cannot come from a stream in turn. Each call instead draws one
 * key, and each number is a hash of that key, the role and the use. A trip that is slow under one
 * policy is thus slow under every other.
 */
public enum CallDraws {
  // The ordinals go into the hash, so new constants go at the end.
  SENT,
  STAND_DOWN,
  STAND_DOWN_SHARE,
  TURNOUT,
  TRIP_TO_SCENE,
  SCENE,
  TRIP_TO_HOSPITAL,
  HANDOVER;

  private static final int MOST_USES = 64;

  /** A uniform number from 0 to below 1. It is the same each time that it is asked for. */
  public double of(Assignment role) {
    return new SplitMix64(role.call.key + (long) MOST_USES * role.index + ordinal()).nextDouble();
  }
}
