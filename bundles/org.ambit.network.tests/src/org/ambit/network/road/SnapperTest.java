package org.ambit.network.road;

import static org.ambit.network.road.TestRoads.SIXTY;
import static org.ambit.network.road.TestRoads.STREET;
import static org.ambit.network.road.TestRoads.at;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.ambit.network.Location;
import org.ambit.network.Surface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SnapperTest {
  @Test
  void pointSnapsToTheFootOfThePerpendicular() {
    RoadPoint point =
        new Snapper(new TestRoads().add(STREET, at(0, 0), at(3, 0), at(3, 5)).build())
            .call(at(3.2, 1));
    assertEquals(0.5, point.fraction(), 1e-5);
    assertEquals(200, point.offRoadMetres(), 0.05);
  }

  @ParameterizedTest
  @CsvSource({"MOTORWAY,,1", "FERRY,,0", "PRIMARY,TUNNEL,0", "PRIMARY,BRIDGE,1"})
  void siteTakesAnOrdinaryStreetWhereACallMayNot(
      RoadClass roadClass, Road.Trait trait, int edgeOfCall) {
    Road special = new Road(roadClass, trait == null ? Set.of() : Set.of(trait), SIXTY, SIXTY);
    Snapper snapper =
        new Snapper(
            new TestRoads()
                .add(STREET, at(0, 0), at(4, 1))
                .add(special, at(0, 0), at(4, 0))
                .build());
    assertEquals(0, snapper.site(at(3, 0.03)).edge());
    assertEquals(edgeOfCall, snapper.call(at(3, 0.03)).edge());
  }

  @Test
  void noPointOfAnyUsableRoadIsNearerAtHighLatitude() {
    Random random = new Random(3);
    Supplier<Location> anywhere =
        () -> new Location(20 + random.nextDouble(0.1), 69 + random.nextDouble(0.04));
    RoadNetworkBuilder builder = new RoadNetworkBuilder("");
    List<Location> samples = new ArrayList<>();
    Location from = anywhere.get();
    for (int edge = 0; edge < 25; edge++) {
      Location to = anywhere.get();
      builder.add(edge, edge + 1, List.of(from, to), STREET);
      for (int step = 0; step <= 1000; step++) {
        samples.add(from.towards(to, step / 1000.0));
      }
      from = to;
    }
    Snapper snapper = new Snapper(builder.build());
    for (int trial = 0; trial < 40; trial++) {
      Location point = anywhere.get();
      assertEquals(
          samples.stream()
              .mapToDouble(sample -> Surface.GLOBE.metres(sample, point))
              .min()
              .orElseThrow(),
          snapper.call(point).offRoadMetres(),
          3);
    }
  }
}
