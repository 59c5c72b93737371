package org.ambit.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.Timetable;

/**
 * Travel whose speeds change through the week, after Ichoua et al. (2003).
 *
 * <p>If the speeds change during a trip, the rest of it is driven at the new speed. For example, a
 * 10-minute trip that is half done when speeds halve takes 5 + 10 minutes. Two vehicles on the same
 * trip therefore always advance at the same rate, and the later one never overtakes the earlier.
 */
public final class TravelByPeriod implements Travel {
  /**
   * The driving times of one period.
   *
   * @param travel a model of the same class, and with the same places, as that of every other
   *     period
   * @param speed a factor on all the model's speeds
   */
  public record Regime(Travel travel, double speed) {}

  private final Timetable timetable;

  /** The distinct travel models. Periods that differ only in their speed factor share one. */
  private final Travel[] layers;

  /** For each period, the index of its model in {@link #layers}. */
  private final int[] layerOf;

  /** For each period, the factor on its model's speeds. */
  private final double[] speeds;

  /** Takes one regime for each period of the timetable. The first gives the usual times. */
  public TravelByPeriod(Timetable timetable, List<Regime> regimes) {
    this.timetable = timetable;
    List<Travel> distinct = regimes.stream().map(Regime::travel).distinct().toList();
    layers = distinct.toArray(Travel[]::new);
    layerOf = regimes.stream().map(Regime::travel).mapToInt(distinct::indexOf).toArray();
    speeds = regimes.stream().mapToDouble(Regime::speed).toArray();
  }

  /** Returns a travel model like the given one, with all speeds multiplied by a factor. */
  public static Travel faster(Travel travel, double speed) {
    if (speed == 1) {
      return travel;
    }
    if (travel instanceof TravelByPeriod periods) {
      List<Regime> regimes = new ArrayList<>();
      for (int period = 0; period < periods.speeds.length; period++) {
        Travel layer = periods.layers[periods.layerOf[period]];
        regimes.add(new Regime(layer, periods.speeds[period] * speed));
      }
      return new TravelByPeriod(periods.timetable, regimes);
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

  /**
   * Returns the minutes that a trip takes across changes of period.
   *
   * @param wholeMinutes gives, for a period, the minutes that the whole trip would take at that
   *     period's speeds
   */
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
   * A vehicle that keeps to the route of the period in which it set off.
   *
   * <p>It holds one vehicle for each travel model. The one for the period of departure is the
   * driver, and knows nothing of periods. It is therefore run on its own clock: when this trip is
   * 40% done, the driver is asked about the minute at which its own trip is 40% done.
   */
  private final class Trip implements RetimedVehicle {
    private final Vehicle[] vehicles;
    private Vehicle driver;

    /**
     * For each period that the current trip runs through, the minutes that the whole trip would
     * take in it.
     */
    private final double[] wholeMinutes = new double[speeds.length];

    private double departure;
    private double arrival;
    private double ownDeparture;
    private double ownArrival;

    /** How many minutes of the trip, as the speeds have it, pass in one minute of simulation. */
    private double haste = 1;

    Trip(Vehicle[] vehicles) {
      this.vehicles = vehicles;
      driver = vehicles[0];
    }

    /** Converts a minute of the simulation to the driver's clock. */
    private double ownClock(double minute) {
      if (minute >= arrival) {
        return ownArrival;
      }
      double until = haste == 1 ? minute : departure + haste * (minute - departure);
      double done = 0;
      for (double now = departure; now < until; now = timetable.endAfter(now)) {
        done += (Math.min(until, timetable.endAfter(now)) - now) / wholeMinutes[timetable.at(now)];
      }
      return Math.min(ownArrival, ownDeparture + done * (ownArrival - ownDeparture));
    }

    /** Returns the vehicle of a period's model, placed where the driver is. */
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
      IntToDoubleFunction timeAndRemember =
          period -> {
            wholeMinutes[period] = wholeTrip(period, place, pace, clock);
            return wholeMinutes[period];
          };
      arrival = minute + across(minute, timeAndRemember);
      departure = minute;
      haste = 1;
      driver = vehicleIn(timetable.at(minute), clock);
      ownDeparture = clock;
      ownArrival = driver.driveTo(place, pace, clock);
      return arrival;
    }

    @Override
    public void arriveAt(double minute) {
      haste = minute > departure ? (arrival - departure) / (minute - departure) : 1;
      arrival = minute;
    }

    @Override
    public double minutesTo(int place, Pace pace, double minute) {
      double clock = ownClock(minute);
      return across(minute, period -> wholeTrip(period, place, pace, clock));
    }

    /** The minutes from where the driver is to a place, at the speeds of one period. */
    private double wholeTrip(int period, int place, Pace pace, double clock) {
      return vehicleIn(period, clock).minutesTo(place, pace, clock) / speeds[period];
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
