package org.ambit.acceptance;

import static org.ambit.acceptance.Outputs.assertMentions;
import static org.ambit.acceptance.Outputs.figure;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The synthetic town with engines, a post, a depot, bays and breaks, through the command line. */
class WorkingServiceTest {
  private static final String NEW =
      "new ? --roads city.osm --stations posts.csv --hospitals hospitals.csv --demand census.csv"
          + " --calls-per-hour 2.5 --priorities priorities.csv --set travel-noise=0.3 --set bays=1"
          + " --set break=30 --set move-idle=true --fleet ";

  @TempDir Path folder;
  private Ambit ambit;

  @BeforeEach
  void makeTheTown() throws IOException {
    ambit = Ambit.brief(Fixtures.copy(Ambit.ROOT.resolve("examples/own-data"), folder));
    ambit
        .run(NEW + "units.csv --responses responses.csv --vehicles vehicles.csv", "town.ambit")
        .text();
  }

  /** The rows of a table that has no quoted cells, each by its columns' names. */
  private List<Map<String, String>> rows(String name) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve(name));
    String[] header = lines.getFirst().split(",");
    List<Map<String, String>> rows = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      rows.add(
          IntStream.range(0, header.length)
              .boxed()
              .collect(Collectors.toMap(i -> header[i], i -> cells[i])));
    }
    return rows;
  }

  private static DoubleStream filled(List<Map<String, String>> rows, String column) {
    return rows.stream()
        .map(row -> row.get(column))
        .filter(cell -> !cell.isEmpty())
        .mapToDouble(Double::parseDouble);
  }

  @Test
  void summaryAgreesWithTheTablesOfCallsAndUnits() throws IOException {
    JsonObject policy =
        ambit
            .run(
                "run town.ambit --json --replications 1 --set stand-down=0.1 --calls-csv calls.csv --units-csv sent.csv -o town.results")
            .policies()
            .getFirst();
    List<Map<String, String>> calls = rows("calls.csv");
    List<Map<String, String>> sent = rows("sent.csv");
    Map<String, List<Map<String, String>>> unitsByCall =
        sent.stream().collect(Collectors.groupingBy(row -> row.get("call")));

    for (Map<String, String> call : calls) {
      List<Map<String, String>> units = unitsByCall.get(call.get("call"));
      List<Map<String, String>> ambulances =
          units.stream().filter(unit -> !unit.get("type").equals("Engine")).toList();
      assertEquals(
          filled(units, "arrival_minutes").min().orElse(-1),
          filled(List.of(call), "first_unit_minutes").min().orElse(-1),
          2e-6);
      assertEquals(
          filled(ambulances, "arrival_minutes").min().orElse(-1),
          filled(List.of(call), "ambulance_minutes").min().orElse(-1),
          2e-6);
    }
    assertEquals(
        filled(calls, "first_unit_minutes").average().orElseThrow(),
        figure(policy, "meanFirstUnit", "mean"),
        1e-5);
    assertEquals(
        filled(calls, "ambulance_minutes").average().orElseThrow(),
        figure(policy, "meanAmbulance", "mean"),
        1e-5);
    assertEquals(
        filled(sent, "offload_wait_minutes").average().orElseThrow(),
        figure(policy, "meanOffloadWait", "mean"),
        1e-5);
    assertEquals(sent.size() / (double) calls.size(), figure(policy, "unitsPerCall", "mean"), 1e-9);
    // Six units never go off duty, and three work 12 hours a day.
    assertEquals(6 * 168 + 3 * 84, policy.get("unitHoursPerWeek").getAsDouble());

    ambit.run("report town.results -o town.html").text();
    ambit.run("export town.results -o figures.csv").text();
    assertMentions(
        Files.readString(folder.resolve("town.html")),
        "Mean wait for a bay",
        "Engine",
        "level zero");
    assertMentions(
        Files.readString(folder.resolve("figures.csv")), "meanOffloadWait", "meanFirstUnit");
  }

  @Test
  void secondBayInAVariantShortensTheWait() {
    List<JsonObject> variants = ambit.run("run town.ambit --json --vary bays=1|2|none").policies();

    assertTrue(
        figure(variants.get(0), "meanOffloadWait", "low")
            > figure(variants.get(1), "meanOffloadWait", "high"));
    assertTrue(figure(variants.get(1), "meanOffloadWait", "low") > 0);
    assertEquals(0, figure(variants.get(2), "meanOffloadWait", "mean"));
  }

  @Test
  void pluginOfTheFirstReleaseDecidesAsIfThereWereNoEngines() throws IOException {
    Path baseline = Ambit.ROOT.resolve("releng/baseline");
    Path source = Fixtures.copy(baseline.resolve("reserve-policy"), folder.resolve("frozen"));
    ambit
        .run(
            "plugins install ?",
            Fixtures.buildPlugin(ambit, source, baseline.resolve("org.ambit.policy.jar")))
        .text();
    ambit.write(
        "ambulances.csv",
        Files.readAllLines(folder.resolve("units.csv")).stream()
            .filter(line -> !line.contains("Engine")));
    ambit.run(NEW + "ambulances.csv", "plain.ambit").text();

    List<List<String>> sent = new ArrayList<>();
    for (String scenario : List.of("town.ambit", "plain.ambit")) {
      ambit
          .run("run ? --replications 2 --policy reserve+emptiest --calls-csv calls.csv", scenario)
          .text();
      sent.add(
          rows("calls.csv").stream()
              .map(call -> call.get("ambulance") + " " + call.get("ambulance_minutes"))
              .toList());
    }

    assertTrue(sent.getFirst().size() > 3000);
    assertEquals(sent.getFirst(), sent.getLast());
  }
}
