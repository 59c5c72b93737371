package org.ambit.acceptance;

import static org.ambit.acceptance.Outputs.assertMentions;
import static org.ambit.acceptance.Outputs.figure;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The cover bound must not claim more than is proven. The town has twelve ambulances at one station
 * on its edge, so those that are on the road, or that stay at their last call, are nearer to most
 * calls than any station is.
 */
class BoundVerdictTest {
  @TempDir Path folder;
  private Ambit ambit;

  @BeforeEach
  void makeTheTown() throws IOException {
    ambit = Ambit.brief(Fixtures.copy(Ambit.ROOT.resolve("examples/own-data"), folder));
    ambit.write("west.csv", Stream.of("name,lon,lat", "West,-30.26616,45.324"));
    ambit
        .run(
            "new town.ambit --roads city.osm --stations west.csv --hospitals hospitals.csv --fleet 12 --demand census.csv --calls-per-hour 6 --target ?",
            "40% within 4 minutes")
        .text();
  }

  private static String outcome(JsonObject answer) {
    return answer.getAsJsonObject("verdict").get("outcome").getAsString();
  }

  private static void assertClaimsNothing(String text) {
    String words = text.toLowerCase(Locale.ROOT).replaceAll("\\s+", " ");
    for (String claim :
        List.of("any policy", "no policy leaves", "ruled out", "at most", "bound allows")) {
      assertFalse(words.contains(claim), claim + " in: " + text);
    }
    assertMentions(words, "guide");
  }

  @Test
  void guideRulesNothingOutAndSpeaksForNoPolicy() throws IOException {
    JsonObject answer = ambit.run("bound town.ambit --json -o town.results").json();
    ambit.run("report town.results -o town.html").text();

    JsonObject home = answer.getAsJsonArray("policies").get(0).getAsJsonObject();
    assertTrue(figure(home, "late", "high") < figure(answer, "bound", "low"));
    assertEquals("open", outcome(answer));
    assertClaimsNothing(ambit.run("bound town.ambit").text());
    assertClaimsNothing(Files.readString(folder.resolve("town.html")));
  }

  @Test
  void guideRulesNoFleetOut() {
    String size = "size town.ambit --days 5 --replications 4 --max-fleet 8";

    for (JsonElement point : ambit.run(size + " --json").json().getAsJsonArray("curve")) {
      assertEquals("open", point.getAsJsonObject().get("outcome").getAsString());
    }
    assertClaimsNothing(ambit.run(size).text());
  }

  @Test
  void strictBoundBecomesAGuideBesideAPolicyThatBeatsIt() {
    String strict =
        "bound town.ambit --set dispatch-returning=false --set calls-per-hour=2 --set target=0.9";
    JsonObject home = ambit.run(strict + " --json").json();
    JsonObject stay = ambit.run(strict + " --json --policy closest+stay").json();

    assertEquals("ruled-out", outcome(home));
    assertMentions(home.getAsJsonObject("verdict").get("text").getAsString(), "from stations");
    assertEquals("open", outcome(stay));
    assertTrue(stay.get("guide").getAsBoolean());
    assertClaimsNothing(ambit.run(strict + " --policy closest+stay").text());
  }
}
