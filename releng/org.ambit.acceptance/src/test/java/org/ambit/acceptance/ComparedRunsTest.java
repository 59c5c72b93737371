package org.ambit.acceptance;

import static org.ambit.acceptance.Outputs.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a report calls the runs of one scenario. */
class ComparedRunsTest {
  @TempDir Path folder;

  private String report(String first, String second) throws IOException {
    Path sample = Ambit.ROOT.resolve("releng/formats/2/service.results");
    for (String name : List.of(first, second)) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.copy(sample, folder.resolve(name));
    }
    Ambit.brief(folder).run("report ? ? -o report.html", first, second).text();
    return Files.readString(folder.resolve("report.html"));
  }

  @Test
  void runsAreCalledByTheirFilesInTheOrderGiven() throws IOException {
    assertMentions(report("west.results", "east.results"), "west and east", "west: ", "east: ");
  }

  @Test
  void filesOfOneNameAreCalledByTheirFolders() throws IOException {
    assertMentions(report("may/run.results", "june/run.results"), "may/run and june/run");
  }
}
