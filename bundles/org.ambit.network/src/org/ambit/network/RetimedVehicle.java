package org.ambit.network;

/**
 * A vehicle whose trips can take longer or shorter than the travel model says. It keeps to the same
 * route, and every part of the trip is stretched alike.
 */
public interface RetimedVehicle extends Vehicle {
  /** Makes the trip that {@link #driveTo} has just started end at this minute. */
  void arriveAt(double minute);
}
