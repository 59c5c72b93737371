package org.ambit.network;

import java.util.Optional;

/**
 * Tracks where an ambulance is. During a trip, the minutes passed to its methods must never
 * decrease.
 */
public interface Vehicle {
  /** Puts the vehicle at a place at once, ending any trip. */
  void standAt(int place);

  /**
   * Puts this vehicle where another is at that minute. The other belongs to a travel model of the
   * same class and with the same places, but with other speeds.
   */
  default void standWith(Vehicle other, double minute) {
    standAt(other.place(minute));
  }

  /**
   * Starts a trip from wherever the vehicle is at that minute, and returns the minute of arrival.
   */
  double driveTo(int place, Pace pace, double minute);

  /**
   * The minutes that it would take to drive to a place from where the vehicle is at that minute.
   */
  double minutesTo(int place, Pace pace, double minute);

  /** The place that best stands for where the vehicle is at that minute. */
  int place(double minute);

  /** Where it is at that minute, on the flat map of {@link Travel#position}. */
  Optional<Location> position(double minute);

  /**
   * The metres driven on the current trip by that minute, or NaN if the places have no coordinates.
   */
  double metresDriven(double minute);
}
