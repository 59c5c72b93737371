package org.ambit.acceptance;

import static org.ambit.acceptance.Outputs.assertMentions;
import static org.ambit.acceptance.Outputs.assertRefused;
import static org.ambit.acceptance.Outputs.data;
import static org.ambit.acceptance.Outputs.figure;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PapersTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"lee-grid", "two-towns"})
  void examplesInTheCheckoutAreThoseThatDemoWrites(String example) throws IOException {
    new Ambit(folder).run("demo ? -o .", example).text();
    for (String suffix : List.of(".ambit", "-minutes.csv", "-places.csv")) {
      assertEquals(
          Files.readString(Ambit.ROOT.resolve("examples/" + example + "/" + example + suffix)),
          Files.readString(folder.resolve(example + suffix)));
    }
  }

  /** The figures of one row of a reproduction's table, without their intervals. */
  private static double[] row(JsonObject reproduction, String title, String label) {
    for (JsonElement table : reproduction.getAsJsonArray("tables")) {
      if (table.getAsJsonObject().get("title").getAsString().contains(title)) {
        for (String[] cells :
            new Gson().fromJson(table.getAsJsonObject().get("rows"), String[][].class)) {
          if (cells[0].equals(label)) {
            return Stream.of(cells)
                .skip(1)
                .mapToDouble(cell -> Double.parseDouble(cell.split(" ")[0]))
                .toArray();
          }
        }
      }
    }
    throw new AssertionError("No row " + label + " in " + title + ": " + reproduction);
  }

  private static JsonObject claim(JsonObject reproduction, String start) {
    return reproduction.getAsJsonArray("claims").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .filter(claim -> claim.get("claim").getAsString().startsWith(start))
        .findFirst()
        .orElseThrow();
  }

  private static boolean reproduces(JsonObject reproduction, String claim) {
    return claim(reproduction, claim).get("reproduces").getAsBoolean();
  }

  private static void assertWithin(double share, double[] expected, double[] found) {
    assertEquals(expected.length, found.length);
    for (int i = 0; i < expected.length; i++) {
      assertEquals(expected[i], found[i], share * expected[i], Arrays.toString(found));
    }
  }

  /** The expected minutes come from a separate, plain implementation of the paper. */
  @Test
  void leesTablesGiveTheReferenceResponses() {
    JsonObject lee = new Ambit(folder).run("reproduce lee --replications 20 --json").json();
    double[] closest = row(lee, "uniform demand", "closest");
    double[] misery = row(lee, "bipartite demand", "misery");
    double[] bipartite = row(lee, "bipartite demand", "closest");
    double largestCut =
        IntStream.range(0, 5)
            .mapToDouble(i -> 100 * (1 - misery[i] / bipartite[i]))
            .max()
            .orElseThrow();

    assertWithin(0.03, new double[] {11.295, 3.661, 2.084, 1.275, 0.926}, closest);
    assertWithin(
        0.03,
        new double[] {11.289, 3.953, 3.319, 3.220, 3.201},
        row(lee, "uniform demand", "alone"));
    assertWithin(
        0.03,
        new double[] {8.408, 2.590, 1.474, 0.930, 0.678},
        row(lee, "centred demand", "closest"));
    assertEquals(7.9, largestCut, 7.9 / 3);
    assertEquals(
        largestCut,
        Double.parseDouble(
            claim(lee, "Misery's largest cut").get("ours").getAsString().split("%")[0]),
        0.2);
    assertTrue(reproduces(lee, "Overall, the composite beats closest"));
  }

  /**
   * The city is made so that going home gives the paper's 4.6 minutes. The other figures are pins
   * of the released ones, which the manual gives.
   */
  @Test
  void schmidsCityGivesTheReleasedResponsesAndAdmitsThatAdpLoses() {
    JsonObject schmid =
        new Ambit(folder)
            .run("reproduce schmid --training-days 200 --replications 4 --json")
            .json();
    double[] minutes =
        Stream.of(
                "home (the current policy)",
                "nearest site",
                "random site",
                "tuned (not in the paper)")
            .mapToDouble(policy -> row(schmid, "The policies", policy)[1])
            .toArray();

    assertEquals(4.60, minutes[0], 0.15);
    assertWithin(0.02, new double[] {4.67, 5.30, 5.76, 4.18}, minutes);
    assertTrue(row(schmid, "The policies", "ADP, relocation")[1] > minutes[0]);
    assertFalse(reproduces(schmid, "ADP for relocation changes it"));
  }

  /** The expected percentages are pins of the released ones, which the manual gives. */
  @Test
  void maxwellsCitiesGiveTheReleasedBoundsAndNoPolicyBelowThem() {
    JsonObject maxwell = new Ambit(folder).run("reproduce maxwell --replications 2 --json").json();
    Map<String, double[]> released =
        Map.of(
            "1 peak",
            new double[] {19.1, 27.2},
            "2 peaks",
            new double[] {25.2, 33.8},
            "5 peaks",
            new double[] {31.8, 40.2},
            "Highly concentrated",
            new double[] {13.5, 21.7},
            "Lightly",
            new double[] {39.4, 47.5},
            "Clustered bases",
            new double[] {24.2, 33.0});

    released.forEach(
        (level, boundAndTuned) ->
            assertArrayEquals(
                boundAndTuned, Arrays.copyOf(row(maxwell, "Main effects", level), 2), 0.5, level));
    assertTrue(reproduces(maxwell, "The policy stays above the bound"));
    assertTrue(reproduces(maxwell, "The bound rises with the number of peaks"));
  }

  @Test
  void reproduceRunsWithoutOutsideDataAndRefusesWhatItLacks() {
    Ambit ambit = new Ambit(folder);

    assertMentions(ambit.run("reproduce jagtenberg").text(), "-0.01813458", "--data FOLDER");
    assertRefused(ambit.run("reproduce jagtenberg --data nowhere"), "siren-minutes.csv");
    assertRefused(ambit.run("reproduce nobody"), "lee");
  }

  /** This is the README's claim. The margin is that of 200 days, where the manual has 365. */
  @Test
  void tunedCutsEdmontonsLateCallsByEighteenPercentAndIsNoWorseThanDmexclp() {
    Ambit ambit = new Ambit(folder);
    ambit.newEdmonton(data("edmonton")).text();

    double[] late =
        ambit
            .run(
                "run edmonton.ambit --json --days 200 --policy closest --policy closest+dmexclp --policy closest+tuned")
            .policies()
            .stream()
            .mapToDouble(policy -> figure(policy, "late", "mean"))
            .toArray();

    assertArrayEquals(new double[] {0.195, 0.162, 0.160}, late, 0.003);
    assertEquals(0.18, 1 - late[2] / late[0], 0.01);
    assertTrue(late[2] <= late[1], Arrays.toString(late));
  }

  @Test
  void thePapersPoliciesHaveFewerLateCallsOnEdmontonsRoads() {
    Ambit ambit = new Ambit(folder);
    ambit.newEdmonton(data("edmonton")).text();
    List<JsonObject> policies =
        ambit
            .run(
                "run edmonton.ambit --json --days 100 --policy closest --policy mexclp --policy mdp:position=real")
            .policies();
    for (JsonObject policy : policies.subList(1, 3)) {
      assertTrue(
          figure(policy.getAsJsonObject("difference"), "late", "high") < 0, policy.toString());
    }
  }
}
