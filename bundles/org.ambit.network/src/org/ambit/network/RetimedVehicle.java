package org.ambit.network;

import java.util.List;

/**
 * A vehicle whose trips can take longer or shorter than the travel model says. It keeps to the same
 * route, and every part of the trip is stretched alike.
 */
public interface RetimedVehicle extends Vehicle {
  /** Creates vehicles as {@link Travel#vehicles} does, but such that trips can be retimed. */
  static List<RetimedVehicle> fleet(Travel travel, int count) {
    return travel.vehicles(count).stream()
        .map(each -> each instanceof RetimedVehicle already ? already : new StretchedVehicle(each))
        .toList();
  }

  /** Makes the trip that {@link #driveTo} has just started end at this minute. */
  void arriveAt(double minute);
}
