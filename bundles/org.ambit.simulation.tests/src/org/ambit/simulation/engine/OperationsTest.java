package org.ambit.simulation.engine;

import static org.ambit.testing.Messages.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ambit.foundation.Timetable;
import org.ambit.foundation.WeeklyHours;
import org.ambit.foundation.distribution.Distribution;
import org.ambit.network.Pace;
import org.ambit.network.TravelByPeriod;
import org.ambit.policy.Fleet;
import org.ambit.policy.Moves;
import org.ambit.policy.Redeployer;
import org.ambit.simulation.IllegalDecision;
import org.ambit.simulation.ResponsePlan;
import org.ambit.simulation.ServedCall;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.Totals;
import org.ambit.simulation.Workload;
import org.junit.jupiter.api.Test;

/** Shifts, priorities, types and moves, on calls whose outcome can be worked out by hand. */
class OperationsTest {
  private final Town town = new Town();

  private static Workload.RecordedCall call(
      double minute, int place, double sceneMinutes, int priority) {
    return new Workload.RecordedCall(minute, place, sceneMinutes, false, 0, priority, -1);
  }

  private void twoPriorities() {
    town.priorities = List.of(Town.priority(1, 9, "10", 0), Town.priority(1, 9, "10", 0));
  }

  private Totals.Crews crews() {
    return town.outcome.totals().crews();
  }

  /** It is free at 50 + 4 + 20, and the 4 km home take 8 minutes. The next shift starts at 120. */
  @Test
  void crewFinishesItsCallOnOvertimeAndTakesNoOther() {
    town.shifts.put(0, "00:00-01:00; 02:00-03:00");
    assertEquals(
        List.of(4.0, 120 - 55 + 2.0), town.responses(call(50, 4, 20, 0), call(55, 2, 1, 0)));
    assertEquals(74 + 8 - 60, crews().overtimeMinutes());
    assertEquals(4 + 2, crews().emptyKm(), 1e-9);
    assertEquals((24 + 3.0) / (10 + 22 + 3), town.outcome.totals().utilization(), 1e-9);
  }

  @Test
  void callThatLastsIntoTheNextShiftIsOvertimeOnlyInBetween() {
    town.shifts.put(0, "00:00-01:00; 02:00-03:00");
    assertEquals(List.of(0.0, 30.0), town.responses(call(50, 0, 100, 0), call(120, 0, 1, 0)));
    assertEquals(60, crews().overtimeMinutes());
  }

  @Test
  void crewThatWindsDownLeavesTheCallToTheNextShift() {
    town.homes = new int[] {0, 0};
    town.capacity = 1;
    town.shifts.putAll(Map.of(0, "00:00-01:00", 1, "01:00-02:00"));
    town.turnout = "1";
    town.windDown = 15;
    List<ServedCall> calls = town.replay(call(40, 0, 1, 0), call(50, 0, 1, 0));
    assertEquals(List.of(0, 1), calls.stream().map(ServedCall::ambulance).toList());
    assertEquals(10 + 1, calls.get(1).responseMinutes());
    assertEquals(0, crews().overtimeMinutes());
  }

  @Test
  void freedAmbulancePassesOverACallThatItMayNotTake() {
    twoPriorities();
    town.homes = new int[] {0, 0};
    town.takes.put(1, new boolean[] {false, true});
    assertEquals(
        List.of(0.0, 0.0, 99.0, 8.0),
        town.responses(call(0, 0, 100, 0), call(0, 0, 10, 1), call(1, 0, 1, 0), call(2, 0, 1, 1)));
    town.dispatcher = (call, fleet) -> 1;
    assertMentions(
        assertThrows(IllegalDecision.class, () -> town.replay(call(0, 0, 1, 0))).getMessage(),
        "unsuitable");
  }

  /**
   * At minute 4 it has come to place 4, which is 2 from the urgent call. It is free there at 16.
   */
  @Test
  void divertedAmbulanceTurnsFromWhereItIsAndItsCallKeepsItsAge() {
    twoPriorities();
    Workload.RecordedCall[] calls = {call(0, 10, 10, 1), call(4, 2, 10, 0)};
    assertEquals(List.of(10.0, 20 - 4 + 8.0), town.responses(calls));
    town.diversion = true;
    assertEquals(List.of(16 + 8.0, 2.0), town.responses(calls));
    assertEquals(1, crews().diversions());
    assertEquals(
        List.of(10.0, 20 - 10 + 8.0),
        town.responses(calls[0], call(10, 2, 10, 0)),
        "not from the scene");
    assertEquals(
        List.of(10.0, 20 - 4 + 8.0),
        town.responses(calls[0], call(4, 2, 10, 1)),
        "not for an equal");
    town.turnout = "5";
    assertEquals(1 + 2, town.responses(calls).get(1), "the rest of the turnout remains");
  }

  @Test
  void priorityWithoutSirenDrivesBothLegsAtNormalSpeed() {
    town.priorities =
        List.of(
            new SimulationInput.Priority(
                "P",
                1,
                9,
                Distribution.parse("0"),
                1,
                Distribution.parse("0"),
                Pace.NORMAL,
                ResponsePlan.ONE_AMBULANCE));
    town.hospitals = List.of(Town.hospital("H", 8, 0));
    ServedCall served = town.replay(new Workload.RecordedCall(0, 3, 1, true, 1, 0, -1)).getFirst();
    assertEquals(List.of(6.0, 10.0), List.of(served.driveMinutes(), served.transportMinutes()));
  }

  @Test
  void eachLegIsDrivenAtTheSpeedOfItsOwnTime() {
    town.traffic =
        usual ->
            new TravelByPeriod(
                Timetable.of(List.of(WeeklyHours.parse("01:00-02:00"))),
                List.of(
                    new TravelByPeriod.Regime(usual, 1), new TravelByPeriod.Regime(usual, 0.5)));
    town.turnout = "2";
    town.hospitals = List.of(Town.hospital("H", 8, 0));
    ServedCall served =
        town.replay(new Workload.RecordedCall(56, 5, 52, true, 1, 0, -1)).getFirst();
    assertEquals(2 + 3 * 2, served.driveMinutes(), 1e-9);
    assertEquals(2 + 2, served.transportMinutes(), 1e-9);
  }

  private void backfillWith(int ambulance, int station) {
    town.redeployer =
        new Redeployer() {
          @Override
          public int stationFor(int freed, Fleet fleet) {
            return STAY;
          }

          @Override
          public void rebalance(Fleet fleet, Moves moves) {
            if (fleet.minute() == 0) {
              moves.send(ambulance, station);
            }
          }
        };
  }

  @Test
  void idleAmbulancesMoveOnlyIfTheScenarioAllows() {
    town.stations = new int[] {0, 10, 20};
    town.homes = new int[] {0, 1, 2};
    town.capacity = 1;
    backfillWith(1, 0);
    Workload.RecordedCall[] calls = {call(0, 0, 100, 0), call(8, 0, 1, 0)};
    assertEquals(List.of(0.0, 10.0), town.responses(calls));
    town.moveIdle = true;
    assertEquals(List.of(0.0, 6.0), town.responses(calls));
    assertEquals(
        List.of(1L, 4.0, 8.0), List.of(crews().moves(), crews().emptyKm(), crews().emptyMinutes()));

    backfillWith(1, 2);
    assertMentions(
        assertThrows(IllegalDecision.class, () -> town.replay(calls)).getMessage(), "overfilled");
    backfillWith(0, 0);
    assertMentions(
        assertThrows(IllegalDecision.class, () -> town.replay(calls)).getMessage(), "not idle");
  }

  /** With 167 degrees of freedom, chi-square lies between 116 and 230 in 998 cases of 1,000. */
  @Test
  void arrivalsFitTheHourlyRatesAndThePatternOfTheirPeriod() {
    double[] rates =
        IntStream.range(0, 168).mapToDouble(hour -> hour == 30 ? 0 : 1 + hour * 7 % 11).toArray();
    double mean = Arrays.stream(rates).average().orElseThrow();
    Timetable weekends = Timetable.of(List.of(WeeklyHours.parse("Sat,Sun")));
    town.homes = new int[40];
    town.demand =
        new SimulationInput.Demand(
            new int[] {0, 1},
            new double[] {1, 1},
            mean,
            new SimulationInput.Variation(
                Arrays.stream(rates).map(rate -> rate / mean).toArray(),
                weekends,
                List.of(new double[] {1, 0}, new double[] {1, 3})),
            town.demand.catchments());
    List<ServedCall> calls = town.run(Workload.Generated.days(0, 7 * 200));
    int[] counts = new int[168];
    calls.forEach(call -> counts[(int) (call.receivedMinute() / 60 % 168)]++);

    double chiSquare =
        IntStream.range(0, 168)
            .filter(hour -> hour != 30)
            .mapToDouble(
                hour -> Math.pow(counts[hour] - 200 * rates[hour], 2) / (200 * rates[hour]))
            .sum();
    assertTrue(chiSquare > 116 && chiSquare < 230, "chi-square is " + chiSquare);
    assertEquals(0, counts[30]);
    assertEquals(
        0.5,
        calls.stream().mapToDouble(call -> call.receivedMinute() / 60 % 1).average().orElseThrow(),
        0.003);
    Map<Integer, Double> atSecondPlace =
        calls.stream()
            .collect(
                Collectors.groupingBy(
                    call -> weekends.at(call.receivedMinute()),
                    Collectors.averagingInt(ServedCall::place)));
    assertEquals(0, atSecondPlace.get(0));
    assertEquals(0.75, atSecondPlace.get(1), 0.008);
  }
}
