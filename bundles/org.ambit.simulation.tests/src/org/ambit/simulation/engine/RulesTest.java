package org.ambit.simulation.engine;

import static org.ambit.simulation.engine.Town.call;
import static org.ambit.testing.Messages.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import org.ambit.network.Pace;
import org.ambit.policy.Redeployer;
import org.ambit.simulation.IllegalDecision;
import org.ambit.simulation.ServedCall;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.Workload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule on a few calls whose course can be followed by hand. */
class RulesTest {
  private final Town town = new Town();

  @Test
  void responseIsDelayTurnoutAndDriveWithTurnoutOnlyFromAStation() {
    town.delay = "1";
    town.turnout = "2";
    // Free at place 8 at minute 21. At minute 25 it has come back to place 6, and at 100 it is
    // home.
    assertEquals(
        List.of(11.0, 4.0, 7.0), town.responses(call(0, 8, 10), call(24, 9, 1), call(100, 4, 1)));
  }

  @Test
  void queuedCallGoesToFirstFreedAmbulanceFromWhereItStands() {
    town.homes = new int[] {0, 0};
    List<ServedCall> served = town.replay(call(0, 5, 30), call(1, 10, 9), call(2, 4, 1));
    assertEquals(List.of(0, 1, 1), served.stream().map(ServedCall::ambulance).toList());
    assertEquals(18 + 6, served.get(2).responseMinutes());
    assertEquals(1, town.outcome.totals().queuedCalls());
  }

  @Test
  void ambulanceThatMayNotBeDispatchedOnItsWayTakesTheCallFromItsStation() {
    town.dispatchReturning = false;
    town.turnout = "2";
    // Free at minute 20 and home at 36.
    assertEquals(List.of(10.0, 12 + 2 + 9.0), town.responses(call(0, 8, 10), call(24, 9, 1)));
  }

  @Test
  void freeingPrecedesACallAtTheSameMinute() {
    town.stations = new int[] {0, 20};
    town.homes = new int[] {0, 1};
    assertEquals(List.of(5.0, 0.0), town.responses(call(0, 5, 10), call(15, 5, 1)));
  }

  @Test
  void tieGoesToTheAmbulanceListedFirst() {
    town.stations = new int[] {0, 20};
    town.homes = new int[] {1, 0};
    assertEquals(0, town.replay(call(0, 10, 1)).getFirst().ambulance());
  }

  @Test
  void responseOnTheThresholdIsNotLate() {
    town.delay = "0.1";
    town.turnout = "0.2";
    town.priorities = List.of(Town.priority(1, 0.3, "1", 0));
    assertEquals(
        List.of(false, true),
        town.replay(call(1e6 + 0.7, 0, 1), call(2e6, 1, 1)).stream()
            .map(ServedCall::late)
            .toList());
  }

  @ParameterizedTest
  @CsvSource({"SIREN,3", "NORMAL,6"})
  void patientGoesToTheNearestHospitalAndTheAmbulanceIsFreeThere(Pace pace, double minutes) {
    town.hospitalTrip = pace;
    town.hospitals = List.of(Town.hospital("far", 2, 0), Town.hospital("near", 13, 0));
    List<ServedCall> served =
        town.replay(new Workload.RecordedCall(0, 10, 5, true, 20, -1, -1), call(1, 14, 1));
    assertEquals(1, served.get(0).hospital());
    assertEquals(10 + 5 + minutes + 20 - 1 + 1, served.get(1).responseMinutes());
  }

  @Test
  void closestQueueRuleTakesTheNearestCallAndTheOldestAmongEquals() {
    town.queue = SimulationInput.QueueRule.CLOSEST;
    // Free at place 10 at minute 20; then place 12 at 22, place 8 at 26 and place 1 at 33.
    assertEquals(
        List.of(10.0, 32.0, 20.0, 23.0),
        town.responses(call(0, 10, 10), call(1, 1, 0), call(2, 12, 0), call(3, 8, 0)));
  }

  @Test
  void stayingAmbulanceNeedsNoTurnout() {
    town.turnout = "2";
    town.redeployer = (ambulance, fleet) -> Redeployer.STAY;
    assertEquals(List.of(10.0, 1.0), town.responses(call(0, 8, 1), call(500, 9, 1)));
  }

  @Test
  void utilizationOfATraceRunsFromTheFirstCallToTheLastFreeing() {
    town.homes = new int[] {0, 0};
    town.replay(call(100, 2, 8), call(130, 0, 10));
    assertEquals(20.0 / (2 * 40), town.outcome.totals().utilization(), 1e-12);
  }

  @Test
  void policySeesEachStageOfAnotherAmbulancesCall() {
    town.homes = new int[] {0, 0};
    town.hospitals = List.of(Town.hospital("H", 8, 0));
    List<String> seen = new ArrayList<>();
    town.dispatcher =
        (call, fleet) -> {
          seen.add(fleet.status(0) + " " + fleet.place(0) + " " + fleet.destination(0));
          return fleet.available().get(0);
        };
    town.replay(
        new Workload.RecordedCall(0, 4, 4, true, 4, -1, -1),
        call(2, 0, 0),
        call(6, 0, 0),
        call(10, 0, 0),
        call(14, 0, 0),
        call(20, 0, 0));
    assertEquals(
        List.of(
            "AT_STATION 0 0",
            "RESPONDING 4 4",
            "ON_SCENE 4 4",
            "TRANSPORTING 8 8",
            "AT_HOSPITAL 8 8",
            "RETURNING 6 0"),
        seen);
  }

  @Test
  void illegalDecisionsAreCaught() {
    town.stations = new int[] {0, 20};
    town.homes = new int[] {0, 1};
    town.capacity = 1;
    town.dispatcher = (call, fleet) -> 0;
    assertIllegal("busy ambulance \"A0\"");
    town.dispatcher = (call, fleet) -> 2;
    assertIllegal("does not exist");
    town.dispatcher = (call, fleet) -> fleet.available().minimizing(ambulance -> Double.NaN);
    assertIllegal("not a number");
    town.dispatcher = Town.CLOSEST;
    town.redeployer = (ambulance, fleet) -> 0;
    assertIllegal("full station \"S0\"");
    town.redeployer = (ambulance, fleet) -> -2;
    assertIllegal("does not exist");
  }

  private void assertIllegal(String deed) {
    assertMentions(
        assertThrows(IllegalDecision.class, () -> town.replay(call(0, 3, 5), call(1, 3, 5)))
            .getMessage(),
        deed);
  }
}
