package org.ambit.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.network.Location;
import org.ambit.network.Surface;
import org.ambit.network.road.EdgeAccess;
import org.ambit.network.road.Road;
import org.ambit.network.road.RoadClass;
import org.ambit.network.road.RoadNetwork;
import org.ambit.network.road.RoadNetworkBuilder;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snapround.SnapRoundingNoder;

/** Turns the plan's lines into a network with a junction wherever two cross. */
final class CityRoads {
  /** The city lies in the open Atlantic, so that nobody takes it for a real one. */
  private static final Location CENTRE = new Location(-30, 45);

  private static final double METRES_PER_DEGREE = Math.toRadians(Surface.EARTH_RADIUS_METRES);

  private record Piece(List<Coordinate> points, CityPlan.Street street) {}

  private CityRoads() {}

  static Location inDegrees(Coordinate point) {
    double east = point.x / (METRES_PER_DEGREE * StrictMath.cos(Math.toRadians(CENTRE.y())));
    return new Location(
        Math.rint((CENTRE.x() + east) * 1e6) / 1e6,
        Math.rint((CENTRE.y() + point.y / METRES_PER_DEGREE) * 1e6) / 1e6);
  }

  static Coordinate inMetres(Location location) {
    Location flat = Surface.GLOBE.flatten(location, CENTRE);
    return new Coordinate(flat.x(), flat.y());
  }

  static RoadNetwork of(CityPlan plan) {
    List<Piece> pieces = withoutStubs(cutAtCrossings(plan));
    RoadNetwork all = build(plan, pieces);
    return build(
        plan,
        IntStream.range(0, pieces.size())
            .filter(edge -> all.reach(edge) == EdgeAccess.THROUGH)
            .mapToObj(pieces::get)
            .toList());
  }

  private static List<Piece> cutAtCrossings(CityPlan plan) {
    SnapRoundingNoder noder = new SnapRoundingNoder(new PrecisionModel(1));
    noder.computeNodes(
        plan.streets().stream()
            .map(street -> new NodedSegmentString(street.points(), street))
            .toList());
    List<Piece> pieces = new ArrayList<>();
    for (Object noded : noder.getNodedSubstrings()) {
      if (noded instanceof SegmentString line && line.getData() instanceof CityPlan.Street street) {
        pieces.add(new Piece(List.of(line.getCoordinates()), street));
      }
    }
    return pieces;
  }

  /** Removes the short dead ends that are left where a street overshoots a junction. */
  private static List<Piece> withoutStubs(List<Piece> pieces) {
    Map<Coordinate, Long> ends =
        pieces.stream()
            .flatMap(piece -> Stream.of(piece.points.getFirst(), piece.points.getLast()))
            .collect(Collectors.groupingBy(point -> point, Collectors.counting()));
    return pieces.stream()
        .filter(
            piece -> {
              Coordinate first = piece.points.getFirst();
              Coordinate last = piece.points.getLast();
              return ends.get(first) > 1 && ends.get(last) > 1
                  || first.distance(last) > 10 * CityPlan.OVERSHOOT;
            })
        .toList();
  }

  private static RoadNetwork build(CityPlan plan, List<Piece> pieces) {
    RoadNetworkBuilder builder = new RoadNetworkBuilder("Synthetic roads");
    for (Piece piece : pieces) {
      CityPlan.Street street = piece.street;
      Road.Speeds speeds = new Road.Speeds(1.2 * street.kmh(), street.kmh());
      boolean bridge =
          street.roadClass().compareTo(RoadClass.TERTIARY) < 0
              && piece.points.stream().anyMatch(plan::isOverRiver);
      builder.add(
          id(piece.points.getFirst()),
          id(piece.points.getLast()),
          piece.points.stream().map(CityRoads::inDegrees).toList(),
          new Road(
              street.roadClass(),
              bridge ? Set.of(Road.Trait.BRIDGE) : Set.of(),
              speeds,
              street.oneWay() ? Road.Speeds.CLOSED : speeds));
    }
    return builder.build();
  }

  private static long id(Coordinate junction) {
    return Math.round(junction.x) * 1_000_003 + Math.round(junction.y);
  }
}
