package org.ambit.runner;

import static org.ambit.testing.Messages.assertMentions;
import static org.ambit.testing.Messages.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ambit.authoring.NewScenario.Extra;
import org.ambit.foundation.Progress;
import org.ambit.model.Setting;
import org.ambit.model.SettingAssignment;
import org.ambit.model.SettingOrigins;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.runner.policies.PolicyCatalog;
import org.ambit.simulation.ServedCall;
import org.ambit.simulation.UnitResponse;
import org.ambit.study.LoadedScenario;
import org.ambit.testing.TestFiles;
import org.ambit.testing.scenarios.Village;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Response plans, vehicle types, posts, bays and breaks, from the user's tables to the calls. */
class WorkingServiceTablesTest {
  private static final String RESPONSES = "priority,role,vehicles,chance,transports\n";
  private static final String TRACE = "minute,place,scene_minutes,transport,handover_minutes\n";

  @TempDir Path folder;
  private Village village;

  @BeforeEach
  void setUp() {
    village = new Village(folder);
    village.fleet = "ambulance,station,type\nMedic,West,ALS\nEngine 1,East,Engine\n";
    village.extras.put(Extra.PRIORITIES, "name,share\nRed,1\n");
    village.extras.put(
        Extra.RESPONSES, RESPONSES + "Red,ambulance,ALS,1,yes\nRed,engine,Engine,1,no\n");
  }

  private List<ServedCall> replay(String rows) {
    village.create();
    PolicyComparison comparison =
        new PolicyComparison(
            village.load(TestFiles.write(folder, "trace.csv", TRACE + rows)),
            ScenarioFactory.eINSTANCE.createExperiment(),
            PolicyCatalog.installed().parse(List.of("closest")),
            Progress.NONE);
    comparison.run(1);
    List<ServedCall> calls = new ArrayList<>();
    comparison.readCalls(
        (policy, replication, call) -> {
          if (replication == 1) {
            calls.add(call);
          }
        });
    return calls;
  }

  private static void assertMinutes(
      List<ServedCall> calls, ToDoubleFunction<ServedCall> minutes, double... expected) {
    assertArrayEquals(expected, calls.stream().mapToDouble(minutes).toArray(), 1e-9);
  }

  private void useOnlyAmbulances(String fleet) {
    village.fleet = fleet;
    village.extras.clear();
  }

  @Test
  void delaysAndSpeedsOfEveryTableAddUp() {
    village.stations = "name,place,kind\nYard,A,depot\nCorner,B,post\nEast,C,station\n";
    village.fleet = "ambulance,station,type,depot\nEngine 1,East,Engine,\nMedic,Corner,ALS,Yard\n";
    village.extras.put(
        Extra.PRIORITIES, "name,share,dispatch_delay,speed,extra_overhead\nRed,1,0.75,1.25,0.25\n");
    village.extras.put(Extra.VEHICLES, "type,speed,turnout,trip_overhead\nEngine,0.5,2,0.25\n");
    village.extras.put(Extra.PERIODS, "name,hours,turnout,vehicles\nNight,23:00-24:00,4,Engine\n");
    village.settings = List.of("turnout=7", "trip-overhead=0.5", "dispatch-delay=9");

    List<ServedCall> calls = replay("100,C,20,no,0\n300,B,20,no,0\n1400,C,20,no,0\n");

    // From its post the ambulance needs no turnout: 0.75 + 0.25 + 0.5 + 5 / 1.25 to C.
    assertMinutes(calls, ServedCall::ambulanceMinutes, 5.5, 1.5, 5.5);
    assertMinutes(calls, ServedCall::responseMinutes, 5.5, 1.5, 5.5);
    // The engine stands at C: 1 + 2 + 0.25 by day, and 1 + 4 + 0.25 at night.
    assertMinutes(calls, ServedCall::firstUnitMinutes, 3.25, 1.5, 5.25);
    UnitResponse engine = calls.get(1).units().getLast();
    assertEquals(0.25 + 0.25 + 5 / (0.5 * 1.25), engine.driveMinutes(), 1e-9);
  }

  @Test
  void periodScalesTheDelayOfTheCallsReceivedInIt() {
    village.extras.put(Extra.PERIODS, "name,hours,delay_factor\nNight,00:00-06:00,1.5\n");
    village.settings = List.of("dispatch-delay=2");
    assertMinutes(
        replay("100,C,5,no,0\n359,C,5,no,0\n500,C,5,no,0\n"), ServedCall::delayMinutes, 3, 3, 2);
  }

  @Test
  void firstResponderStopsTheClockOnlyIfThePlanSaysSo() {
    assertMinutes(replay("10,C,20,no,0\n"), ServedCall::responseMinutes, 10);
    village.settings = List.of("Red.engine.stops-clock=true");
    assertMinutes(replay("10,C,20,no,0\n"), ServedCall::responseMinutes, 0);
  }

  private List<ServedCall> replayUntransported(int calls) {
    return replay(
        IntStream.range(0, calls)
            .mapToObj(call -> 100 * call + ",C,5,no,0\n")
            .collect(Collectors.joining()));
  }

  @Test
  void typeMayHaveTravelNoiseOfItsOwn() {
    village.settings = List.of("transport=0", "trip-overhead=2", "travel-noise=0.5");
    village.extras.put(Extra.VEHICLES, "type,travel_noise\nEngine,0\n");
    List<ServedCall> calls = replayUntransported(50);

    assertEquals(50, calls.stream().map(ServedCall::ambulanceMinutes).distinct().count());
    assertEquals(
        List.of(2.0),
        calls.stream()
            .map(call -> call.units().getLast())
            .filter(UnitResponse::arrived)
            .map(UnitResponse::driveMinutes)
            .distinct()
            .toList());
  }

  @Test
  void firstResponderGoesToEveryCallThatWouldGetNobody() {
    village.settings = List.of("transport=0", "ambulance.chance=0.5", "engine.chance=0.2");
    List<ServedCall> calls = replayUntransported(4000);

    assertTrue(calls.stream().noneMatch(ServedCall::isCancelled));
    // Both go to 0.5 × 0.2 of the calls.
    assertEquals(
        1.1, calls.stream().mapToInt(call -> call.units().size()).average().orElseThrow(), 0.02);
  }

  /** Of all calls 20% are stood down, and 0.8 × 0.25 are attended but not transported. */
  @Test
  void replayStandsDownAsManyAsARandomRunWould() {
    useOnlyAmbulances("ambulance,station\nOne,West\n");
    village.settings = List.of("transport=0.75", "stand-down=0.2");

    assertEquals(
        2000, replayUntransported(4000).stream().filter(ServedCall::isCancelled).count(), 120);
  }

  @Test
  void secondAmbulanceWaitsForTheOnlyBay() {
    useOnlyAmbulances("ambulance,station\nOne,West\nTwo,West\n");
    village.hospitals = "name,place,bays\nGeneral,A,1\n";

    // The first has the bay from minute 15 until 45, and the second comes at 17.
    assertMinutes(replay("10,A,5,yes,30\n12,A,5,yes,30\n"), ServedCall::offloadWaitMinutes, 0, 28);
  }

  /** The window is from minute 120 to 240, so the two crews fall due at 120 and at 150. */
  @Test
  void crewsOfOneShiftTakeTheirBreaksInTurn() {
    useOnlyAmbulances(
        "ambulance,station,shift,break,break_from,break_until\nOne,West,00:00-08:00,45,120,240\nTwo,West,00:00-08:00,45,120,240\n");

    List<ServedCall> calls = replay("10,A,1,no,0\n121,A,1,no,0\n155,A,1,no,0\n");

    assertEquals(List.of(0, 1, 0), calls.stream().map(ServedCall::ambulance).toList());
    assertMinutes(calls, ServedCall::queueMinutes, 0, 0, 10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Amber,ambulance,ALS,1,yes | row 2 | \"Amber\"",
        "Red,ambulance,Boat,1,yes | row 2 | no unit has the type \"Boat\"",
        "Red,ambulance,ALS,7,yes | row 2 | chance",
        "Red,ambulance,ALS,1,perhaps | row 2 | perhaps",
        "Red,crew,ALS,1,yes~Red,Crew,Engine,1,no | row 3 | give each role its own name",
        "Red,ambulance,ALS;Engine,0.9,yes | \"Red\" | no unit at all"
      })
  void badPlanIsRefusedWithItsPlaceAndCause(String rows, String place, String cause) {
    village.extras.put(Extra.RESPONSES, RESPONSES + rows.replace('~', '\n') + "\n");
    assertRefused(village::create, place, cause);
  }

  @Test
  void roleThatNoUnitCanFillIsRefused() {
    Scenario scenario = village.create().loaded().scenario();
    scenario.getAmbulances().removeLast();
    assertRefused(
        () -> LoadedScenario.load(scenario, village.file, null, Progress.NONE),
        "engine",
        "no unit is of a type that may fill it");
  }

  @Test
  void firstResponderCannotBeGivenAPatient() {
    village.extras.put(Extra.VEHICLES, "type,transports\nEngine,no\n");
    village.extras.put(Extra.RESPONSES, RESPONSES + "Red,ambulance,ALS;Engine,1,yes\n");
    assertRefused(village::create, "the type \"Engine\" does not");
  }

  @ParameterizedTest
  @CsvSource({
    "break=300,takes up the whole shift of 240",
    "break=60 break-from=200,cannot end before the crew stops work",
    "break=30 break-from=100 break-until=50,before it opens"
  })
  void breakThatDoesNotFitItsShiftIsRefused(String settings, String cause) {
    useOnlyAmbulances("ambulance,station,shift\nOne,West,08:00-12:00\n");
    village.settings = List.of(settings.split(" "));
    assertRefused(village::create, "08:00-12:00", cause);
  }

  @Test
  void generalSettingLeavesAPartsOwnValueAndSaysSo() {
    village.settings = List.of("Engine.turnout=2");
    Scenario scenario = village.create().loaded().scenario();
    SettingAssignment general = SettingAssignment.parse("turnout=1");

    general.applyTo(scenario);
    assertEquals(
        List.of(new Setting.OwnValue("Engine.turnout", "2", SettingOrigins.Source.GIVEN, false)),
        Setting.ownValuesIn(scenario));
    assertMentions(general.warningIn(scenario).orElseThrow(), "set \"Engine.turnout\"");

    Setting.apply("engine.turnout=none", scenario);
    assertEquals(List.of(), Setting.ownValuesIn(scenario));
    assertEquals(Optional.empty(), general.warningIn(scenario));
  }

  @ParameterizedTest
  @CsvSource({
    "travel-noise=-1,travel-noise",
    "bays=1.5,whole number",
    "Boat.turnout=1,nothing called \"Boat\"",
    "Red.engine.chance=2,probability",
    "Red.reserve=1,most urgent calls cannot be held back",
    "break-place=canteen,choose one of"
  })
  void refusedSettingLeavesTheScenarioAsItWas(String setting, String cause) {
    Scenario scenario = village.create().loaded().scenario();
    Scenario before = EcoreUtil.copy(scenario);
    assertRefused(() -> Setting.apply(setting, scenario), setting, cause);
    assertTrue(EcoreUtil.equals(before, scenario));
  }
}
