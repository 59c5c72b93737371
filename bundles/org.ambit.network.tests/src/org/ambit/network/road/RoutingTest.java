package org.ambit.network.road;

import static org.ambit.network.road.TestRoads.ONE_WAY;
import static org.ambit.network.road.TestRoads.SIXTY;
import static org.ambit.network.road.TestRoads.STREET;
import static org.ambit.network.road.TestRoads.at;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.ambit.foundation.Cache;
import org.ambit.foundation.Progress;
import org.ambit.network.Pace;
import org.ambit.network.Vehicle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RoutingTest {
  /** Each arc's time is rounded to a millisecond. */
  private static final double MINUTES = 5e-4;

  static IntStream seeds() {
    return IntStream.range(0, 30);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void tablesLabelsAndProbesEqualDijkstra(int seed) {
    Random random = new Random(seed);
    RoadNetwork roads = TestRoads.random(random, 4 + 5 * seed);
    List<RoadPoint> points = TestRoads.points(roads, random, 12);
    TravelByRoad travel = TestRoads.travel(roads, points, 3, OptionalDouble.empty());
    HubLabels.Probe probe = travel.siren.labels().new Probe();
    for (int from = 0; from < points.size(); from++) {
      for (int to = 0; to < points.size(); to++) {
        RoadPoint start = points.get(from);
        RoadPoint end = points.get(to);
        for (Pace pace : Pace.values()) {
          assertEquals(
              new PlainDijkstra(roads, pace).minutes(start, end),
              travel.minutes(from, to, pace),
              MINUTES);
        }
        assertEquals(
            travel.siren.labels().millis(start, end),
            probe.millis(start.edge(), start.fraction(), end));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void returningVehicleStaysOnAFastestRoute(int seed) {
    Random random = new Random(seed);
    RoadNetwork roads = TestRoads.random(random, 4 + 3 * seed);
    List<RoadPoint> points = new ArrayList<>(TestRoads.points(roads, random, 20));
    points.set(0, new RoadPoint(points.get(0).edge(), points.get(0).fraction(), 0));
    TravelByRoad travel = TestRoads.travel(roads, points, 1, OptionalDouble.of(0.5));
    Vehicle vehicle = travel.vehicles(1).getFirst();
    for (int origin = 1; origin < points.size(); origin++) {
      vehicle.standAt(origin);
      double arrival = vehicle.driveTo(0, 1000);
      for (double minute = 1000; minute < arrival; minute += random.nextDouble(0.7)) {
        // Half way through a trip at half speed, a quarter of its time remains with the siren.
        assertEquals((arrival - minute) / 2, vehicle.sirenMinutesTo(0, minute), MINUTES);
        assertTrue(
            travel.minutes(vehicle.place(minute), 0, Pace.SIREN) < 1000,
            "its place can be routed from");
      }
    }
  }

  @Test
  void returningVehicleTurnsRoundOnlyOnATwoWayRoad() {
    for (Road first : List.of(STREET, ONE_WAY)) {
      RoadNetwork square =
          new TestRoads()
              .add(first, at(0, 0), at(4, 0))
              .add(STREET, at(4, 0), at(4, 3), at(0, 3), at(0, 0))
              .build();
      List<RoadPoint> points = List.of(new RoadPoint(0, 1, 500), new RoadPoint(0, 0, 1000));
      Vehicle vehicle =
          TestRoads.travel(square, points, 1, OptionalDouble.empty()).vehicles(1).getFirst();
      vehicle.standAt(1);
      assertEquals(2 + 8 + 1, vehicle.driveTo(0, 0), MINUTES);
      assertEquals(1 + 4 + 1, vehicle.sirenMinutesTo(0, 1), MINUTES, "half way to the road");
      assertEquals(
          (first == STREET ? 1 : 3 + 10) + 2, vehicle.sirenMinutesTo(1, 4), MINUTES, "1 km along");
      assertEquals(
          0.5 + (first == STREET ? 4 : 10) + 2,
          vehicle.sirenMinutesTo(1, 10.5),
          MINUTES,
          "on the station's drive");
    }
  }

  @Test
  void privateRoadReachesAnAddressButIsNoShortCut() {
    Road drive = new Road(RoadClass.SERVICE, Set.of(Road.Trait.PRIVATE), SIXTY, SIXTY);
    RoadNetwork roads =
        new TestRoads()
            .add(STREET, at(0, 0), at(0, 5), at(2, 5), at(2, 0))
            .add(drive, at(0, 0), at(1, 0))
            .add(drive, at(1, 0), at(2, 0))
            .build();
    Router router = new Router(roads, arc -> 60, 60, Cache.NONE, Progress.NONE);
    Snapper snapper = new Snapper(roads);
    assertEquals(12, router.minutes(snapper.call(at(0, 0)), snapper.call(at(2, 0))), MINUTES);
    assertEquals(1.5, router.minutes(snapper.call(at(0, 0)), snapper.call(at(1.5, 0))), MINUTES);
    assertEquals(1.5, router.minutes(snapper.call(at(1.5, 0)), snapper.call(at(0, 0))), MINUTES);
  }

  @Test
  void islandsAndOneWayTrapsAreDropped() {
    RoadNetwork roads =
        new TestRoads()
            .add(STREET, at(0, 0), at(3, 0))
            .add(ONE_WAY, at(3, 0), at(4, 0))
            .add(STREET, at(4, 0), at(5, 0))
            .add(STREET, at(0, 1), at(1, 1))
            .build();
    assertEquals(
        List.of(Reach.THROUGH, Reach.DROPPED, Reach.DROPPED, Reach.DROPPED),
        IntStream.range(0, 4).mapToObj(roads::reach).toList());
    assertEquals(1500, new Snapper(roads).call(at(4.5, 0)).offRoadMetres(), 0.1);
  }

  @Test
  void cachedLabelsServeOnlyTheSameSpeeds(@TempDir Path folder) {
    RoadNetwork roads =
        new TestRoads().add(STREET, at(0, 0), at(3, 0)).add(STREET, at(3, 0), at(6, 0)).build();
    for (int kmh : new int[] {60, 30, 60}) {
      Router router = new Router(roads, arc -> kmh, 30, Cache.in(folder), Progress.NONE);
      assertEquals(
          360.0 / kmh, router.minutes(new RoadPoint(0, 0, 0), new RoadPoint(1, 1, 0)), MINUTES);
    }
    assertEquals(2, folder.toFile().list().length);
  }
}
