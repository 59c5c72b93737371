package org.ambit.acceptance;

import static org.ambit.acceptance.Outputs.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The folders that starting the workbench leaves in the user's cache. */
@EnabledOnOs(OS.LINUX)
@Timeout(300)
class EquinoxCacheTest {
  @TempDir Path folder;

  private Path cache() {
    return folder.resolve(".home/cache/equinox");
  }

  private Set<File> folders() {
    return Set.of(cache().toFile().listFiles(File::isDirectory));
  }

  /** Equinox starts before the workbench finds that it has no display. Gives any new folders. */
  private Set<File> startAndEnd(Installation installation) {
    Set<File> before = folders();
    assertMentions(Ambit.brief(folder).execute(installation.command()).err(), "needs a display");
    Set<File> made = new HashSet<>(folders());
    made.removeAll(before);
    return made;
  }

  private static void rebuild(Installation installation) {
    File plugins = installation.folder().resolve("plugins").toFile();
    assertTrue(plugins.setLastModified(plugins.lastModified() + 60_000));
  }

  @Test
  void folderGoesOnceItsBuildIsGoneAndNothingRunsFromIt() throws Exception {
    Installation mine = Installation.unpackIn(folder.resolve("mine"));
    Installation other = Installation.unpackIn(folder.resolve("other"));
    File recent = Files.createDirectories(cache().resolve("of-an-older-version")).toFile();
    File idle = Files.createDirectories(cache().resolve("long-idle")).toFile();
    assertTrue(idle.setLastModified(System.currentTimeMillis() - Duration.ofDays(40).toMillis()));
    Set<File> kept = new HashSet<>(startAndEnd(other));
    kept.add(recent);

    try (RunningWorkbench running =
        new RunningWorkbench(mine, folder.resolve(".home"), mine.writeExample(folder))) {
      running.focus("ambleford.ambit");
      Set<File> whileRunning = folders();
      rebuild(mine);
      kept.addAll(startAndEnd(mine));
      assertTrue(folders().containsAll(whileRunning), "The running workbench lost its folder.");
      running.quit();
    }
    startAndEnd(mine);
    assertEquals(3, kept.size());
    assertEquals(kept, folders());
  }
}
