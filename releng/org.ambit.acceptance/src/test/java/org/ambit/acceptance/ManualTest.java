package org.ambit.acceptance;

import static org.ambit.acceptance.Outputs.figure;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's commands and links. */
class ManualTest {
  /** Other tests run these: the papers' experiments, the build itself, and Spark. */
  private static final String TESTED_ELSEWHERE = "(ambit reproduce|\\./build|spark-submit|tar ).*";

  @TempDir Path folder;

  static Stream<Path> pages() {
    return Stream.concat(
        Stream.of(Ambit.ROOT.resolve("README.md")),
        Fixtures.files(Ambit.ROOT.resolve("docs"), ".*\\.md").stream());
  }

  /** The indented lines that start a program. */
  private static List<String> commands(Path page) throws IOException {
    return Files.readString(page)
        .replaceAll("\\\\\n +", "")
        .lines()
        .filter(line -> line.matches(" {4,}(\\./|ambit |cp |cd |mine/).*"))
        .map(String::strip)
        .filter(line -> !line.matches(TESTED_ELSEWHERE))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void commandsRun(Path page) throws IOException {
    List<String> commands = commands(page);
    String all = String.join("\n", commands);
    Fixtures.copy(Ambit.ROOT.resolve("examples/own-data"), folder);
    Fixtures.copy(Ambit.ROOT.resolve("examples"), folder.resolve("examples"));
    Files.createSymbolicLink(folder.resolve("ambit"), Ambit.ROOT.resolve("ambit"));
    for (String data :
        all.contains("$OUT") ? List.of("virginia-beach", "edmonton", "osm") : List.<String>of()) {
      Files.createSymbolicLink(folder.resolve(data), Outputs.data(data));
    }
    // A page may go on from the scenario of "Your own data", or from the demo.
    String start =
        all.contains(" city.ambit") && !all.contains("new city.ambit")
            ? commands(Ambit.ROOT.resolve("docs/data.md")).getFirst()
            : all.contains("ambit-demo/") && !all.contains("ambit demo") ? "ambit demo" : ":";
    Ambit.Answer answer =
        Ambit.brief(folder)
            .execute(List.of("bash", "-exc", "PATH=$PWD:$PATH OUT=out\n" + start + "\n" + all));
    assertEquals(0, answer.code(), answer.err());
  }

  /** The first block of a language in a page, without its indentation. */
  private static String block(String language, String page) throws IOException {
    String text = Files.readString(Ambit.ROOT.resolve("docs/" + page));
    return text.split("```" + language + "\n", 2)[1].split("```", 2)[0].stripIndent();
  }

  /**
   * Far is listed first and 6 minutes away. It is in time for a threshold of 7 only if it needs no
   * turnout.
   */
  @Test
  void policyInTheManualCompilesAndDoesWhatItSays() throws IOException {
    Path plugin =
        Fixtures.copy(Ambit.ROOT.resolve("examples/reserve-policy"), folder.resolve("mine"));
    Files.writeString(
        plugin.resolve("src/org/example/InTime.java"), block("java", "writing-a-policy.md"));
    Files.writeString(plugin.resolve("plugin.xml"), block("xml", "writing-a-policy.md"));
    Ambit ambit = Ambit.brief(folder);
    ambit
        .run(
            "plugins install ?",
            Fixtures.buildPlugin(ambit, plugin, ambit.run("plugins api").text().strip()))
        .text();
    ambit.write("matrix.csv", Stream.of(",Far,Near,Town", "Far,0,4,6", "Near,4,0,2", "Town,6,2,0"));
    ambit.write("stations.csv", Stream.of("place", "Far", "Near"));
    ambit.write("fleet.csv", Stream.of("station", "Far", "Near"));
    ambit.write("demand.csv", Stream.of("place,weight", "Town,1"));
    ambit.write(
        "trace.csv",
        Stream.of("minute,place,scene_minutes,transport,handover_minutes", "10,Town,5,false,0"));
    ambit
        .run(
            "new town.ambit --matrix matrix.csv --stations stations.csv --fleet fleet.csv --demand demand.csv --calls-per-hour 1 --set transport=0 --set threshold=7 --set dispatch-delay=0")
        .text();
    String run = "run town.ambit --json --policy in-time --trace trace.csv --set ?";

    assertEquals(
        6, figure(ambit.run(run, "turnout=0").policies().getFirst(), "meanResponse", "mean"), 1e-9);
    assertEquals(
        1.5 + 2,
        figure(ambit.run(run, "turnout=1.5").policies().getFirst(), "meanResponse", "mean"),
        1e-9);
  }

  @Test
  void linksOfTheOfflineManualLeadSomewhere() throws IOException {
    Path manual =
        Path.of(new Ambit(folder).run("plugins api").text().strip())
            .getParent()
            .resolveSibling("manual");
    List<Path> pages = Fixtures.files(manual, ".*\\.html");
    assertEquals(pages().count(), pages.size());
    for (Path page : pages) {
      for (MatchResult link :
          Pattern.compile("(?:href|src)=\"([^\"#:]*)#?([^\":]*)\"")
              .matcher(Files.readString(page))
              .results()
              .toList()) {
        Path target = link.group(1).isEmpty() ? page : manual.resolve(link.group(1));
        assertTrue(
            Files.exists(target)
                && (link.group(2).isEmpty()
                    || Files.readString(target).contains("id=\"" + link.group(2) + '"')),
            page + ": " + link.group());
      }
    }
  }
}
