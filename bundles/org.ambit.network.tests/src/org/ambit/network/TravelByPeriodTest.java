package org.ambit.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ambit.foundation.Timetable;
import org.ambit.foundation.WeeklyHours;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TravelByPeriodTest {
  private static final Timetable RUSH =
      Timetable.of(List.of(WeeklyHours.parse("01:00-01:10"), WeeklyHours.parse("01:10-01:30")));

  /**
   * The 30 km take 30 minutes, but twice as long in the first period and half as long in the
   * second.
   */
  @Test
  void tripGoesOnAtEachPeriodsSpeed() {
    Travel line =
        new TravelByStraightLine(
            Surface.PLANE, List.of(new Location(0, 0), new Location(30_000, 0)), 60, 1);
    Travel travel =
        new TravelByPeriod(
            RUSH,
            DoubleStream.of(1, 0.5, 2)
                .mapToObj(speed -> new TravelByPeriod.Regime(line, speed))
                .toList());
    assertEquals(5 + 10 + 10, travel.minutesFrom(55, 0, 1, Pace.SIREN), 1e-9);
    Vehicle vehicle = travel.vehicles(1).getFirst();
    vehicle.standAt(0);
    assertEquals(80, vehicle.driveTo(1, Pace.NORMAL, 55), 1e-9);
    assertEquals(5000 + 2000, vehicle.metresDriven(64), 1e-6);
    assertEquals(6 + 2, vehicle.minutesTo(0, Pace.SIREN, 64), 1e-9);
    assertEquals(72, vehicle.driveTo(0, Pace.SIREN, 64), 1e-9);
    assertEquals(28.0 / 2, vehicle.minutesTo(1, Pace.SIREN, 71), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void leavingLaterNeverArrivesEarlier(int seed) {
    Random random = new Random(seed);
    Supplier<TravelByPeriod.Regime> regime =
        () ->
            new TravelByPeriod.Regime(
                new TravelByMatrix(
                    Stream.generate(
                            () -> random.doubles(3, -10, 90).map(x -> Math.max(0, x)).toArray())
                        .limit(3)
                        .toArray(double[][]::new),
                    0.9,
                    Surface.PLANE,
                    List.of()),
                random.nextDouble(0.2, 3));
    Travel travel = new TravelByPeriod(RUSH, Stream.generate(regime).limit(3).toList());
    for (int pair = 0; pair < 9; pair++) {
      double previous = 0;
      for (double minute = 0; minute < 100; minute += 0.25) {
        double arrival = minute + travel.minutesFrom(minute, pair / 3, pair % 3, Pace.SIREN);
        assertTrue(arrival >= previous - 1e-9);
        previous = arrival;
      }
    }
  }
}
