package org.ambit.network;

import java.util.Optional;

/**
 * Retimes the trips of a vehicle whose travel model has no periods. That vehicle is run on its own
 * clock: when the retimed trip is 40% done, it is asked about the minute at which its own trip is
 * 40% done.
 */
final class StretchedVehicle implements RetimedVehicle {
  private final Vehicle driver;
  private double departure;
  private double arrival = Double.NEGATIVE_INFINITY;
  private double ownDeparture;
  private double ownArrival;

  StretchedVehicle(Vehicle driver) {
    this.driver = driver;
  }

  private double ownClock(double minute) {
    if (minute >= arrival) {
      return ownArrival;
    }
    double done = Math.max(0, minute - departure) / (arrival - departure);
    return Math.min(ownArrival, ownDeparture + done * (ownArrival - ownDeparture));
  }

  @Override
  public void standAt(int place) {
    driver.standAt(place);
    arrival = Double.NEGATIVE_INFINITY;
    ownArrival = 0;
  }

  @Override
  public double driveTo(int place, Pace pace, double minute) {
    ownDeparture = ownClock(minute);
    ownArrival = driver.driveTo(place, pace, ownDeparture);
    departure = minute;
    arrival = minute + (ownArrival - ownDeparture);
    return arrival;
  }

  @Override
  public void arriveAt(double minute) {
    arrival = minute;
  }

  @Override
  public double minutesTo(int place, Pace pace, double minute) {
    return driver.minutesTo(place, pace, ownClock(minute));
  }

  @Override
  public int place(double minute) {
    return driver.place(ownClock(minute));
  }

  @Override
  public Optional<Location> position(double minute) {
    return driver.position(ownClock(minute));
  }

  @Override
  public double metresDriven(double minute) {
    return driver.metresDriven(ownClock(minute));
  }
}
