package org.ambit.importer.travel;

import static org.ambit.testing.Messages.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ambit.foundation.Diagnostics;
import org.ambit.importer.geo.CoordinateSystem;
import org.ambit.network.Location;
import org.ambit.network.road.Road;
import org.ambit.network.road.RoadClass;
import org.ambit.network.road.RoadNetworkBuilder;
import org.ambit.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinkTableTest {
  @TempDir Path folder;

  /** Arcs 0 and 1 run east and west at 40 km/h. Arc 2 runs north, one way. */
  private Map<Integer, Double> read(String table) {
    Road.Speeds open = new Road.Speeds(48, 40);
    RoadNetworkBuilder roads = new RoadNetworkBuilder("");
    Location corner = new Location(5.01, 52);
    Location top = new Location(5.01, 52.01);
    roads.add(
        0,
        1,
        List.of(new Location(5, 52), corner),
        new Road(RoadClass.PRIMARY, Set.of(), open, open));
    roads.add(
        1,
        2,
        List.of(corner, top),
        new Road(RoadClass.PRIMARY, Set.of(), open, Road.Speeds.CLOSED));
    roads.add(
        2, 0, List.of(top, new Location(5, 52)), new Road(RoadClass.PRIMARY, Set.of(), open, open));
    Diagnostics diagnostics = new Diagnostics();
    Map<Integer, Double> factors =
        LinkTable.read(
            TestFiles.write(folder, "links.csv", table),
            roads.build(),
            CoordinateSystem.of(null, true),
            diagnostics);
    diagnostics.requireNoErrors();
    return factors;
  }

  @Test
  void headingChoosesTheDirection() {
    assertEquals(
        Map.of(1, 0.5, 2, 0.25),
        read("lon,lat,heading,kmh\n5.005,52.0001,265,20\n5.01,52.005,,10\n"));
  }

  @Test
  void rowsOnOneLinkGiveTheMeanOfTheirTimes() {
    assertEquals(Map.of(0, 0.4, 1, 0.4), read("lon,lat,factor\n5.004,52,1\n5.006,52,0.25\n"));
  }

  @Test
  void rowsThatFitNoLinkAreRefused() {
    assertRefused(
        () -> read("lon,lat,heading,kmh\n5.005,51.999,,20\n5.01,52.005,180,20\n5.005,52,,0\n"),
        "row 2: the point is 111 m",
        "row 3: the nearest road is one-way",
        "row 4: column \"kmh\"");
  }
}
