package org.ambit.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.ambit.foundation.files.Fingerprint;
import org.ambit.model.ScenarioFile;
import org.ambit.model.ScenarioValidator;
import org.ambit.model.scenario.Scenario;
import org.ambit.network.Location;
import org.ambit.network.Surface;
import org.ambit.network.road.EdgeAccess;
import org.ambit.network.road.Road;
import org.ambit.network.road.RoadFile;
import org.ambit.network.road.RoadNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExampleCityTest {
  @TempDir Path folder;

  @Test
  void cityHasThousandsOfJunctionsAOneWayCentreAndFewBridges() {
    Path file = ExampleCity.in(folder);
    Scenario scenario = ScenarioFile.read(file);
    assertTrue(scenario.isSynthetic());
    assertEquals(List.of(), ScenarioValidator.flaws(scenario));

    RoadNetwork roads = RoadFile.read(folder.resolve("ambleford.roads"));
    assertTrue(roads.junctionCount() > 2000);
    assertTrue(
        IntStream.range(0, roads.edgeCount())
            .allMatch(edge -> roads.reach(edge) == EdgeAccess.THROUGH));
    assertEquals(
        4,
        IntStream.range(0, roads.edgeCount())
            .filter(edge -> roads.has(edge, Road.Trait.BRIDGE))
            .count());
    DoubleSummaryStatistics oneWay =
        IntStream.range(0, roads.edgeCount())
            .filter(edge -> !roads.isOpen(2 * edge + 1))
            .mapToDouble(
                edge -> Surface.GLOBE.metres(new Location(-30, 45), roads.shape(edge).getFirst()))
            .summaryStatistics();
    assertTrue(oneWay.getCount() > 200 && oneWay.getMax() < 2000, oneWay.toString());
  }

  @Test
  void editedScenarioIsKeptAndLostDataComesBackTheSame() throws IOException {
    Path file = ExampleCity.in(folder);
    Path roads = folder.resolve("ambleford.roads");
    String before = Fingerprint.of(roads);
    Files.writeString(file, "edited");
    Files.delete(roads);
    ExampleCity.in(folder);
    assertEquals("edited", Files.readString(file));
    assertEquals(before, Fingerprint.of(roads));
  }
}
