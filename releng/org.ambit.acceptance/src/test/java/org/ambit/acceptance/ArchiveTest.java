package org.ambit.acceptance;

import static org.ambit.acceptance.Outputs.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archives, used as by someone who has neither the checkout nor Java. */
class ArchiveTest {
  private static final Path DIST = Ambit.ROOT.resolve("releng/dist");

  @TempDir Path folder;

  static Path archive(String system) {
    return Fixtures.files(DIST, "ambit-[\\d.]+-" + system + ".*").getFirst();
  }

  private static List<String> state(Path installed) {
    return Fixtures.files(installed, ".*").stream()
        .map(file -> file + " " + file.toFile().lastModified())
        .toList();
  }

  /** A script in an environment without Java, Maven or Ambit's variables. */
  private List<String> bare(String script) {
    return List.of(
        "env", "-i", "PATH=/usr/bin:/bin", "HOME=" + folder.resolve("home"), "bash", "-ec", script);
  }

  private void assertCommandsRunAtOnce(Ambit shell) {
    List<String> run =
        bare("installed/ambit run ambit-demo/ambleford.ambit --policy reserve --days 3");
    List<String> printed =
        Stream.of(1, 2, 3)
            .map(
                any ->
                    CompletableFuture.supplyAsync(
                        () -> shell.execute(run).text(), work -> new Thread(work).start()))
            .toList()
            .stream()
            .map(CompletableFuture::join)
            .distinct()
            .toList();
    assertEquals(1, printed.size());
    assertMentions(printed.getFirst(), "reserve+home");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  @Timeout(240)
  void linuxArchiveRunsFromAnywhereAndWritesNothingThere() throws Exception {
    Ambit shell = new Ambit(folder);
    // The shell names the folder, since this process may be in a locale without accents.
    Files.createDirectory(folder.resolve("home"));
    shell
        .execute(
            List.of(
                "bash",
                "-ec",
                "d=$'Zo\\xc3\\xab tools'; mkdir \"$d\"; tar -xzf \"$0\" -C \"$d\"; ln -s \"$d\"/ambit-* installed; chmod -R a-w \"$d\"",
                archive("linux").toString()))
        .text();
    Path installed = folder.resolve("installed");
    List<String> before = state(installed);
    Process workbench = null;
    try {
      assertMentions(
          shell
              .execute(bare("AMBIT_JAVA_OPTIONS=-XshowSettings:properties installed/ambit demo"))
              .err(),
          "tools/" + installed.toRealPath().getFileName() + "/runtime");
      Path plugin =
          Fixtures.buildPlugin(
              shell,
              Fixtures.copy(
                  Ambit.ROOT.resolve("releng/baseline/reserve-policy"), folder.resolve("mine")),
              installed.resolve("api/org.ambit.policy.jar"));
      shell.execute(bare("installed/ambit plugins install " + plugin)).text();
      assertTrue(
          Files.exists(folder.resolve("home/.local/share/ambit/plugins/org.example.reserve.jar")));

      workbench =
          Fixtures.start(
              shell,
              bare(
                  "xvfb-run -a -s -noreset sh -c '(xdotool search --sync --name ambleford.ambit && echo shown) & installed/ambit ambit-demo/ambleford.ambit'"));
      Fixtures.await(
          shell, workbench, () -> Files.readString(Fixtures.log(shell)).contains("shown"));
      assertCommandsRunAtOnce(shell);
      assertTrue(workbench.isAlive());
      shell
          .execute(
              bare(
                  "test -f \"$(installed/ambit plugins api)\"; installed/ambit locate ambit-demo/ambleford.ambit; installed/ambit export ambit-demo/ambleford.results -o r.xlsx"))
          .text();
      assertEquals(List.of(), Fixtures.files(folder.resolve("home"), ".*\\.log"));
      assertEquals(before, state(installed));
    } finally {
      if (workbench != null) {
        workbench.descendants().forEach(ProcessHandle::destroy);
        workbench.waitFor();
      }
      shell.execute(List.of("bash", "-c", "chmod -R u+w .; rm -rf Zo*"));
    }
  }

  @Test
  void everyArchiveHasItsParts() throws IOException {
    Ambit shell = new Ambit(folder);
    String windows;
    try (ZipFile zip = new ZipFile(archive("windows").toFile())) {
      windows = zip.stream().map(ZipEntry::getName).collect(Collectors.joining("\n"));
    }
    String mac = shell.execute(List.of("tar", "-tzf", archive("macos").toString())).text();
    String linux = shell.execute(List.of("tar", "-tzf", archive("linux").toString())).text();
    assertMentions(windows, "/ambit.cmd", "/ambit-workbench.cmd", "swt.win32", "ortools-win32");
    assertMentions(
        mac, "/ambit\n", "Ambit.app/Contents/MacOS/Ambit", "swt.cocoa", "ortools-darwin");
    assertMentions(linux, "/ambit\n", "/ambit-workbench");
    Stream.of(windows, mac, linux)
        .forEach(
            names ->
                assertMentions(
                    names,
                    "lib/ambit.jar",
                    "examples/own-data/city.osm",
                    "api/org.ambit.policy-sources.jar",
                    "THIRD-PARTY.txt",
                    "manual/index.html"));
    assertEquals(1, Fixtures.files(DIST, "org\\.ambit\\.feature_.*\\.jar").size());
  }
}
