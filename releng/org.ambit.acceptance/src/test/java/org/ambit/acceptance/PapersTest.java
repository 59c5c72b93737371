package org.ambit.acceptance;

import static org.ambit.acceptance.Outputs.assertMentions;
import static org.ambit.acceptance.Outputs.assertRefused;
import static org.ambit.acceptance.Outputs.data;
import static org.ambit.acceptance.Outputs.figure;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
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

  @Tag("slow")
  @Test
  void reproduceSetsClaimsBesideFigures() {
    Ambit ambit = new Ambit(folder);
    assertMentions(
        ambit.run("reproduce lee --replications 2").text(),
        "bipartite demand (a fitted pattern)",
        "bipartite: 7.9%",
        "Ours:");
    assertMentions(ambit.run("reproduce jagtenberg").text(), "-0.01813458", "--data FOLDER");
    assertMentions(
        ambit.run("reproduce schmid --training-days 200 --replications 2").text(),
        "synthetic",
        "-12.89%",
        "300 calls a day",
        "step size",
        "time of day");
    assertRefused(ambit.run("reproduce jagtenberg --data nowhere"), "siren-minutes.csv");
    assertRefused(ambit.run("reproduce nobody"), "lee");
  }

  @Tag("slow")
  @Test
  void tunedCutsEdmontonsLateCallsByATenthAndIsNoWorseThanDmexclp() {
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
    assertTrue(late[2] <= 0.9 * late[0] && late[2] <= late[1], Arrays.toString(late));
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
