package org.ambit.acceptance;

import static org.ambit.acceptance.Outputs.assertMentions;
import static org.ambit.acceptance.Outputs.data;
import static org.ambit.acceptance.Outputs.figure;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The steps of docs/agency.md, on public files as they were published. */
class AgencyDataTest {
  @TempDir Path folder;

  private static int rejected(JsonObject answer) {
    return answer.getAsJsonObject("rejected").asMap().values().stream()
        .mapToInt(JsonElement::getAsInt)
        .sum();
  }

  private static JsonObject run(Ambit ambit, String scenario) {
    return ambit.run("run ? --json --days 60", scenario).policies().getFirst();
  }

  @Test
  void virginiaBeachGoesFromFourShapefilesToARun() {
    Path data = data("virginia-beach");
    Ambit ambit = new Ambit(folder);

    Ambit.Answer made =
        ambit.run(
            "new vb.ambit --json --roads ? --stations ? --boundary ? --call-log ? --fleet 20",
            data.resolve("roads.zip"),
            data.resolve("stations.zip"),
            data.resolve("boundary.zip"),
            data.resolve("cardiac-arrests.zip"));

    assertMentions(made.err(), "two-way", "default");
    assertEquals(40, made.json().get("stations").getAsInt());
    // The source has 2,706 calls in the 911 days up to June 2019, and a few lie outside the city.
    assertEquals(
        2706 / (911 * 24.0),
        made.json().getAsJsonObject("settings").get("calls-per-hour").getAsDouble(),
        0.01);
    assertEquals(5, figure(run(ambit, "vb.ambit"), "meanResponse", "mean"), 2.5);
  }

  @Test
  void edmontonAsPublishedIsCloseToTheTidyFiles() {
    Path data = data("edmonton");
    Ambit ambit = new Ambit(folder);
    ambit.newEdmonton(data).text();

    ambit
        .run(
            "new raw.ambit --roads ? --stations ? --hospitals ? --demand ? --fleet ? --calls-per-hour 8 --set dispatch-delay=0.6667 --set threshold=8",
            data.resolve("roads.osm.gz"),
            data.resolve("as-published/stations.csv"),
            data.resolve("as-published/hospitals.csv"),
            data.resolve("as-published/census-tracts.zip"),
            data.resolve("fleet.csv"))
        .text();

    JsonObject tidy = run(ambit, "edmonton.ambit");
    JsonObject raw = run(ambit, "raw.ambit");
    assertEquals(figure(tidy, "late", "mean"), figure(raw, "late", "mean"), 0.01);
    assertEquals(figure(tidy, "meanResponse", "mean"), figure(raw, "meanResponse", "mean"), 0.1);
  }

  @Test
  void everyRowOfSanFranciscoAndSeattleIsAccountedFor() throws IOException {
    Ambit ambit = new Ambit(folder);

    JsonObject units =
        ambit
            .run(
                "import calls ? -o sf.csv --json --zone America/Los_Angeles",
                data("calls/san-francisco-fire-calls.csv"))
            .json();
    JsonObject calls =
        ambit
            .run(
                "import calls ? -o seattle.csv --json",
                data("calls/seattle-fire-911-vehicle-accidents.csv"))
            .json();

    assertEquals(
        List.of(5019, 2653, 0),
        List.of(units.get("rows").getAsInt(), units.get("calls").getAsInt(), rejected(units)));
    assertEquals(
        List.of(13_771, 13_771),
        List.of(calls.get("rows").getAsInt(), calls.get("calls").getAsInt() + rejected(calls)));
    assertEquals(498, calls.getAsJsonObject("rejected").get("duplicate row").getAsInt());
    assertEquals(
        13_771 + 2,
        Files.readAllLines(folder.resolve("seattle.csv")).size()
            + Files.readAllLines(folder.resolve("seattle-rejected.csv")).size());
  }

  @Test
  void knownParametersAreRecoveredFromASimulatedLog() {
    Path data = data("edmonton");
    Ambit ambit = new Ambit(folder);
    ambit.newEdmonton(data).text();
    ambit
        .run(
            "run edmonton.ambit --replications 1 --days 140 --calls-csv log.csv --set speed=0.8 --set dispatch-delay=lognormal(1,0.5) --set turnout=gamma(4,0.25) --set transport=0.6")
        .text();

    JsonObject settings =
        ambit
            .run(
                "new fitted.ambit --json --roads ? --stations ? --hospitals ? --fleet ? --call-log log.csv",
                data.resolve("roads.osm.gz"),
                data.resolve("stations.csv"),
                data.resolve("hospitals.csv"),
                data.resolve("fleet.csv"))
            .json()
            .getAsJsonObject("settings");
    JsonObject calibration = ambit.run("calibrate fitted.ambit --json -o calibrated.ambit").json();
    JsonObject replay =
        ambit
            .run("run calibrated.ambit --json --replay --policy closest+dmexclp")
            .policies()
            .getFirst();

    Map.of(
            "dispatch-delay",
            "lognormal(1,0.5)",
            "turnout",
            "gamma(4,0.25)",
            "scene",
            "exponential(12)",
            "handover",
            "weibull(2.5,34.3)",
            "transport",
            "0.6",
            "calls-per-hour",
            "8")
        .forEach(
            (name, truth) -> {
              String[] expected = truth.split("[(,)]");
              String[] found = settings.get(name).getAsString().split("[(,)]");
              assertEquals(
                  truth.replaceAll("[\\d.]", ""),
                  settings.get(name).getAsString().replaceAll("[\\d.]", ""));
              IntStream.range(expected.length > 1 ? 1 : 0, expected.length)
                  .forEach(
                      i ->
                          assertEquals(
                              1,
                              Double.parseDouble(found[i]) / Double.parseDouble(expected[i]),
                              0.04,
                              name));
            });
    assertEquals(0.8, calibration.get("speed").getAsDouble(), 0.015);
    JsonObject responses = calibration.getAsJsonObject("responses");
    assertEquals(figure(responses, "recorded", "p90"), figure(responses, "after", "p90"), 0.25);
    assertTrue(figure(responses, "before", "p90") < figure(responses, "recorded", "p90") - 1);
    assertEquals(140 * 24 * 8, replay.get("calls").getAsDouble(), 600);
  }
}
