package org.ambit.acceptance;

import static org.ambit.acceptance.Outputs.assertMentions;
import static org.ambit.acceptance.Outputs.assertRefused;
import static org.ambit.acceptance.Outputs.figure;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
  private static final Path FORMATS = Ambit.ROOT.resolve("releng/formats/1");

  @TempDir Path folder;
  private Ambit ambit;

  @BeforeEach
  void setUp() {
    ambit = Ambit.brief(folder);
  }

  @Test
  void demoComparesPoliciesOnTheSyntheticCity() throws IOException {
    assertMentions(
        ambit.run("demo").text(),
        "(synthetic)",
        "closest+dmexclp",
        "Late (%)",
        "Paired difference");
    ambit.run("report ambit-demo/ambleford.results -o again.html").text();
    assertEquals(
        -1,
        Files.mismatch(folder.resolve("ambit-demo/ambleford.html"), folder.resolve("again.html")));
    assertRefused(ambit.run("export ambit-demo/ambleford.results -o figures.txt"), ".geojson");
    assertRefused(
        ambit.run("report ambit-demo/ambleford.results -o r.html --baseline best"),
        "Choose from closest+home");
    assertTrue(
        ambit.run("check ambit-demo/ambleford.ambit --json").json().get("valid").getAsBoolean());
  }

  @Test
  void policiesAreListedByKind() {
    JsonObject listed = ambit.run("policies --json").json();
    Function<String, List<String>> ids =
        kind ->
            listed.getAsJsonArray(kind).asList().stream()
                .map(policy -> policy.getAsJsonObject().get("id").getAsString())
                .toList();
    assertTrue(ids.apply("dispatch").contains("closest"));
    assertTrue(ids.apply("redeployment").containsAll(List.of("home", "stay", "nearest", "random")));
  }

  @Test
  void helpAndUsageErrorsNeedNoDisplay() {
    assertMentions(
        ambit.run("--help").text(), "demo", "new", "check", "run", "policies", "import", "travel");
    assertMentions(ambit.run("import roads --help").text(), "--json");
    assertRefused(ambit.run("rnu"), "neither a command nor a file");
    assertRefused(ambit.run("import"), "ambit import --help");
    assertRefused(ambit.run("run a.ambit -data x"), "-data");
    assertRefused(ambit.run("?", FORMATS.resolve("matrix.ambit")), "needs a display");
  }

  @Test
  void oneAmbulanceAtOnePlaceIsAnMm1Queue() throws IOException {
    Files.writeString(folder.resolve("one place.csv"), "name,lon,lat\nZoë,5,52\n");
    ambit
        .run(
            "new ? --straight-line 50 --stations ? --demand ? --fleet 1 --calls-per-hour 1 --set"
                + " scene=exponential(30)",
            "my study/q.ambit",
            "one place.csv",
            "one place.csv")
        .text();
    JsonObject queue =
        ambit.run("run ? --max-calls 100000 --json", "my study/q.ambit").policies().getFirst();
    assertEquals(2_000_000, queue.get("calls").getAsLong());
    assertEquals(30, figure(queue, "meanResponse", "mean"), 0.6);
    assertEquals(0.5, figure(queue, "utilization", "mean"), 0.003);
  }

  @Test
  void badInputGivesAMessageAndLeavesFilesUntouched() throws IOException {
    Path kept = Files.writeString(folder.resolve("kept"), "precious");
    Files.writeString(folder.resolve("empty"), "");
    Files.write(
        folder.resolve("cut.roads"),
        Arrays.copyOf(Files.readAllBytes(FORMATS.resolve("line.roads")), 60));
    Files.writeString(
        folder.resolve("cut.ambit"),
        Files.readString(FORMATS.resolve("matrix.ambit")).substring(0, 400));
    Path scenario = FORMATS.resolve("matrix.ambit");

    assertRefused(ambit.run("import roads absent.osm -o kept"), "absent.osm", "no such file");
    assertRefused(ambit.run("import roads cut.roads -o kept"), "cut.roads", "cut short");
    assertRefused(ambit.run("import roads kept -o kept"), "also an input");
    assertRefused(
        ambit.run(
            "new kept --roads empty --stations absent.csv --fleet 2 --demand cut.roads"
                + " --calls-per-hour 1"),
        "empty: the file is empty",
        "absent.csv: there is no such file",
        "cut.roads: this is not a text table");
    assertRefused(ambit.run("run cut.ambit -o kept"), "cut.ambit, line", "cut short");
    assertRefused(ambit.run("run cut.roads -o kept"), "not an Ambit scenario");
    assertRefused(ambit.run("run ? --trace empty --calls-csv kept", scenario), "empty");
    assertRefused(
        ambit.run("run ? --policy nope --days 0 --set queue=x -o kept", scenario),
        "\"nope\"",
        "days is 0",
        "queue=x");
    assertEquals("precious", Files.readString(kept));
  }

  /**
   * The example has every part of the second format. A Red call at 07:30 meets the rush hour's
   * matrix, and a Green one at 23:00 a drive of 10 without siren, at the night's double speed.
   */
  @Test
  void filesOfTheSecondFormatStillRun() {
    Path formats = FORMATS.resolveSibling("2");
    JsonObject policy =
        ambit
            .run(
                "run ? --trace ? --json",
                formats.resolve("service.ambit"),
                formats.resolve("trace.csv"))
            .policies()
            .getFirst();
    assertEquals(
        List.of(9.0, 10 / 0.5 / 2),
        policy.getAsJsonArray("priorities").asList().stream()
            .map(each -> figure(each.getAsJsonObject(), "meanResponse", "mean"))
            .toList());
  }

  /** In each, an ambulance is 6 minutes from one call and 10 from the other. */
  @ParameterizedTest
  @CsvSource({"matrix,by-place", "roads,by-degrees", "straight-line,by-degrees"})
  void filesOfTheFirstFormatStillRun(String scenario, String trace) {
    JsonObject policy =
        ambit
            .run(
                "run ? --trace ? --json",
                FORMATS.resolve(scenario + ".ambit"),
                FORMATS.resolve(trace + ".csv"))
            .policies()
            .getFirst();
    assertEquals(8, figure(policy, "meanResponse", "mean"), 0.001);
    assertEquals(0.5, figure(policy, "late", "mean"));
  }
}
