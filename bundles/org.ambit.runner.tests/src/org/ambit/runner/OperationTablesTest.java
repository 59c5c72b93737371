package org.ambit.runner;

import static org.ambit.testing.Messages.assertMentions;
import static org.ambit.testing.Messages.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ambit.authoring.NewScenario.Extra;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.Progress;
import org.ambit.foundation.WeeklyHours;
import org.ambit.importer.demand.HourlyTable;
import org.ambit.importer.table.Table;
import org.ambit.model.scenario.Experiment;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.runner.policies.PolicyCatalog;
import org.ambit.simulation.ServedCall;
import org.ambit.study.LoadedScenario;
import org.ambit.testing.TestFiles;
import org.ambit.testing.scenarios.Village;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The tables of a working service, from the user's files through the saved scenario to the calls.
 */
class OperationTablesTest {
  @TempDir Path folder;
  private Village village;

  @BeforeEach
  void setUp() {
    village = new Village(folder);
  }

  private List<ServedCall> calls(Path trace) {
    village.create();
    Experiment experiment = ScenarioFactory.eINSTANCE.createExperiment();
    experiment.setReplications(1);
    experiment.setDays(300);
    PolicyComparison comparison =
        new PolicyComparison(
            village.load(trace),
            experiment,
            PolicyCatalog.installed().parse(List.of("closest")),
            Progress.NONE);
    comparison.run(1);
    List<ServedCall> calls = new ArrayList<>();
    comparison.readCalls((policy, replication, call) -> calls.add(call));
    return calls;
  }

  private static <T> Set<T> all(
      List<ServedCall> calls, Predicate<ServedCall> wanted, Function<ServedCall, T> fact) {
    return calls.stream().filter(wanted).map(fact).collect(Collectors.toSet());
  }

  @Test
  void prioritiesTypesAndShiftsReachTheCalls() {
    village.fleet = "ambulance,station,type,start,end\nOne,West,ALS,,\nTwo,West,BLS,08:00,20:00\n";
    village.extras.put(
        Extra.PRIORITIES,
        "name;share;threshold;siren;scene;transport;vehicles\nRed;25%;7,5;yes;3;0;als\nGreen;75%;30;no;empirical(1,2);0;\n");
    village.settings = List.of("green.threshold=15");
    List<ServedCall> calls = calls(null);

    assertEquals(
        0.25,
        calls.stream().filter(call -> call.priority() == 0).count() / (double) calls.size(),
        0.02);
    assertEquals(
        Set.of(List.of(0, 3.0)),
        all(
            calls,
            call -> call.priority() == 0,
            call -> List.of(call.ambulance(), call.sceneMinutes())));
    assertEquals(
        Set.of(1.0, 2.0), all(calls, call -> call.priority() == 1, ServedCall::sceneMinutes));
    assertEquals(
        Set.of(true),
        all(
            calls,
            call -> true,
            call -> call.late() == call.responseMinutes() > (call.priority() == 0 ? 7.5 : 15)));
    assertEquals(
        IntStream.range(8, 20).boxed().collect(Collectors.toSet()),
        all(
            calls,
            call -> call.ambulance() == 1,
            call -> (int) ((call.receivedMinute() + call.queueMinutes() + 1e-6) / 60 % 24)));
  }

  @Test
  void zonesChooseHospitalsWhichHaveHandoversOfTheirOwn() {
    village.hospitals = "name,place,handover\nNear,A,7\nFar,C,\n";
    village.demand = "place,weight,district\nA,1,01\nB,1,2\nC,1,other\n";
    village.extras.put(
        Extra.HOSPITAL_SHARES, "district,hospital,share\n1,Far,1\n2,Near,1\n2,Far,3\n");
    village.settings = List.of("transport=1", "handover=2");
    List<ServedCall> calls = calls(null);

    assertEquals(Set.of(1), all(calls, call -> call.place() != 1, ServedCall::hospital));
    assertEquals(
        0.75,
        calls.stream()
            .filter(call -> call.place() == 1)
            .mapToInt(ServedCall::hospital)
            .average()
            .orElseThrow(),
        0.04);
    assertEquals(
        Set.of(List.of(0, 7.0), List.of(1, 2.0)),
        all(calls, call -> true, call -> List.of(call.hospital(), call.handoverMinutes())));
    assertMentions(village.load(null).warnings().toString(), "\"other\"", "general rule");
  }

  @Test
  void periodHasItsOwnMatrixInAnyOrderOfPlaces() {
    TestFiles.write(folder, "rush.csv", ",C,B,A\nB,9,0,9\nA,18,8,0\nC,0,9,17\n");
    village.extras.put(
        Extra.PERIODS,
        "name,hours,matrix,speed\nRush,Mon 07:00-09:00,rush.csv,\nNight,Mon 22:00-23:00,,200%\n");
    Path trace =
        TestFiles.write(
            folder,
            "trace.csv",
            "minute,place,scene_minutes,transport,handover_minutes\n0,C,1,no,\n430,C,1,no,\n1330,C,1,no,\n");
    assertEquals(
        List.of(10.0, 18.0, 5.0), calls(trace).stream().map(ServedCall::responseMinutes).toList());
    assertTrue(Files.exists(village.file.resolveSibling("village-data/rush.csv")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hour,rate",
        "day,hour,rate",
        "hour,Mon,Tuesday,Wed,Thu,Fri,Sat,Sun",
        "hour of week,calls"
      })
  void hourlyRatesAreReadInEachLayout(String header) {
    StringBuilder table = new StringBuilder(header);
    for (int hour = header.matches("day.*|.*week.*") ? 167 : 23; hour >= 0; hour--) {
      String rate = hour % 24 == 9 ? ",2" : ",0";
      table
          .append('\n')
          .append(
              header.startsWith("day") ? WeeklyHours.describe(60 * hour).replace(' ', ',') : hour)
          .append(rate.repeat(header.contains("Mon") ? 7 : 1));
    }
    village.extras.put(Extra.HOURLY, table + "\n");
    village.settings = List.of("calls-per-hour=0.1");
    List<ServedCall> calls = calls(null);
    assertEquals(
        Set.of(9), all(calls, call -> true, call -> (int) (call.receivedMinute() / 60 % 24)));
    assertEquals(720, calls.size(), 110);
  }

  @Test
  void countsAreNotTakenForRates() {
    Path table = TestFiles.write(folder, "counts.csv", "hour,calls\n0,1520\n");
    assertRefused(
        () -> HourlyTable.read(Table.open(table, new Diagnostics()), false), "--calls-per-hour");
  }

  @Test
  void manyObservedDurationsKeepTheirMean() {
    Path times =
        TestFiles.write(
            folder,
            "times.csv",
            IntStream.rangeClosed(1, 333)
                .mapToObj(i -> "x," + i * i / 100.0)
                .collect(Collectors.joining("\n", "id,on scene\n", "\ny,\n")));
    village.settings = List.of("scene=empirical(" + times + ", on scene)");
    LoadedScenario loaded = village.create().loaded();
    List<Double> values = loaded.input().priorities().getFirst().scene().parameters();
    assertEquals(200, values.size());
    assertEquals(
        334 * 667 / 600.0,
        values.stream().mapToDouble(Double::doubleValue).average().orElseThrow(),
        1e-4);
    assertMentions(loaded.warnings().toString(), "1 row without a value");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          PRIORITIES      | name,share,scene/Red,1,soon         | row 2: "soon" is not a duration
          PRIORITIES      | name,share/Red,1/red,2              | row 3: the priority "red" has a row
          PRIORITIES      | name,share/Red,1/Total,1            | row 3: this looks like the sum
          PRIORITIES      | name,share,vehicles/Red,1,ALS       | no ambulance has the type "ALS"
          HOURLY          | hour,rate/0,1/2,1                   | no rate for Mon 01:00
          HOURLY          | hour,rate/0,1/0,1                   | row 3: this hour has a rate already
          HOURLY          | day,hour,rate/1,0,1                 | English name
          PERIODS         | hours,speed/rush,0.5                | row 2: "rush" cannot be read as hours
          PERIODS         | hours,speed/7-9,50                  | a factor, is 50
          PERIODS         | hours,speed/7-9,0.5/Tue 8-10,0.6    | give speeds for Tue 08:00
          PERIODS         | hours,motorway/7-9,0.5              | need travel by roads
          PERIODS         | hours,sped/7-9,0.5                  | it changes nothing
          PERIODS         | hours,weight/7-9,night              | needs a column "night"
          PERIODS         | hours,matrix/7-9,absent.csv         | absent.csv: there is no such file
          HOSPITAL_SHARES | zone,hospital,share/1,Nowhere,1     | row 2: column "hospital" holds "Nowhere"
          HOSPITAL_SHARES | place,hospital,share/Z,B,1          | no row is in the zone "Z"
          """)
  void faultyTableIsRefusedAndNothingIsWritten(Extra extra, String table, String cause) {
    village.extras.put(extra, table.replace('/', '\n') + "\n");
    assertRefused(village::create, cause);
    assertFalse(Files.exists(village.file.getParent()));
  }

  @Test
  void shiftsShareAStationOnlyIfTheyDoNotOverlap() {
    village.fleet = "station,count,shift\nWest,2,07:00-19:00\nWest,2,19:00-07:00\n";
    assertEquals(4, village.create().loaded().input().ambulances().size());
    village.fleet += "West,1,Sun 06:00-06:30\n";
    assertRefused(village::create, "home to 3 ambulances at once");
  }
}
