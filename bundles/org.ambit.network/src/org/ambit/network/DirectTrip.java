package org.ambit.network;

/** A vehicle that moves evenly from one place to another, with no route in between. */
abstract class DirectTrip implements Vehicle {
  private final Travel travel;
  private double departure;
  private double arrival;
  int origin;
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
  public final double driveTo(int station, double minute) {
    origin = destination;
    destination = station;
    departure = minute;
    arrival = minute + travel.minutes(origin, station, Pace.NORMAL);
    return arrival;
  }

  @Override
  public final double sirenMinutesTo(int place, double minute) {
    return minute >= arrival
        ? travel.minutes(destination, place, Pace.SIREN)
        : sirenMinutesOnTheWay(place, fractionDone(minute));
  }

  @Override
  public final int place(double minute) {
    return minute >= arrival ? destination : placeOnTheWay(fractionDone(minute));
  }

  private double fractionDone(double minute) {
    return (minute - departure) / (arrival - departure);
  }

  abstract int placeOnTheWay(double fractionDone);

  abstract double sirenMinutesOnTheWay(int place, double fractionDone);
}
