package org.ambit.network.road;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.ambit.foundation.Progress;
import org.ambit.foundation.files.Cache;
import org.ambit.network.Location;
import org.ambit.network.Surface;

/** Small networks on the equator, laid out in kilometres. */
final class TestRoads {
  static final Road.Speeds SIXTY = new Road.Speeds(60, 30);
  static final Road STREET = new Road(RoadClass.RESIDENTIAL, Set.of(), SIXTY, SIXTY);
  static final Road ONE_WAY = new Road(RoadClass.RESIDENTIAL, Set.of(), SIXTY, Road.Speeds.CLOSED);

  private final RoadNetworkBuilder builder = new RoadNetworkBuilder("Synthetic roads");

  static Location at(double eastKm, double northKm) {
    double kmPerDegree = Math.toRadians(Surface.EARTH_RADIUS_METRES) / 1000;
    return new Location(eastKm / kmPerDegree, northKm / kmPerDegree);
  }

  /** Roads meet where their ends coincide. */
  TestRoads add(Road road, Location... shape) {
    builder.add(shape[0].hashCode(), shape[shape.length - 1].hashCode(), List.of(shape), road);
    return this;
  }

  RoadNetwork build() {
    return builder.build();
  }

  /** A tangle with one-way and private roads, loops, parallel roads, islands and traps. */
  static RoadNetwork random(Random random, int junctions) {
    List<Location> points =
        Stream.generate(() -> at(random.nextDouble(5), random.nextDouble(5)))
            .limit(junctions)
            .toList();
    RoadNetworkBuilder roads = new RoadNetworkBuilder("");
    roads.add(0, 1, points.subList(0, 2), STREET);
    for (int edge = 0; edge < 1.7 * junctions; edge++) {
      int from = random.nextInt(junctions);
      int to = Math.floorMod(from + random.nextInt(-6, 7), junctions);
      int kind = random.nextInt(5);
      Road road =
          new Road(
              RoadClass.RESIDENTIAL,
              random.nextInt(5) == 0 ? Set.of(Road.Trait.PRIVATE) : Set.of(),
              kind == 0 ? Road.Speeds.CLOSED : speeds(random),
              kind == 1 ? Road.Speeds.CLOSED : speeds(random));
      roads.add(
          from,
          to,
          List.of(points.get(from), at(random.nextDouble(5), random.nextDouble(5)), points.get(to)),
          road);
    }
    return roads.build();
  }

  private static Road.Speeds speeds(Random random) {
    return new Road.Speeds(random.nextInt(40, 120), random.nextInt(20, 40));
  }

  /** Points on usable edges, a fifth of them at an end. */
  static List<RoadPoint> points(RoadNetwork roads, Random random, int count) {
    return random
        .ints(0, roads.edgeCount())
        .filter(edge -> roads.reach(edge) != EdgeAccess.DROPPED)
        .limit(count)
        .mapToObj(
            edge ->
                new RoadPoint(
                    edge,
                    random.nextInt(5) == 0 ? random.nextInt(2) : random.nextDouble(),
                    random.nextInt(2) * random.nextDouble(200)))
        .toList();
  }

  /** Off the road, vehicles make 30 km/h. */
  static TravelByRoad travel(
      RoadNetwork roads, List<RoadPoint> points, int sites, OptionalDouble noSirenSpeed) {
    return new TravelByRoad(
        roads,
        points.stream().map(point -> new TravelByRoad.Place(at(0, 0), point)).toList(),
        sites,
        new TravelByRoad.Driving(30, noSirenSpeed),
        Cache.NONE,
        Progress.NONE);
  }
}
