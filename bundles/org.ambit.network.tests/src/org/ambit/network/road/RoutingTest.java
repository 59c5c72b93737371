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
import java.util.stream.Stream;
import org.ambit.foundation.Progress;
import org.ambit.foundation.Timetable;
import org.ambit.foundation.WeeklyHours;
import org.ambit.foundation.files.Cache;
import org.ambit.network.Pace;
import org.ambit.network.Travel;
import org.ambit.network.TravelByPeriod;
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
    HubLabels.Probe probe = travel.router(Pace.SIREN).labels().new Probe();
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
            travel.router(Pace.SIREN).labels().millis(start, end),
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
      double arrival = vehicle.driveTo(0, Pace.NORMAL, 1000);
      for (double minute = 1000; minute < arrival; minute += random.nextDouble(0.7)) {
        // Half way through a trip at half speed, a quarter of its time remains with the siren.
        assertEquals((arrival - minute) / 2, vehicle.minutesTo(0, Pace.SIREN, minute), MINUTES);
        assertTrue(
            travel.minutes(vehicle.place(minute), 0, Pace.SIREN) < 1000,
            "its place can be routed from");
      }
    }
  }

  /** All roads are driven at 30 km/h without siren, so that minutes tell the distance. */
  @ParameterizedTest
  @MethodSource("seeds")
  void vehicleThatIsSentElsewhereGoesOnFromWhereItIs(int seed) {
    Random random = new Random(seed);
    RoadNetwork roads = TestRoads.random(random, 4 + 3 * seed);
    List<TravelByRoad.Place> places =
        TestRoads.points(roads, random, 20).stream()
            .map(point -> new TravelByRoad.Place(at(0, 0), point))
            .toList();
    TravelByRoad.Driving driving =
        new TravelByRoad.Driving(
            30, OptionalDouble.empty(), arc -> 30 / roads.kmh(arc, Pace.NORMAL), true);
    Vehicle vehicle =
        new TravelByRoad(roads, places, 4, driving, Cache.NONE, Progress.NONE)
            .vehicles(1)
            .getFirst();
    vehicle.standAt(5);
    double minute = 0;
    for (int trip = 0; trip < 40; trip++) {
      int place = random.nextInt(places.size());
      double foreseen = vehicle.minutesTo(place, Pace.NORMAL, minute);
      double arrival = vehicle.driveTo(place, Pace.NORMAL, minute);
      double driven = foreseen * random.nextDouble(1.2);
      assertTrue(arrival - minute == 0 || Math.abs(arrival - minute - foreseen) < MINUTES);
      minute += driven;
      assertEquals(
          500 * Math.min(driven, foreseen), vehicle.metresDriven(minute), foreseen == 0 ? 400 : 1);
      if (arrival - minute > places.get(place).point().offRoadMetres() / 500) {
        assertEquals(arrival - minute, vehicle.minutesTo(place, Pace.NORMAL, minute), MINUTES);
      }
    }
  }

  /**
   * From minute 60 the 4 km street is driven at a quarter of its speed, and the way round is 10 km.
   */
  @Test
  void vehicleKeepsItsPlaceOnTheRoadWhenTheSpeedsChange() {
    RoadNetwork square =
        new TestRoads()
            .add(STREET, at(0, 0), at(4, 0))
            .add(STREET, at(4, 0), at(4, 3), at(0, 3), at(0, 0))
            .build();
    List<TravelByRoad.Place> ends =
        Stream.of(1, 0)
            .map(end -> new TravelByRoad.Place(at(0, 0), new RoadPoint(0, end, 0)))
            .toList();
    List<TravelByPeriod.Regime> regimes =
        Stream.of(1, 0.25)
            .map(
                speed ->
                    new TravelByRoad.Driving(
                        30,
                        OptionalDouble.empty(),
                        arc -> arc < 2 ? speed.doubleValue() : 1,
                        false))
            .map(
                driving ->
                    new TravelByPeriod.Regime(
                        new TravelByRoad(square, ends, 2, driving, Cache.NONE, Progress.NONE), 1))
            .toList();
    Travel travel =
        new TravelByPeriod(Timetable.of(List.of(WeeklyHours.parse("01:00-02:00"))), regimes);
    assertEquals(10, travel.minutesFrom(70, 1, 0, Pace.SIREN), MINUTES);
    Vehicle vehicle = travel.vehicles(1).getFirst();
    vehicle.standAt(1);
    assertEquals(60 + 0.75 * 20, vehicle.driveTo(0, Pace.NORMAL, 58), MINUTES);
    assertEquals(4, vehicle.minutesTo(1, Pace.SIREN, 60), MINUTES, "1 km back at 15 km/h");
    assertEquals(60 + 8, vehicle.driveTo(1, Pace.NORMAL, 60), MINUTES);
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
      assertEquals(2 + 8 + 1, vehicle.driveTo(0, Pace.NORMAL, 0), MINUTES);
      assertEquals(1 + 4 + 1, vehicle.minutesTo(0, Pace.SIREN, 1), MINUTES, "half way to the road");
      assertEquals(
          (first == STREET ? 1 : 3 + 10) + 2,
          vehicle.minutesTo(1, Pace.SIREN, 4),
          MINUTES,
          "1 km along");
      assertEquals(
          0.5 + (first == STREET ? 4 : 10) + 2,
          vehicle.minutesTo(1, Pace.SIREN, 10.5),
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
        List.of(EdgeAccess.THROUGH, EdgeAccess.DROPPED, EdgeAccess.DROPPED, EdgeAccess.DROPPED),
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
