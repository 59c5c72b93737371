package org.ambit.network.road;

import static org.ambit.testing.Messages.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.ambit.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoadFileTest {
  @TempDir Path folder;

  @Test
  void networkSurvivesSavingAndEveryCutIsRefused() throws IOException {
    RoadNetwork roads = TestRoads.random(new Random(1), 5);
    Path file = folder.resolve("a.roads");
    RoadFile.write(roads, file);
    assertArrayEquals(roads.columns(), RoadFile.read(file).columns());
    byte[] bytes = Files.readAllBytes(file);
    for (int length = 1; length < bytes.length; length++) {
      Path cut = TestFiles.write(folder, "cut.roads", Arrays.copyOf(bytes, length));
      assertRefused(() -> RoadFile.read(cut), "cut.roads", "cut short");
    }
  }

  @Test
  void newerVersionIsNamedAsSuch() {
    assertRefused(
        () -> RoadFile.read(TestFiles.write(folder, "b.roads", "AMBIT ROADS 2\nxyz")),
        "newer Ambit");
  }
}
