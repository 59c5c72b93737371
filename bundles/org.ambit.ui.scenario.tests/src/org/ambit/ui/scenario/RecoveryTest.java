package org.ambit.ui.scenario;

import static org.ambit.testing.Messages.assertMentions;
import static org.ambit.ui.scenario.LiveWorkbench.ask;
import static org.ambit.ui.scenario.LiveWorkbench.await;
import static org.ambit.ui.scenario.LiveWorkbench.awaitText;
import static org.ambit.ui.scenario.LiveWorkbench.enter;
import static org.ambit.ui.scenario.LiveWorkbench.open;
import static org.ambit.ui.scenario.LiveWorkbench.press;
import static org.ambit.ui.scenario.LiveWorkbench.showTab;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ambit.examples.ExampleCity;
import org.ambit.foundation.Text;
import org.ambit.foundation.files.Fingerprint;
import org.ambit.foundation.files.UserFolders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Unsaved work after a crash. */
@Timeout(60)
@ExtendWith(LiveWorkbench.class)
class RecoveryTest {
  @TempDir Path folder;

  private static List<File> copiesOf(Path file) {
    String key = new Fingerprint().add(file.toString()).finish();
    File[] copies =
        UserFolders.data()
            .resolve("recovery")
            .toFile()
            .listFiles((parent, name) -> name.startsWith(key));
    return copies == null ? List.of() : List.of(copies);
  }

  /** Makes a change, and leaves its copy as if a process with this number had crashed. */
  private Path crash(Path file, long process) throws IOException, InterruptedException {
    open(file);
    showTab("Demand");
    enter("Mean calls an hour", "1.25");
    await(() -> !copiesOf(file).isEmpty());
    Path own = copiesOf(file).getFirst().toPath();
    return Files.copy(own, own.resolveSibling(Text.stem(own) + "." + process));
  }

  @Test
  void workIsOfferedBackThoughAnotherProgramHasItsProcessNumber()
      throws IOException, InterruptedException {
    Path file = ExampleCity.in(folder);
    Path left = crash(file, ProcessHandle.current().parent().orElseThrow().pid());
    open(file);
    press("Keep Them");
    assertEquals(1.25, Editing.scenario().getDemand().getCallsPerHour());
    assertTrue(ask(() -> Editing.editor().isDirty()));
    assertFalse(Files.exists(left));
    assertEquals(1, copiesOf(file).size());
  }

  @Test
  void copyThatCannotBeRestoredIsKeptUntilTheUserDeletesIt()
      throws IOException, InterruptedException {
    Path file = ExampleCity.in(folder);
    Path left = crash(file, Integer.MAX_VALUE);
    String cutShort = Files.readString(left).substring(0, 900);
    Files.writeString(left, cutShort);
    open(file);
    assertMentions(awaitText("cannot be restored"), left.toString());
    press("Keep the Copy");
    assertEquals(cutShort, Files.readString(left));

    open(file);
    press("Delete the Copy");
    assertFalse(Files.exists(left));
  }
}
