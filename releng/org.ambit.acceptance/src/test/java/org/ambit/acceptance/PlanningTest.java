package org.ambit.acceptance;

import static org.ambit.acceptance.Outputs.assertMentions;
import static org.ambit.acceptance.Outputs.assertRefused;
import static org.ambit.acceptance.Outputs.data;
import static org.ambit.acceptance.Outputs.figure;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanningTest {
  @TempDir Path folder;

  @Test
  void boundGivesAVerdictAndTravelsWithTheResults() {
    Ambit ambit = new Ambit(folder);
    ambit.run("demo maxwell-city -o .").text();

    JsonObject alone = ambit.run("bound maxwell-city.ambit --json").json();
    JsonObject judged =
        ambit
            .run("run maxwell-city.ambit --json --bound --target ?", "95% within 9 minutes")
            .json();

    assertEquals(0.5, alone.getAsJsonArray("uncovered").get(0).getAsDouble());
    assertEquals(0.115, figure(alone, "bound", "mean"), 0.003);
    assertEquals(alone.get("bound"), judged.get("bound"));
    assertEquals("open", judged.getAsJsonObject("verdict").get("outcome").getAsString());
    JsonObject strict =
        ambit
            .run(
                "run maxwell-city.ambit --json --bound --set dispatch-returning=false --set calls-per-hour=1.5 --target ?",
                "99% within 9 minutes")
            .json();
    assertEquals("ruled-out", strict.getAsJsonObject("verdict").get("outcome").getAsString());
    assertMentions(
        ambit.run("bound maxwell-city.ambit --target 50%").text(),
        "is met by closest+dmexclp",
        "strict only");
    assertMentions(
        ambit.run("size maxwell-city.ambit --target 85% --days 50").text(), "suggests 7", "needs");
    assertRefused(
        ambit.run("bound maxwell-city.ambit --target soon --time-limit 0 --candidates roads"),
        "soon",
        "--time-limit",
        "roads");
  }

  @Test
  void locatedScenarioRunsAndHasFewerLateCalls() {
    Ambit ambit = new Ambit(folder);
    ambit.newUtrecht(data("utrecht")).text();

    JsonObject answer =
        ambit
            .run(
                "locate utrecht.ambit --json --model mexclp -p 20 --candidates demand -o new/better.ambit")
            .json();
    double before =
        figure(ambit.run("run utrecht.ambit --json").policies().getFirst(), "late", "low");
    double after =
        figure(ambit.run("run new/better.ambit --json").policies().getFirst(), "late", "high");

    assertEquals(20, answer.getAsJsonArray("stations").size());
    assertTrue(after < before, after + " against " + before);
    assertRefused(ambit.run("locate utrecht.ambit -o utrecht.ambit"), "also an input");
  }

  @Test
  void coveringNewYorkComesWithinHalfAPercentOfItsOptimum() {
    data("location");
    Ambit ambit = new Ambit(folder);
    ambit.newNewYork().text();
    double optimum =
        Double.parseDouble(Ambit.sharedLines("location/mclp-optima.csv").get(1).split(",")[4]);

    JsonObject answer =
        ambit.run("locate new-york.ambit --json --model mclp -p 50 --time-limit 10").json();

    double found = answer.get("objective").getAsDouble();
    assertTrue(
        found >= 0.995 * optimum
            && found <= optimum
            && optimum <= answer.get("bound").getAsDouble(),
        answer.toString());
  }
}
