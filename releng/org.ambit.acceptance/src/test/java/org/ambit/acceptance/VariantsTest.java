package org.ambit.acceptance;

import static org.ambit.acceptance.Outputs.assertMentions;
import static org.ambit.acceptance.Outputs.column;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs that vary a setting or the fleet. */
class VariantsTest {
  @TempDir Path folder;
  private Ambit ambit;

  @BeforeEach
  void makeTheCity() throws IOException {
    ambit = Ambit.brief(Fixtures.copy(Ambit.ROOT.resolve("examples/own-data"), folder));
    ambit
        .run(
            "new city.ambit --roads city.osm --stations stations.csv --hospitals hospitals.csv --fleet roster.csv --priorities priorities.csv --demand census.csv --calls-per-hour 2")
        .text();
  }

  private void editScenario(String pattern, String replacement) throws IOException {
    Path file = folder.resolve("city.ambit");
    String before = Files.readString(file);
    Files.writeString(file, before.replaceFirst(pattern, replacement));
    assertNotEquals(before, Files.readString(file));
  }

  private double[] sceneMinutes(String settings) throws IOException {
    ambit.run("run city.ambit --replications 1 --days 10 --calls-csv calls.csv " + settings).text();
    return column(Files.readString(folder.resolve("calls.csv")), "scene_minutes");
  }

  /** A gamma with a larger shape has every quantile larger, by 5 to 25% over most of its range. */
  @Test
  void callKeepsItsRankAmongTheDurationsWhenTheirDistributionChanges() throws IOException {
    double[] before = sceneMinutes("--set scene=gamma(1.5,5)");
    double[] after = sceneMinutes("--set scene=gamma(1.6,5)");

    for (int call = 0; call < before.length; call++) {
      assertTrue(after[call] > before[call] && after[call] < before[call] + 1.5, "call " + call);
    }
  }

  @Test
  void oldScenarioSaysThatItsVariantsAreLooselyPaired() {
    Path old = Ambit.ROOT.resolve("releng/baseline/runs/roads.ambit");
    String run = "run ? --days 2 --vary scene=gamma(3,5)|gamma(3.1,5)";

    assertMentions(ambit.run(run, old).err(), "sampling=paired");
    assertEquals("", ambit.run(run + " --set sampling=paired", old).err());
    assertEquals("", ambit.run(run, "city.ambit").err());
  }

  /**
   * The fleet of the scenario is large, so its size would hide any backlog of the small variant.
   */
  @Test
  void overloadIsJudgedByTheFleetOfTheVariant() {
    ambit
        .run(
            "new large.ambit --roads city.osm --stations stations.csv --fleet 60 --demand census.csv --calls-per-hour 1 --set scene=70")
        .text();

    Ambit.Answer answer = ambit.run("run large.ambit --json --days 3 --vary fleet=1|3");

    assertEquals(
        List.of(true, false),
        answer.policies().stream().map(each -> each.get("overloaded").getAsBoolean()).toList());
    assertMentions(answer.err(), "[fleet=1] is overloaded");
  }

  @Test
  void savedVariantsAreNotLeftOutInSilence() throws IOException {
    editScenario("</policies>", "</policies><variants>threshold=8|10</variants>");

    for (String command :
        List.of(
            "run city.ambit --days 2 --policy mexclp", "bound city.ambit --days 2 --target 50%")) {
      assertMentions(ambit.run(command).err(), "threshold=8|10", "left out");
    }
    assertEquals(2, ambit.run("run city.ambit --days 2 --json").policies().size());
  }

  @Test
  void policyIsNotTrainedAgainWhenOnlyAnExperimentChanges() throws IOException {
    String run = "run city.ambit --policy mdp --days 2";
    ambit.run(run).text();
    List<Path> solutions = Fixtures.files(folder.resolve(".home"), "policy-.*");

    editScenario("\"Baseline\"", "\"Renamed\"");
    ambit.run(run).text();
    assertEquals(solutions, Fixtures.files(folder.resolve(".home"), "policy-.*"));

    ambit.run(run + " --set threshold=5").text();
    assertEquals(2 * solutions.size(), Fixtures.files(folder.resolve(".home"), "policy-.*").size());
  }
}
