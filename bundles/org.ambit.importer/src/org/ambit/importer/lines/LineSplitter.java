package org.ambit.importer.lines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ambit.network.Location;
import org.ambit.network.Surface;
import org.ambit.network.road.Road;
import org.ambit.network.road.RoadNetworkBuilder;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Cuts lines into edges. Lines meet at the points that they share, and where one ends within 2 m of
 * another. Lines that only cross do not, for one may be a bridge.
 */
final class LineSplitter {
  private static final double REACH_METRES = 2;
  private static final double METRES_PER_DEGREE = Math.toRadians(Surface.EARTH_RADIUS_METRES);

  /** A line in degrees, whose list of points can be changed. */
  record Way(List<Location> points, Road road) {}

  private record Stretch(Way way, Location from, Location to) {}

  private LineSplitter() {}

  /**
   * Packs a point into one number, after rounding its coordinates to about a centimetre. Points
   * with the same id count as one.
   */
  static long id(Location point) {
    return Math.round(point.x() * 1e7) << 32 ^ Math.round(point.y() * 1e7) & 0xffffffffL;
  }

  static void addEdges(List<Way> ways, RoadNetworkBuilder builder) {
    joinLooseEnds(ways);
    long[] ids = sortedIds(ways);
    for (Way way : ways) {
      for (int start = 0, end = 1; end < way.points.size(); end++) {
        if (end + 1 == way.points.size() || isShared(ids, way.points.get(end))) {
          builder.add(
              id(way.points.get(start)),
              id(way.points.get(end)),
              way.points.subList(start, end + 1),
              way.road);
          start = end;
        }
      }
    }
  }

  private static long[] sortedIds(List<Way> ways) {
    return ways.stream()
        .flatMap(way -> way.points.stream())
        .mapToLong(LineSplitter::id)
        .sorted()
        .toArray();
  }

  private static boolean isShared(long[] ids, Location point) {
    int at = Arrays.binarySearch(ids, id(point));
    return at > 0 && ids[at - 1] == ids[at] || at + 1 < ids.length && ids[at + 1] == ids[at];
  }

  private static void joinLooseEnds(List<Way> ways) {
    long[] ids = sortedIds(ways);
    STRtree index = new STRtree();
    for (Way way : ways) {
      Envelope bounds = new Envelope();
      way.points.forEach(point -> bounds.expandToInclude(point.x(), point.y()));
      index.insert(bounds, way);
    }
    for (Way way : ways) {
      for (Location end : List.of(way.points.getFirst(), way.points.getLast())) {
        if (!isShared(ids, end)) {
          nearest(index, way, end).ifPresent(stretch -> join(stretch, end));
        }
      }
    }
  }

  private static Optional<Stretch> nearest(STRtree index, Way own, Location end) {
    Envelope around = new Envelope(new Coordinate(end.x(), end.y()));
    double degrees = REACH_METRES / METRES_PER_DEGREE;
    around.expandBy(degrees / StrictMath.cos(Math.toRadians(end.y())), degrees);
    List<Stretch> near = new ArrayList<>();
    index.query(
        around,
        item -> {
          Way way = (Way) item;
          for (int i = 1; way != own && i < way.points.size(); i++) {
            Location from = way.points.get(i - 1);
            Location to = way.points.get(i);
            if (around.intersects(new Envelope(from.x(), to.x(), from.y(), to.y()))) {
              near.add(new Stretch(way, from, to));
            }
          }
        });
    return near.stream()
        .filter(stretch -> metres(stretch, end) <= REACH_METRES)
        .min(Comparator.comparingDouble(stretch -> metres(stretch, end)));
  }

  private static double metres(Stretch stretch, Location point) {
    Location from = Surface.GLOBE.flatten(stretch.from, point);
    Location to = Surface.GLOBE.flatten(stretch.to, point);
    return new LineSegment(from.x(), from.y(), to.x(), to.y()).distance(new Coordinate(0, 0));
  }

  /** Bends the other line through the loose end. */
  private static void join(Stretch stretch, Location end) {
    if (id(stretch.from) != id(end) && id(stretch.to) != id(end)) {
      stretch.way.points.add(
          Collections.indexOfSubList(stretch.way.points, List.of(stretch.from, stretch.to)) + 1,
          end);
    }
  }
}
