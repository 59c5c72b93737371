package org.ambit.acceptance;

import static org.ambit.acceptance.Outputs.assertMentions;
import static org.ambit.acceptance.Outputs.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What the product does when the machine, or a file, lets it down. */
@Timeout(180)
class FaultsTest {
  private static final String NEW =
      "new city.ambit --roads city.osm --stations stations.csv --hospitals hospitals.csv --fleet fleet.csv --demand census.csv --calls-per-hour 2.5";

  @TempDir Path folder;
  private Ambit ambit;

  @BeforeEach
  void makeTheCity() throws IOException {
    ambit = Ambit.brief(Fixtures.copy(Ambit.ROOT.resolve("examples/own-data"), folder));
    ambit.run(NEW).text();
  }

  @Test
  void resumingAfterAKillGivesTheResultsOfAnUnbrokenRun() throws Exception {
    String run =
        "run city.ambit --policy closest+random --days 400 --replications 100 --threads 1 -o ";
    ambit.run(run + "unbroken.results").text();
    Path journals = folder.resolve(".home/cache/unfinished");
    assertEquals(List.of(), Fixtures.files(journals, ".*"));
    Process process = Fixtures.start(ambit, Ambit.command(run + "resumed.results"));
    Fixtures.await(
        ambit,
        process,
        () ->
            Fixtures.files(journals, ".*").stream()
                .anyMatch(file -> file.toFile().length() > 50_000));
    Fixtures.kill(process);
    assertFalse(Files.exists(folder.resolve("resumed.results")));
    Path journal = Fixtures.files(journals, ".*").getFirst();
    // As if the kill had come in the middle of a line.
    Files.write(
        journal, Arrays.copyOf(Files.readAllBytes(journal), (int) Files.size(journal) - 100));
    assertMentions(
        ambit
            .run(
                "run city.ambit --policy closest+random --days 400 --replications 2 --seed 2 --resume")
            .err(),
        "Resumed with 0 ");
    assertTrue(
        ambit.run(run + "resumed.results --resume").err().matches("(?s).*Resumed with [1-9].*"));
    assertEquals(
        -1, Files.mismatch(folder.resolve("unbroken.results"), folder.resolve("resumed.results")));
  }

  @Test
  void killDuringASaveLeavesTheOldFileAndTheNextSaveClearsUp() throws Exception {
    Files.writeString(folder.resolve("calls.csv"), "old");
    Process process =
        Fixtures.start(ambit, Ambit.command("run city.ambit --days 500 --calls-csv calls.csv"));
    Fixtures.await(
        ambit,
        process,
        () ->
            Stream.of(folder.toFile().listFiles())
                .anyMatch(file -> file.getName().endsWith(".tmp") && file.length() > 0));
    Fixtures.kill(process);

    assertEquals("old", Files.readString(folder.resolve("calls.csv")));
    assertEquals(1, Fixtures.files(folder, ".*\\.tmp").size());
    ambit.run("run city.ambit --days 1 -o city.results").text();
    assertEquals(List.of(), Fixtures.files(folder, ".*\\.tmp"));
  }

  @Test
  void saveLeavesAloneTheTemporaryFileOfAnotherProcess() throws Exception {
    Process process =
        Fixtures.start(ambit, Ambit.command("run city.ambit --days 500 --calls-csv calls.csv"));
    try {
      Fixtures.await(
          ambit,
          process,
          () ->
              Fixtures.files(folder, ".*\\.tmp").stream()
                  .anyMatch(file -> file.getParent().equals(folder) && file.toFile().length() > 0));
      ambit.execute(List.of("bash", "-c", "kill -STOP " + process.pid())).text();
      ambit.run("run city.ambit --days 1 -o city.results").text();

      assertEquals(1, Fixtures.files(folder, ".*\\.tmp").size());
    } finally {
      Fixtures.kill(process);
    }
  }

  /** A limit on the size of files stands in for a full disk: writing fails partway. */
  @Test
  void fullDiskLeavesEachOldFileWhole() throws IOException {
    ambit.run("run city.ambit -o city.results").text();
    Map<String, String> commands =
        Map.of(
            "old.results",
            "run city.ambit -o ?",
            "old.html",
            "report city.results -o ?",
            "old.xlsx",
            "export city.results -o ?",
            "old.geojson",
            "export city.results -o ?",
            "old.roads",
            "import roads city.osm -o ?",
            "old.csv",
            "import calls export.csv -o ?",
            "old.ambit",
            "locate city.ambit -o ?");
    for (Map.Entry<String, String> each : commands.entrySet()) {
      Files.writeString(folder.resolve(each.getKey()), "old");
      assertRefused(
          ambit.execute(
              Stream.concat(
                      Stream.of("bash", "-c", "ulimit -f 1; exec \"$@\"", "bash"),
                      Ambit.command(each.getValue(), each.getKey()).stream())
                  .toList()),
          "Free some space");
      assertEquals("old", Files.readString(folder.resolve(each.getKey())), each.getKey());
    }
    assertEquals(List.of(), Fixtures.files(folder, ".*\\.tmp"));
  }

  @Test
  void damagedCacheIsRebuilt() throws IOException {
    String run = "run city.ambit --policy mdp --bound --days 5 --json";
    List<JsonObject> before = ambit.run(run).policies();
    List<Path> cached = Fixtures.files(folder.resolve(".home/cache"), ".*");
    assertMentions(cached.toString(), "hubs-", "calls-", "policy-", "jniortools");
    for (Path file : cached) {
      byte[] bytes = Files.readAllBytes(file);
      Arrays.fill(bytes, bytes.length / 2, bytes.length, (byte) 7);
      Files.write(file, bytes);
    }
    assertEquals(before, ambit.run(run).policies());
  }

  @Test
  void missingDataAndPluginsAreNamed() throws IOException {
    assertRefused(
        ambit.run("run city.ambit --policy reserve"),
        "no dispatch policy \"reserve\" is installed");
    Files.delete(folder.resolve("census.csv"));
    assertRefused(ambit.run("run city.ambit"), "census.csv", "no such file");
  }

  @Test
  void filesOfANewerVersionAreRefused() throws IOException {
    Files.writeString(
        folder.resolve("new.ambit"),
        Files.readString(folder.resolve("city.ambit")).replaceFirst("scenario:\\d", "scenario:99"));
    Files.writeString(
        folder.resolve("new.results"), "{\"format\":\"ambit-results\",\"version\":99}");
    Files.writeString(folder.resolve("new.roads"), "AMBIT ROADS 99\n....");
    Stream.of("run new.ambit", "report new.results -o r.html", "import roads new.roads -o r.roads")
        .forEach(command -> assertRefused(ambit.run(command), "newer Ambit", "Update Ambit"));
  }

  @Test
  void localeAndTimeZoneChangeNothing() throws IOException {
    List<List<String>> outputs = new ArrayList<>();
    for (String options :
        List.of(
            "-Duser.language=en -Duser.timezone=UTC",
            "-Duser.language=ar -Duser.country=EG -Duser.timezone=Pacific/Kiritimati",
            "-Duser.language=tr -Duser.country=TR -Duser.timezone=America/St_Johns")) {
      Ambit local = Ambit.brief(folder, options);
      local
          .run(NEW.replaceFirst("--demand.*", "--call-log export.csv --zone Europe/Vienna"))
          .text();
      String printed =
          local.run("run city.ambit --replay --policy closest --policy mexclp -o r.results").text();
      local.run("report r.results -o r.html").text();
      outputs.add(
          List.of(
              printed,
              Files.readString(folder.resolve("r.results")),
              Files.readString(folder.resolve("r.html"))));
    }
    assertMentions(outputs.getFirst().getLast(), "Recorded against simulated");
    assertEquals(1, outputs.stream().distinct().count());
  }

  @Test
  void runningOutOfMemoryGivesAdvice() {
    SyntheticRegion region = SyntheticRegion.ofJunctions(150_000, 2, 2, 24);
    region.write(ambit, "large");
    Ambit.Answer answer =
        region.create(new Ambit(folder, Map.of("AMBIT_JAVA_OPTIONS", "-Xmx40m")), "large");
    assertEquals(1, answer.code(), answer.err());
    assertMentions(answer.err(), "ran out of memory", "-Xmx");
    assertFalse(answer.err().contains("\tat "), answer.err());
  }
}
