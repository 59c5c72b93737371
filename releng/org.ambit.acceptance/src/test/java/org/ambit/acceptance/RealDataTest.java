package org.ambit.acceptance;

import static org.ambit.acceptance.Outputs.column;
import static org.ambit.acceptance.Outputs.data;
import static org.ambit.acceptance.Outputs.figure;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RealDataTest {
  @TempDir Path folder;

  @Test
  void edmontonGivesIntervalsThatDependOnNeitherThreadsNorLocale() throws IOException {
    Ambit ambit = new Ambit(folder);
    ambit.newEdmonton(data("edmonton")).text();
    String run =
        "run edmonton.ambit --policy closest --policy closest+random --json -o ? --threads ?";
    List<JsonObject> policies = ambit.run(run, "one.results", 1).policies();
    Ambit turkish =
        new Ambit(folder, Map.of("AMBIT_JAVA_OPTIONS", "-Duser.language=tr -Duser.country=TR"));
    assertEquals(policies, turkish.run(run, "two.results", 2).policies());
    assertEquals(-1, Files.mismatch(folder.resolve("one.results"), folder.resolve("two.results")));

    JsonObject home = policies.getFirst();
    assertEquals("closest+home", home.get("policy").getAsString());
    assertEquals(
        20 * 30 * 24 * 8, home.get("calls").getAsDouble(), 4 * Math.sqrt(20 * 30 * 24 * 8));
    for (String measure :
        List.of("late", "meanResponse", "medianResponse", "p90Response", "utilization")) {
      assertTrue(
          figure(home, measure, "low") < figure(home, measure, "mean")
              && figure(home, measure, "mean") < figure(home, measure, "high"));
      assertEquals(
          figure(policies.get(1), measure, "mean") - figure(home, measure, "mean"),
          figure(policies.get(1).getAsJsonObject("difference"), measure, "mean"),
          1e-9);
    }
  }

  @Test
  void shortestDistancesInEdmontonAgreeWithTheReference() {
    String csv =
        new Ambit(folder)
            .run(
                "travel ? --pairs ? --speed 60",
                data("edmonton/roads.osm.gz"),
                data("edmonton/shortest-km.csv"))
            .text();
    double[] expected = column(csv, "expected_km");
    double[] found = column(csv, "minutes");
    assertEquals(200, found.length);
    for (int route = 0; route < found.length; route++) {
      assertEquals(expected[route], found[route], 0.01 * expected[route], "route " + (route + 1));
    }
  }

  @Test
  void everyRoadFileImports() throws IOException {
    Ambit ambit = new Ambit(folder);
    List<Path> files;
    try (Stream<Path> listed = Files.list(data("osm"))) {
      files = listed.toList();
    }
    assertEquals(4, files.size());
    for (Path file : files) {
      JsonObject summary = ambit.run("import roads ? -o out.roads --json", file).json();
      assertTrue(
          summary.get("km").getAsDouble() > 3 * summary.get("droppedKm").getAsDouble(),
          file + ": " + summary);
    }
    assertEquals(
        699,
        ambit
            .run("import roads ? -o out.roads --json", data("edmonton/roads.osm.gz"))
            .json()
            .get("missingNodes")
            .getAsInt());
  }

  @Test
  void utrechtReproducesAnotherSimulatorsTraceAndAPlainLoopsMeans() throws IOException {
    Ambit ambit = new Ambit(folder);
    ambit.newUtrecht(data("utrecht")).text();
    Path trace = data("utrecht/trace-800.csv");
    ambit
        .run("run utrecht.ambit --set no-siren-speed=0.95 --trace ? --calls-csv calls.csv", trace)
        .text();
    double[] expected = column(Files.readString(trace), "expected_response_minutes");
    assertEquals(800, expected.length);
    assertArrayEquals(
        expected, column(Files.readString(folder.resolve("calls.csv")), "response_minutes"), 0.001);

    JsonObject closest =
        ambit.run("run utrecht.ambit --days 208 --replications 100 --json").policies().getFirst();
    assertEquals(0.0466, figure(closest, "late", "mean"), 0.001);
    assertEquals(6.93, figure(closest, "meanResponse", "mean"), 0.02);
  }
}
