package org.ambit.simulation.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.ambit.foundation.Text;
import org.ambit.foundation.distribution.Distribution;
import org.ambit.policy.Ambulances;
import org.ambit.policy.Call;
import org.ambit.policy.Dispatcher;
import org.ambit.policy.Fleet;
import org.ambit.policy.Moves;
import org.ambit.policy.Redeployer;
import org.ambit.policy.Region;
import org.ambit.simulation.IllegalDecision;
import org.ambit.simulation.ResponsePlan;
import org.ambit.simulation.ServedCall;
import org.ambit.simulation.SimulatedRegion;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.UnitResponse;
import org.ambit.simulation.Workload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Calls that get several units. Each expected time is worked out in the comment above it. */
class ResponsePlanTest {
  private static final ResponsePlan.Role AMBULANCE = ResponsePlan.Role.ambulance(0);

  private final Town town = new Town();

  /** One ambulance at place 0, and one engine at place 10. */
  ResponsePlanTest() {
    town.stations = new int[] {0, 10};
    town.responderHomes = new int[] {1};
  }

  private static ResponsePlan.Role engine(boolean stopsClock, boolean optional) {
    return new ResponsePlan.Role("engine", 1, false, stopsClock, optional, 0, Optional.empty());
  }

  private void plan(ResponsePlan.Role... roles) {
    town.priorities = Collections.nCopies(2, Town.priority(ResponsePlan.of(List.of(roles))));
  }

  /**
   * Each unit of a call, as its number, ending, and the minutes at which it was sent, ended its
   * trip and was free.
   */
  private static List<String> units(ServedCall call) {
    return call.units().stream()
        .map(
            unit ->
                Text.format(
                    "%d %s %.1f %.1f %.1f",
                    unit.unit(),
                    unit.ending(),
                    unit.sentMinute(),
                    unit.tripEndsMinute(),
                    unit.freeMinute()))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"false,13.5,true", "true,3.5,false"})
  void firstResponderStaysUntilTheAmbulanceComes(
      boolean stopsClock, double response, boolean late) {
    plan(AMBULANCE, engine(stopsClock, false));
    town.delay = "1";
    town.turnout = "0.5";
    town.hospitals = List.of(Town.hospital("H", 15, 0));
    ServedCall call = town.replay(Town.call(0, 12, 5, 20, 0)).getFirst();
    // The engine is there at 1 + 0.5 + 2, and would be done at 8.5. The ambulance is there at 13.5,
    // and free after 5 on scene, 3 to hospital and 20 there.
    assertEquals(List.of("0 TRANSPORTED 1.0 13.5 41.5", "1 ATTENDED 1.0 3.5 13.5"), units(call));
    assertEquals(
        List.of(3.5, 13.5, response),
        List.of(call.firstUnitMinutes(), call.ambulanceMinutes(), call.responseMinutes()));
    assertEquals(late, call.late());
    assertEquals(40.5 / 41.5, town.outcome.totals().utilization(), 1e-12, "without the engine");
  }

  @Test
  void firstResponderWaitsForAnAmbulanceThatIsStillQueuedFor() {
    ResponsePlan.Role brief =
        new ResponsePlan.Role(
            "engine", 1, false, false, false, 0, Optional.of(Distribution.parse("1")));
    plan(AMBULANCE, brief);
    List<ServedCall> calls = town.replay(Town.call(0, 6, 30, 0, 0), Town.call(2, 9, 5, 0, 0));
    // The engine leaves place 6 when the ambulance comes at 6, and reaches place 9 at 9. The
    // ambulance follows at 36, and gets there at 39.
    assertEquals(List.of("0 ATTENDED 0.0 6.0 36.0", "1 ATTENDED 0.0 4.0 6.0"), units(calls.get(0)));
    assertEquals(
        List.of("1 ATTENDED 6.0 9.0 39.0", "0 ATTENDED 36.0 39.0 44.0"), units(calls.get(1)));
    assertEquals(7, calls.get(1).firstUnitMinutes());
    assertEquals(34, calls.get(1).queueMinutes());
  }

  @ParameterizedTest
  @CsvSource({"true,30,1", "false,30,2", "false,3,1"})
  void busyEngineIsQueuedForOnlyIfRequiredAndStillNeeded(boolean optional, double scene, int sent) {
    town.homes = new int[] {1, 1};
    plan(AMBULANCE, engine(false, optional));
    // The engine is busy until 20. The second patient's ambulance leaves at 3 + scene.
    ServedCall second =
        town.replay(Town.call(0, 10, 20, 0, 0), Town.call(1, 12, scene, 0, 0)).get(1);
    assertEquals(sent, second.units().size());
    assertEquals(2 - sent, town.operations().responses().unfilledRoles());
  }

  @Test
  void unitIsStoodDownWhenThePatientHasLeftAndTurnsRoundWhereItIs() {
    plan(AMBULANCE, engine(false, false));
    List<ServedCall> calls = town.replay(Town.call(0, 0, 4, 0, 0), Town.call(6, 12, 9, 0, 0));
    assertEquals(
        List.of("0 ATTENDED 0.0 0.0 4.0", "1 STOOD_DOWN 0.0 4.0 4.0"), units(calls.get(0)));
    // It turned round at place 6. Two minutes without siren bring it to place 7, 5 from the call.
    assertEquals(5, calls.get(1).firstUnitMinutes());
  }

  @Test
  void firstResponderWaitsOnWhenItsAmbulanceIsDiverted() {
    town.diversion = true;
    town.priorities =
        List.of(
            Town.priority(ResponsePlan.ONE_AMBULANCE),
            Town.priority(ResponsePlan.of(List.of(AMBULANCE, engine(false, false)))));
    ServedCall call = town.replay(Town.call(0, 10, 1, 0, 1), Town.call(4, 2, 10, 0, 0)).getFirst();
    // The ambulance turns at place 4, is at place 2 from 6 to 16, and at place 10 at 24.
    assertEquals(
        List.of("0 DIVERTED 0.0 4.0 4.0", "1 ATTENDED 0.0 0.0 24.0", "0 ATTENDED 16.0 24.0 25.0"),
        units(call));
  }

  @Test
  void priorityWithoutATransportingRoleGetsNoAmbulance() {
    plan(engine(false, false));
    town.hospitals = List.of(Town.hospital("H", 15, 0));
    ServedCall call = town.replay(Town.call(0, 7, 5, 20, 0)).getFirst();
    assertEquals(List.of("1 ATTENDED 0.0 3.0 8.0"), units(call));
    assertEquals(
        List.of(3.0, Double.NaN), List.of(call.responseMinutes(), call.ambulanceMinutes()));
    assertEquals(-1, call.hospital());
  }

  @Test
  void secondAmbulanceTakesThePatientIfTheFirstIsStoodDown() {
    town.homes = new int[] {0, 0};
    town.hospitals = List.of(Town.hospital("H", 15, 0));
    ResponsePlan plan = ResponsePlan.of(List.of(ResponsePlan.Role.ambulance(1), AMBULANCE));
    town.priorities = List.of(Town.planned(Town.priority(1, 9, "10", 1), plan));
    ServedCall call = town.replay(new Workload.RecordedCall(0, 8, 2, null, 5, 0, -1)).getFirst();
    assertEquals(UnitResponse.Ending.STOOD_DOWN, call.units().getFirst().ending());
    assertEquals("1 TRANSPORTED 0.0 8.0 22.0", units(call).getLast());
    assertEquals(1, call.ambulance());
  }

  @Test
  void rolesAreSentAndStoodDownByTheirChances() {
    town.turnout = "2";
    town.dispatchReturning = false;
    town.demand = new SimulationInput.Demand(new int[] {8}, new double[] {1}, 0.001);
    plan(
        ResponsePlan.Role.ambulance(0.2),
        new ResponsePlan.Role("engine", 0.6, false, false, false, 0.05, Optional.empty()));
    List<ServedCall> calls = town.run(Workload.Generated.calls(0, 20_000));
    assertEquals(12_000, calls.stream().filter(call -> call.units().size() == 2).count(), 280);
    List<ServedCall> cancelled = calls.stream().filter(ServedCall::isCancelled).toList();
    assertEquals(4000, cancelled.size(), 230);
    assertEquals(20_000 - cancelled.size(), town.outcome.totals().calls());
    // The roles share one draw, so an engine is sent and arrives at 0.6 × 0.15 / 0.2 of those.
    assertEquals(1800, cancelled.stream().filter(call -> call.firstUnitMinutes() > 0).count(), 170);
    // The ambulance is stood down halfway through its 2 + 8 minutes, on average.
    assertEquals(
        5,
        cancelled.stream()
            .mapToDouble(call -> call.units().getFirst().freeMinute() - call.receivedMinute())
            .average()
            .orElseThrow(),
        0.25);
  }

  @Test
  void policyOfTheFirstReleaseSeesOnlyAmbulancesAndIsAskedOnceForEachCall() {
    town.homes = new int[] {0, 0};
    town.moveIdle = true;
    plan(AMBULANCE, engine(true, false));
    List<Integer> seen = new ArrayList<>();
    Consumer<Ambulances> look = list -> list.filter(seen::add);
    List<Long> asked = new ArrayList<>();
    town.dispatcher =
        (call, fleet) -> {
          asked.add(call.id());
          look.accept(fleet.available());
          look.accept(fleet.idle());
          return fleet.available().closestTo(call.place());
        };
    town.redeployer =
        new Redeployer() {
          @Override
          public int stationFor(int ambulance, Fleet fleet) {
            seen.add(ambulance);
            return 0;
          }

          @Override
          public void rebalance(Fleet fleet, Moves moves) {
            look.accept(fleet.available());
          }
        };
    town.replay(Town.call(0, 10, 5), Town.call(100, 10, 5));
    assertEquals(List.of(0L, 1L), asked);
    assertEquals(Set.of(0, 1), Set.copyOf(seen));
    Region region = new SimulatedRegion(town.problem());
    assertEquals(List.of(2, 3), List.of(region.ambulanceCount(), region.unitCount()));
    assertFalse(region.mayTake(2, 0));
  }

  @Test
  void policyMayChooseTheOtherUnitsButOnlySuitableOnes() {
    town.responderHomes = new int[] {1, 0};
    plan(AMBULANCE, engine(true, false));
    int[] choice = {2};
    town.dispatcher =
        new Dispatcher() {
          @Override
          public int select(Call call, Fleet fleet) {
            return 0;
          }

          @Override
          public int selectFor(Call call, Fleet fleet) {
            assertEquals(List.of(1, 0), List.of(call.role(), call.assignedUnit(0)));
            assertEquals(0, fleet.busySinceMinute(0));
            assertEquals(1, fleet.available().inTimeFor(call).size());
            return choice[0];
          }
        };
    assertEquals(2, town.replay(Town.call(0, 12, 5)).getFirst().units().getLast().unit());
    choice[0] = 0;
    assertEquals(
        "chose the unsuitable ambulance \"A0\" at minute 0.0",
        assertThrows(IllegalDecision.class, () -> town.replay(Town.call(0, 12, 5))).getMessage());
  }
}
