package org.ambit.network;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.Timetable;

/**
 * Travel whose speeds change through the week. A trip that runs into another period does its
 * remaining share at that period's time for the whole trip, after Ichoua et al. (2003). Two
 * vehicles on the same trip then always advance at the same rate, so the later never overtakes the
 * earlier.
 */
public final class TravelByPeriod implements Travel {
  /**
   * The times of one period.
   *
   * @param travel of the same kind and with the same places as every other period's
   * @param speed a factor on all its speeds
   */
  public record Regime(Travel travel, double speed) {}

  private final Timetable timetable;

  /** The distinct travel models, and by period the index of its own and its speed. */
  private final Travel[] layers;

  private final int[] layerOf;
  private final double[] speeds;

  /** Takes a regime for each period. The first holds the usual times. */
  public TravelByPeriod(Timetable timetable, List<Regime> regimes) {
    this.timetable = timetable;
    List<Travel> distinct = regimes.stream().map(Regime::travel).distinct().toList();
    layers = distinct.toArray(Travel[]::new);
    layerOf = regimes.stream().map(Regime::travel).mapToInt(distinct::indexOf).toArray();
    speeds = regimes.stream().mapToDouble(Regime::speed).toArray();
  }

  /** Any travel, with a factor on all its speeds. */
  public static Travel faster(Travel travel, double speed) {
    if (speed == 1) {
      return travel;
    }
    if (travel instanceof TravelByPeriod periods) {
      return new TravelByPeriod(
          periods.timetable,
          IntStream.range(0, periods.speeds.length)
              .mapToObj(
                  period ->
                      new Regime(
                          periods.layers[periods.layerOf[period]], periods.speeds[period] * speed))
              .toList());
    }
    return new TravelByPeriod(Timetable.CONSTANT, List.of(new Regime(travel, speed)));
  }

  @Override
  public double minutes(int from, int to, Pace pace) {
    return minutesIn(0, from, to, pace);
  }

  @Override
  public Timetable timetable() {
    return timetable;
  }

  @Override
  public double minutesIn(int period, int from, int to, Pace pace) {
    return layers[layerOf[period]].minutes(from, to, pace) / speeds[period];
  }

  @Override
  public double minutesFrom(double minute, int from, int to, Pace pace) {
    return across(minute, period -> minutesIn(period, from, to, pace));
  }

  /** The time of a trip, given what the whole of it takes in each period. */
  private double across(double departure, IntToDoubleFunction wholeMinutes) {
    double rest = 1;
    for (double now = departure; ; ) {
      double whole = wholeMinutes.applyAsDouble(timetable.at(now));
      double end = timetable.endAfter(now);
      if (rest * whole <= end - now) {
        return now - departure + rest * whole;
      }
      rest -= (end - now) / whole;
      now = end;
    }
  }

  @Override
  public Optional<Location> position(int place) {
    return layers[0].position(place);
  }

  @Override
  public List<Vehicle> vehicles(int count) {
    List<List<Vehicle>> byLayer = Stream.of(layers).map(layer -> layer.vehicles(count)).toList();
    return IntStream.range(0, count)
        .<Vehicle>mapToObj(
            i -> new Trip(byLayer.stream().map(layer -> layer.get(i)).toArray(Vehicle[]::new)))
        .toList();
  }

  /**
   * Keeps to the route of the period in which it set off. That period's vehicle does the driving,
   * on a clock of its own that runs as fast as the trip advances.
   */
  private final class Trip implements Vehicle {
    private final Vehicle[] vehicles;
    private Vehicle driver;

    /** By period, for those that the trip runs through. */
    private final double[] wholeMinutes = new double[speeds.length];

    private double departure;
    private double arrival;
    private double ownDeparture;
    private double ownArrival;

    Trip(Vehicle[] vehicles) {
      this.vehicles = vehicles;
      driver = vehicles[0];
    }

    private double ownClock(double minute) {
      if (minute >= arrival) {
        return ownArrival;
      }
      double done = 0;
      for (double now = departure; now < minute; now = timetable.endAfter(now)) {
        done += (Math.min(minute, timetable.endAfter(now)) - now) / wholeMinutes[timetable.at(now)];
      }
      return Math.min(ownArrival, ownDeparture + done * (ownArrival - ownDeparture));
    }

    private Vehicle vehicleIn(int period, double clock) {
      Vehicle vehicle = vehicles[layerOf[period]];
      if (vehicle != driver) {
        vehicle.standWith(driver, clock);
      }
      return vehicle;
    }

    @Override
    public void standAt(int place) {
      driver.standAt(place);
      arrival = Double.NEGATIVE_INFINITY;
      ownArrival = 0;
    }

    @Override
    public double driveTo(int place, Pace pace, double minute) {
      double clock = ownClock(minute);
      arrival =
          minute
              + across(
                  minute,
                  period ->
                      wholeMinutes[period] =
                          vehicleIn(period, clock).minutesTo(place, pace, clock) / speeds[period]);
      departure = minute;
      driver = vehicleIn(timetable.at(minute), clock);
      ownDeparture = clock;
      ownArrival = driver.driveTo(place, pace, clock);
      return arrival;
    }

    @Override
    public double minutesTo(int place, Pace pace, double minute) {
      double clock = ownClock(minute);
      return across(
          minute,
          period -> vehicleIn(period, clock).minutesTo(place, pace, clock) / speeds[period]);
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
}
