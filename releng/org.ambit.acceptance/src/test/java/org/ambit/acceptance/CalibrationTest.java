package org.ambit.acceptance;

import static org.ambit.acceptance.Outputs.assertMentions;
import static org.ambit.acceptance.Outputs.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Calibration keeps what the user gave, and reads a log as the scenario first read it. */
class CalibrationTest {
  private static final String NEW =
      "new city.ambit --json --roads city.osm --stations stations.csv --hospitals hospitals.csv --fleet fleet.csv --call-log export.csv";

  @TempDir Path folder;
  private Ambit ambit;

  @BeforeEach
  void copyTheData() throws IOException {
    ambit = Ambit.brief(Fixtures.copy(Ambit.ROOT.resolve("examples/own-data"), folder));
  }

  private String setting(String scenario, String name) {
    return ambit
        .run("check ? --json", scenario)
        .json()
        .getAsJsonObject("settings")
        .get(name)
        .getAsString();
  }

  @Test
  void verdictStaysWithTheScenarioAndItsResults() throws IOException {
    ambit
        .run(
            "new town.ambit --roads city.osm --stations stations.csv --hospitals hospitals.csv --call-log dispatch-log.csv")
        .text();
    assertMentions(words("run town.ambit --days 1"), "has not been compared with its log");
    String file = Files.readString(folder.resolve("town.ambit"));
    assertMentions(words("validate town.ambit --set speed=3"), "does not agree", "not kept");
    assertEquals(file, Files.readString(folder.resolve("town.ambit")));

    JsonObject verdict = ambit.run("validate town.ambit --json -o check.html").json();

    assertFalse(verdict.get("agrees").getAsBoolean());
    assertFalse(verdict.get("heldOut").getAsBoolean());
    assertMentions(
        Files.readString(folder.resolve("check.html")), "does not agree", "South-west", "<svg");
    ambit.run("run town.ambit --days 1 -o town.results").text();
    ambit.run("report town.results -o town.html").text();
    assertMentions(
        Files.readString(folder.resolve("town.html")), "class=\"alert\">The model does not agree");
    JsonObject varied = ambit.run("run town.ambit --days 1 --vary speed=1|0.8 --json").json();
    assertMentions(
        varied.getAsJsonObject("validation").get("text").getAsString(), "does not agree");
    assertMentions(words("run town.ambit --days 1 --set speed=0.8"), "has changed since");
    assertRefused(ambit.run("validate town.ambit -o town.ambit"), "town.ambit");
  }

  /** All that a command prints, on one line. */
  private String words(String command) {
    Ambit.Answer answer = ambit.run(command);
    return (answer.text() + answer.err()).replaceAll("\\s+", " ");
  }

  @Test
  void settingsOfTheCommandStayFixed() {
    ambit.run(NEW).text();

    ambit
        .run(
            "calibrate city.ambit -o out.ambit --set dispatch-delay=0.25 --set turnout=2 --set speed=1.1")
        .text();

    assertEquals("0.25", setting("out.ambit", "dispatch-delay"));
    assertEquals("2", setting("out.ambit", "turnout"));
    assertEquals("1.1", setting("out.ambit", "speed"));
  }

  @Test
  void settingsOfTheScenarioStayFixedUnlessReleased() throws IOException {
    ambit.run(NEW + " --set dispatch-delay=0").text();
    JsonObject first = ambit.run("calibrate city.ambit --json -o out.ambit").json();

    assertEquals("0", setting("out.ambit", "dispatch-delay"));
    assertEquals(Set.of("turnout"), first.getAsJsonObject("fits").keySet());

    // A value that is typed over a fitted one is the user's as well.
    Path out = folder.resolve("out.ambit");
    Files.writeString(
        out, Files.readString(out).replaceFirst(" turnout=\"[^\"]*\"", " turnout=\"3\""));
    assertMentions(ambit.run("calibrate out.ambit -o again.ambit").text(), "turnout=3", "--refit");
    assertEquals("3", setting("again.ambit", "turnout"));
    assertEquals(
        Set.of("dispatch-delay", "turnout"),
        ambit.run("calibrate out.ambit --refit --json").json().getAsJsonObject("fits").keySet());
  }

  @Test
  void valuesThatTheFirstReleaseFittedAreFittedAgain() {
    JsonObject answer =
        ambit
            .run("calibrate ? --json", Ambit.ROOT.resolve("releng/baseline/runs/logged.ambit"))
            .json();

    assertEquals(Set.of("dispatch-delay", "turnout"), answer.getAsJsonObject("fits").keySet());
  }

  @Test
  void rawLogIsFilteredAsWhenTheScenarioWasMade() {
    ambit.write(
        "south.csv",
        Stream.of("name,wkt", "South,\"POLYGON((-31 45,-30 45,-30 45.35,-31 45.35,-31 45))\""));
    ambit.run(NEW + " --boundary south.csv --where ?", "Unit Type=MEDIC").text();

    Ambit.Answer raw = ambit.run("calibrate city.ambit --json --call-log export.csv");

    assertEquals(
        ambit.run("calibrate city.ambit --json").json().get("speed"), raw.json().get("speed"));
    assertMentions(raw.err(), "Unit Type=MEDIC");
    assertEquals(
        ambit.run("run city.ambit --json --replay").policies().getFirst().get("calls"),
        ambit.run("run city.ambit --json --trace export.csv").policies().getFirst().get("calls"));
  }

  @Test
  void scenarioThatDoesNotKnowItsFilterSaysSo() {
    Ambit.Answer answer =
        ambit.run(
            "calibrate ? --call-log export.csv",
            Ambit.ROOT.resolve("releng/baseline/runs/logged.ambit"));

    assertMentions(answer.err(), "export.csv", "every row", "import calls");
  }
}
