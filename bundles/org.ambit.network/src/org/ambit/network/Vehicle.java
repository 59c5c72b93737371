package org.ambit.network;

import java.util.Optional;

/** Tracks where an ambulance is. During a trip, the minutes passed to it must never decrease. */
public interface Vehicle {
  void standAt(int place);

  /** Stands where a vehicle is that travels between the same places at other speeds. */
  default void standWith(Vehicle other, double minute) {
    standAt(other.place(minute));
  }

  /** Sets off from where it is at that minute, and gives the minute of arrival. */
  double driveTo(int place, Pace pace, double minute);

  /** The driving time from where the vehicle is at that minute. */
  double minutesTo(int place, Pace pace, double minute);

  /** The place that best stands for where the vehicle is at that minute. */
  int place(double minute);

  /** Where it is at that minute, on the flat map of {@link Travel#position}. */
  Optional<Location> position(double minute);

  /** How far it has come on its trip; not a number if the places have no coordinates. */
  double metresDriven(double minute);
}
