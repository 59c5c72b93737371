package org.ambit.simulation.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ambit.foundation.Timetable;
import org.ambit.foundation.WeeklyHours;
import org.ambit.foundation.distribution.Distribution;
import org.ambit.policy.Region;
import org.ambit.policy.Status;
import org.ambit.simulation.ResponsePlan;
import org.ambit.simulation.ServedCall;
import org.ambit.simulation.SimulatedRegion;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.UnitType;
import org.ambit.simulation.Workload;
import org.junit.jupiter.api.Test;

/** Speeds, fixed times, random trips, delays that vary, posts and depots. */
class TravelAsDrivenTest {
  private final Town town = new Town();

  private static ResponsePlan plan(String delay, double speed) {
    return new ResponsePlan(
        ResponsePlan.ONE_AMBULANCE.roles(),
        Optional.of(Distribution.parse(delay)),
        speed,
        0,
        false,
        0,
        0);
  }

  @Test
  void overheadAndSpeedsApplyToTheTripsThatTheyBelongTo() {
    town.types.put(0, UnitType.of("Slow", 0.5, 1));
    town.priorities = List.of(Town.priority(plan("0", 2)));
    town.hospitals = List.of(Town.hospital("H", 10, 0));
    List<ServedCall> calls = town.replay(Town.call(0, 6, 4, 10, 0), Town.call(42, 1, 4, 0, 0));
    assertEquals(1 + 6 / (0.5 * 2), calls.get(0).driveMinutes());
    assertEquals(1 + 4 / 0.5, calls.get(0).transportMinutes());
    // It leaves place 10 at minute 30, at 4 minutes a place, and so is at place 7 at minute 42.
    assertEquals(1 + 6, calls.get(1).driveMinutes());
  }

  @Test
  void divertedAmbulanceTurnsFromWhereItsSlowTripHasBroughtIt() {
    town.diversion = true;
    town.priorities = List.of(Town.priority(plan("0", 1)), Town.priority(plan("0", 0.25)));
    // At a quarter of the speed, it is at place 3 after 12 minutes.
    assertEquals(3, town.responses(Town.call(0, 10, 1, 0, 1), Town.call(12, 0, 1, 0, 0)).get(1));
  }

  @Test
  void delayGoesByPriorityAndTurnoutByTypeAndTimeOfDay() {
    town.turnout = "9";
    town.priorities = List.of(Town.priority(plan("1", 1)), Town.priority(plan("3", 1)));
    town.types.put(
        0,
        new UnitType(
            "Engine",
            1,
            0,
            OptionalDouble.empty(),
            Timetable.of(List.of(WeeklyHours.parse("00:00-06:00"))),
            Stream.of("0.5", "2").map(Distribution::parse).map(Optional::of).toList()));
    assertEquals(
        List.of(1 + 2.0, 3 + 0.5),
        town.responses(Town.call(60, 0, 1, 0, 0), Town.call(358, 0, 1, 0, 1)));
    Region region = new SimulatedRegion(town.problem());
    assertEquals(2, region.dispatchDelayMinutes());
    assertEquals(0.25 * 2 + 0.75 * 0.5, region.turnoutMinutes(), 1e-12);
    assertEquals(2, region.during(region.periodAt(60)).turnoutMinutes(0));
  }

  @Test
  void policiesSeeOnlyExpectedTimesAndMeetTheSameLuck() {
    town.stations = new int[] {0, 20};
    town.homes = new int[] {0, 1};
    town.travelNoise = 0.5;
    town.turnout = "exponential(2)";
    town.dispatchReturning = false;
    town.demand = new SimulationInput.Demand(new int[] {5}, new double[] {1}, 0.0001);
    List<double[]> factors = new ArrayList<>();
    for (int unit : new int[] {0, 1}) {
      double expected = unit == 0 ? 5 : 15;
      town.dispatcher =
          (call, fleet) -> {
            assertEquals(expected, fleet.driveMinutes(unit, call));
            assertEquals(2 + expected, fleet.expectedResponseMinutes(unit, call), 1e-12);
            return unit;
          };
      List<ServedCall> calls = town.run(Workload.Generated.calls(0, 50));
      factors.add(calls.stream().mapToDouble(call -> call.driveMinutes() / expected).toArray());
    }
    assertArrayEquals(factors.get(0), factors.get(1), 1e-12);
    assertEquals(50, Arrays.stream(factors.get(0)).distinct().count());
  }

  @Test
  void tripToHospitalHasAFactorOfItsOwn() {
    town.travelNoise = 0.4;
    town.dispatchReturning = false;
    town.hospitals = List.of(Town.hospital("H", 10, 0));
    town.priorities = List.of(Town.priority(1, 9, "1", 1));
    town.demand = new SimulationInput.Demand(new int[] {5}, new double[] {1}, 0.0001);
    List<ServedCall> calls = town.run(Workload.Generated.calls(0, 20_000));
    ToDoubleFunction<ToDoubleFunction<ServedCall>> mean =
        figure -> calls.stream().mapToDouble(figure).average().orElseThrow();
    assertEquals(4, mean.applyAsDouble(call -> Math.pow(call.transportMinutes() - 5, 2)), 0.25);
    assertEquals(
        0,
        mean.applyAsDouble(call -> (call.driveMinutes() - 5) * (call.transportMinutes() - 5)),
        0.12);
    assertFalse(new Workload.Trace(List.of(Town.call(0, 5, 1))).isExactIn(town.problem()));
  }

  @Test
  void postNeedsNoTurnoutAndAShiftStartsAndEndsAtItsDepot() {
    town.stations = new int[] {10, 0};
    town.posts = Set.of(0);
    town.depots.put(0, 1);
    town.shifts.put(0, "01:00-03:00");
    town.turnout = "2";
    List<Status> seen = new ArrayList<>();
    town.dispatcher =
        (call, fleet) -> {
          seen.add(fleet.status(0));
          return 0;
        };
    // On Monday it stands at its post. On Tuesday at 01:06 it is at place 3, on its way there. On
    // Wednesday it takes a waiting call from the depot as the shift starts.
    assertEquals(
        List.of(1.0, 1.0, 10 + 12.0),
        town.responses(Town.call(120, 11, 1), Town.call(1506, 4, 1), Town.call(2930, 12, 1)));
    assertEquals(List.of(Status.STANDING, Status.RETURNING), seen);
    assertEquals(2 * 20, town.outcome.totals().crews().overtimeMinutes(), "driving to the depot");
  }
}
