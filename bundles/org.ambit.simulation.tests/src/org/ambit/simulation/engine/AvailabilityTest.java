package org.ambit.simulation.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ambit.simulation.BreakRule;
import org.ambit.simulation.OperationTotals;
import org.ambit.simulation.ResponsePlan;
import org.ambit.simulation.ServedCall;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.Workload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What keeps ambulances from calls: bays, breaks and a reserve. Times are worked out by hand. */
class AvailabilityTest {
  private final Town town = new Town();

  private List<Double> waits(Workload.RecordedCall... calls) {
    return town.replay(calls).stream().map(ServedCall::offloadWaitMinutes).toList();
  }

  private static ResponsePlan plan(boolean interruptsBreaks, int reserve, double holdMinutes) {
    return new ResponsePlan(
        ResponsePlan.ONE_AMBULANCE.roles(),
        Optional.empty(),
        1,
        0,
        interruptsBreaks,
        reserve,
        holdMinutes);
  }

  @ParameterizedTest
  @CsvSource({"false,9,18", "true,19,8"})
  void baysGoToTheFirstToComeOrTheMostUrgent(boolean byPriority, double second, double third) {
    town.homes = new int[3];
    town.priorities = Collections.nCopies(2, Town.priority(ResponsePlan.ONE_AMBULANCE));
    town.hospitals = List.of(Town.withBays(5, 1));
    town.offload = new SimulationInput.Offload(byPriority, Integer.MAX_VALUE);
    // They reach the hospital at 6, 7 and 8, and each needs its one bay for 10 minutes.
    assertEquals(
        List.of(0.0, second, third),
        waits(Town.call(0, 0, 1, 10, 1), Town.call(1, 0, 1, 10, 1), Town.call(2, 0, 1, 10, 0)));
    assertEquals(27, town.operations().offload().waitMinutes());
    assertEquals(new OperationTotals.LevelZero(1, 14), town.operations().levelZero());
  }

  @Test
  void longQueueSendsThePatientToTheNearestOtherHospitalThatTakesAny() {
    town.homes = new int[3];
    town.hospitals =
        List.of(
            new SimulationInput.Hospital("Usual", 2, 1, Optional.empty(), 1),
            Town.hospital("Clinic", 3, 0),
            Town.hospital("Other", 9, 1e-12));
    town.offload = new SimulationInput.Offload(false, 1);
    List<ServedCall> calls =
        town.replay(
            Town.call(0, 0, 1, 30, 0), Town.call(1, 0, 1, 30, 0), Town.call(2, 0, 5, 30, 0));
    assertEquals(List.of(0, 0, 2), calls.stream().map(ServedCall::hospital).toList());
    assertEquals(9, calls.getLast().transportMinutes());
    assertEquals(1, town.operations().offload().diverted());
  }

  /** A 30-minute break that is due at minute 100, late after 160, and missed at 300. */
  private void giveBreak(double protectedMinutes, BreakRule.Place place) {
    town.priorities = List.of(Town.priority(plan(true, 0, 0)), Town.priority(plan(false, 0, 0)));
    town.shifts.put(0, "Mon 00:00-05:00; Mon 12:00-13:00");
    town.breaks.put(
        0, new BreakRule(30, protectedMinutes, place, List.of(new BreakRule.Window(100, 60, 200))));
  }

  /** Replays the calls between a first and a last one, and returns their waits in the queue. */
  private List<Double> queued(Workload.RecordedCall... calls) {
    List<Workload.RecordedCall> all = new ArrayList<>(List.of(calls));
    all.addFirst(Town.call(0, 0, 1, 0, 1));
    all.addLast(Town.call(750, 0, 1, 0, 1));
    return town.run(new Workload.Trace(all)).subList(1, 1 + calls.length).stream()
        .map(ServedCall::queueMinutes)
        .toList();
  }

  private void assertBreak(int late, int missed, int interrupted) {
    assertEquals(
        new OperationTotals.Breaks(1, late, missed, interrupted), town.operations().breaks());
  }

  @Test
  void freeCrewTakesItsBreakWhenItFallsDue() {
    giveBreak(0, BreakRule.Place.HERE);
    assertEquals(List.of(20.0), queued(Town.call(110, 0, 1, 0, 1)));
    assertBreak(0, 0, 0);
  }

  @Test
  void urgentCallInterruptsAfterTheProtectedPartAndTheRestIsOwed() {
    giveBreak(10, BreakRule.Place.HERE);
    // The urgent call gets it at 110. From 115 it has the other 20 minutes, with no protection.
    assertEquals(
        List.of(6.0, 15.0), queued(Town.call(104, 0, 5, 0, 0), Town.call(120, 0, 1, 0, 1)));
    assertBreak(0, 0, 1);
  }

  @Test
  void waitingCallGoesBeforeABreakOnlyWhileTheWindowIsOpen() {
    giveBreak(0, BreakRule.Place.HERE);
    // Free at 120, it takes the second call. Free at 170, it rests before the third.
    assertEquals(
        List.of(0.0, 10.0, 75.0),
        queued(
            Town.call(90, 0, 30, 0, 1), Town.call(110, 0, 50, 0, 1), Town.call(125, 0, 1, 0, 1)));
    assertBreak(1, 0, 0);
  }

  @ParameterizedTest
  @CsvSource({"180,1,0", "190,0,1", "250,0,1"})
  void breakThatCannotEndWithinTheShiftIsMissed(double busyMinutes, int late, int missed) {
    giveBreak(0, BreakRule.Place.HERE);
    queued(Town.call(90, 0, busyMinutes, 0, 1));
    assertBreak(late, missed, 0);
  }

  @ParameterizedTest
  @CsvSource({"HERE,110,9", "STATION,116,6", "HOME,128,0"})
  void breakStartsOnceTheCrewHasReachedItsPlace(
      BreakRule.Place place, double starts, double drive) {
    town.stations = new int[] {0, 6, 8};
    town.posts = Set.of(2);
    giveBreak(0, place);
    // It comes free at place 9 at minute 110. The post at place 8 does not count as a station.
    ServedCall next =
        town.replay(
                Town.call(0, 0, 1, 0, 1), Town.call(90, 9, 11, 0, 1), Town.call(129, 0, 1, 0, 1))
            .getLast();
    assertEquals(starts + 30 - 129, next.queueMinutes());
    assertEquals(drive, next.driveMinutes());
  }

  @ParameterizedTest
  @CsvSource({"60,15", "10,10"})
  void lessUrgentCallIsHeldUntilMoreAreFreeOrItsLimitPasses(double limit, double waits) {
    town.stations = new int[] {0, 10};
    town.homes = new int[] {0, 1};
    town.priorities =
        List.of(Town.priority(plan(false, 0, 0)), Town.priority(plan(false, 1, limit)));
    // The first call keeps ambulance 0 until 20. The policy still chooses the nearer one.
    ServedCall held = town.replay(Town.call(0, 0, 20, 0, 1), Town.call(5, 9, 1, 0, 1)).getLast();
    assertEquals(List.of(waits, 1.0), List.of(held.queueMinutes(), held.driveMinutes()));
    assertEquals(1, town.operations().responses().heldCalls());
    assertEquals(0, town.responses(Town.call(0, 0, 20, 0, 1), Town.call(5, 10, 1, 0, 0)).get(1));
  }

  @Test
  void levelZeroLastsThroughAQueueAndIgnoresFirstResponders() {
    town.responderHomes = new int[] {0};
    town.replay(Town.call(0, 0, 10), Town.call(5, 0, 10), Town.call(50, 0, 4));
    assertEquals(new OperationTotals.LevelZero(2, 24), town.operations().levelZero());
  }
}
