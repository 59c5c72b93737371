package org.ambit.network;

import java.util.Optional;

/**
 * A vehicle that moves straight towards its destination at a constant speed, for travel models that
 * have no roads.
 */
abstract class DirectTrip implements Vehicle {
  private final Travel travel;
  private double departure;
  private double arrival;
  private double metres;

  int destination;

  DirectTrip(Travel travel) {
    this.travel = travel;
  }

  @Override
  public final void standAt(int place) {
    destination = place;
    arrival = Double.NEGATIVE_INFINITY;
  }

  @Override
  public final double driveTo(int place, Pace pace, double minute) {
    double minutes = minutesTo(place, pace, minute);
    metres = setOff(minute >= arrival ? 1 : fractionDone(minute), place);
    destination = place;
    departure = minute;
    arrival = minute + minutes;
    return arrival;
  }

  @Override
  public final double minutesTo(int place, Pace pace, double minute) {
    return minute >= arrival
        ? travel.minutes(destination, place, pace)
        : minutesOnTheWay(place, pace, fractionDone(minute));
  }

  @Override
  public final int place(double minute) {
    return minute >= arrival ? destination : placeOnTheWay(fractionDone(minute));
  }

  @Override
  public final double metresDriven(double minute) {
    return minute >= arrival ? metres : metres * fractionDone(minute);
  }

  @Override
  public final Optional<Location> position(double minute) {
    return travel
        .position(destination)
        .map(end -> minute >= arrival ? end : start().towards(end, fractionDone(minute)));
  }

  /** Where the current trip began. It is asked only if the places have coordinates. */
  abstract Location start();

  private double fractionDone(double minute) {
    return (minute - departure) / (arrival - departure);
  }

  /**
   * Starts a new trip to a place, from the point at this fraction of the current trip. Returns the
   * new trip's length in metres, or NaN if the places have no coordinates.
   */
  abstract double setOff(double fractionDone, int place);

  abstract int placeOnTheWay(double fractionDone);

  abstract double minutesOnTheWay(int place, Pace pace, double fractionDone);
}
