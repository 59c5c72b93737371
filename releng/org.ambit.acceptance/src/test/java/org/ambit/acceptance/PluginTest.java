package org.ambit.acceptance;

import static org.ambit.acceptance.Outputs.assertMentions;
import static org.ambit.acceptance.Outputs.assertRefused;
import static org.ambit.acceptance.Outputs.figure;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A third party's path: build against the API jar, install, run and remove. */
class PluginTest {
  private static final Path TOWNS = Ambit.ROOT.resolve("examples/two-towns/two-towns.ambit");
  private static final Path EXAMPLE = Ambit.ROOT.resolve("examples/reserve-policy");

  @TempDir Path folder;
  private Ambit ambit;
  private Path source;

  @BeforeEach
  void copyTheExample() throws IOException {
    ambit = Ambit.brief(folder);
    source = folder.resolve("my policy");
    Fixtures.copy(EXAMPLE, source);
  }

  private String buildAndInstall() {
    return ambit
        .run(
            "plugins install ?",
            Fixtures.buildPlugin(ambit, source, ambit.run("plugins api").text().strip()))
        .text();
  }

  /**
   * W1 is 4 minutes from Town 2. With two ambulances at W2, 6 minutes away, one of those is spare.
   */
  @Test
  void exampleIsBuiltInstalledRunAndRemoved() throws IOException {
    assertMentions(
        buildAndInstall(),
        "org.example.reserve 1.0.0",
        "reserve (dispatch)",
        "emptiest (redeployment)");
    assertMentions(ambit.run("plugins list").text(), "org.example.reserve");
    Files.writeString(folder.resolve("stations.csv"), "place\nW1\nW2\n");
    Files.writeString(folder.resolve("fleet.csv"), "station\nW1\nW2\nW2\n");
    Files.writeString(
        folder.resolve("call.csv"),
        "place,minute,scene_minutes,transport,handover_minutes\nTown 2,0,1,false,0\n");
    ambit
        .run(
            "new s.ambit --matrix ? --stations stations.csv --fleet fleet.csv --demand call.csv --calls-per-hour 1",
            TOWNS.resolveSibling("two-towns-minutes.csv"))
        .text();
    String run =
        "run s.ambit --trace call.csv --json --policy reserve+emptiest --policy reserve:extra=1";
    assertEquals(
        List.of(6.0, 4.0),
        ambit.run(run).policies().stream()
            .map(policy -> figure(policy, "meanResponse", "mean"))
            .toList());

    ambit.run("plugins remove org.example.reserve").text();
    assertRefused(ambit.run(run), "no dispatch policy \"reserve\"");
  }

  @Test
  void policiesThatThrowCheatOrNeverReturnAreNamedAndTheOthersKept() throws IOException {
    StringBuilder xml = new StringBuilder("<plugin><extension point='org.ambit.policy.dispatch'>");
    Map<String, String> bodies =
        Map.of(
            "Throws",
            "throw new Error(\"oops\");",
            "Busy",
            "System.out.println(\"chatter\"); return 0;",
            "Spins",
            "while (true) {}");
    for (Map.Entry<String, String> body : bodies.entrySet()) {
      xml.append("<policy id='X' name='X' class='X'/>".replace("X", body.getKey()));
      Files.writeString(
          source.resolve("src/" + body.getKey() + ".java"),
          "import org.ambit.policy.*; public class "
              + body.getKey()
              + " implements DispatchPolicy {"
              + " public java.util.function.Supplier<Dispatcher> prepare(Preparation p) {"
              + " return () -> (call, fleet) -> {"
              + body.getValue()
              + "}; } }");
    }
    Files.writeString(source.resolve("plugin.xml"), xml + "</extension></plugin>");
    buildAndInstall();

    Ambit.Answer answer =
        ambit.run(
            "run ? --json --patience 2 -o kept.results --policy Throws --policy Busy --policy Spins --policy closest",
            TOWNS);
    assertEquals(1, answer.code());
    assertMentions(
        answer.err(),
        "Throws+home has no results: in replication 1, it threw java.lang.Error: oops at Throws.",
        "Busy+home has no results: in replication 1, it chose the busy ambulance \"Ambulance 1\"",
        "Spins+home has no results: in replication 1, it did not return within 2 seconds at Spins.");
    assertEquals(
        ambit.run("run ? --json --policy closest", TOWNS).policies().getFirst(),
        new Ambit.Answer(0, answer.out(), "").policies().getLast());
    assertTrue(Files.exists(folder.resolve("kept.results")));
  }
}
