package org.ambit.network.road;

import java.util.Arrays;
import java.util.List;
import org.ambit.network.Location;
import org.ambit.network.Surface;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.ItemBoundable;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the nearest point on a usable road. Safe to share between threads. */
public final class Snapper {
  /** Coordinates are stored to about a centimetre, so a point this near a junction is on it. */
  private static final double SAME_POINT_METRES = 0.05;

  /** A call this near a tunnel's line is taken to be in it rather than above it. */
  private static final double IN_TUNNEL_METRES = 5;

  /**
   * A penalty in metres that is added to the distance of an unsuitable road. It exceeds any
   * distance on the map, so such a road is chosen only if there is no other.
   */
  private static final double LAST_RESORT = 1e9;

  private static final Coordinate[] NO_POINTS = {};

  private final RoadNetwork roads;
  private final STRtree index = new STRtree(4);

  /**
   * An edge's shape in the Mercator projection. That projection keeps angles, so over short
   * distances the nearest point on the map is also the nearest on the ground.
   */
  private final class Line {
    final int edge;

    /** The projected points, which are worked out when a query first needs them. */
    private volatile Coordinate[] points = NO_POINTS;

    Line(int edge) {
      this.edge = edge;
    }

    Coordinate[] points() {
      if (points == NO_POINTS) {
        List<Location> shape = roads.shape(edge);
        Coordinate[] projected = new Coordinate[shape.size()];
        Arrays.setAll(projected, i -> mercator(shape.get(i)));
        points = projected;
      }
      return points;
    }

    double distance(int segment, Coordinate point) {
      return Distance.pointToSegment(point, points()[segment], points()[segment + 1]);
    }

    int nearestSegment(Coordinate point) {
      int nearest = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < points().length - 1; i++) {
        double distance = distance(i, point);
        if (distance < least) {
          least = distance;
          nearest = i;
        }
      }
      return nearest;
    }
  }

  /**
   * Indexes the roads. The network must have at least one edge that is not {@link
   * EdgeAccess#DROPPED}.
   */
  public Snapper(RoadNetwork roads) {
    this.roads = roads;
    for (int edge = 0; edge < roads.edgeCount(); edge++) {
      if (roads.reach(edge) != EdgeAccess.DROPPED) {
        double west = Double.POSITIVE_INFINITY;
        double east = Double.NEGATIVE_INFINITY;
        double south = west;
        double north = east;
        for (Location point : roads.shape(edge)) {
          west = Math.min(west, point.x());
          east = Math.max(east, point.x());
          south = Math.min(south, point.y());
          north = Math.max(north, point.y());
        }
        index.insert(
            new Envelope(mercator(new Location(west, south)), mercator(new Location(east, north))),
            new Line(edge));
      }
    }
    index.build();
  }

  /**
   * Snaps a station or hospital to the roads. It avoids motorways, bridges, tunnels and ferries,
   * since no building has its entrance on those.
   */
  public RoadPoint site(Location location) {
    return snap(location, true);
  }

  /** The longitude and latitude at which a station or hospital would join the roads. */
  public Location siteOnRoad(Location location) {
    RoadPoint point = site(location);
    return roads.along(point.edge(), point.fraction());
  }

  /** Snaps a call to the roads. Unlike a station, a call may be on a motorway or a bridge. */
  public RoadPoint call(Location location) {
    return snap(location, false);
  }

  private RoadPoint snap(Location location, boolean site) {
    Coordinate point = mercator(location);
    double scale = StrictMath.cos(Math.toRadians(location.y()));
    Line nearest =
        (Line)
            index.nearestNeighbour(
                new Envelope(point),
                point,
                (a, b) -> {
                  Line line = lineOf(a, b);
                  double distance = line.distance(line.nearestSegment(point), point);
                  return distance + penalty(line.edge, site, distance * scale);
                });
    int segment = nearest.nearestSegment(point);
    double along =
        new LineSegment(nearest.points()[segment], nearest.points()[segment + 1])
            .segmentFraction(point);
    return onEdge(nearest.edge, segment, along, location);
  }

  private static Line lineOf(ItemBoundable a, ItemBoundable b) {
    return (Line) (a.getItem() instanceof Line ? a : b).getItem();
  }

  private double penalty(int edge, boolean site, double metres) {
    boolean unsuitable =
        roads.roadClass(edge) == RoadClass.FERRY
            || roads.has(edge, Road.Trait.TUNNEL) && (site || metres > IN_TUNNEL_METRES)
            || site
                && (roads.roadClass(edge) == RoadClass.MOTORWAY
                    || roads.has(edge, Road.Trait.BRIDGE));
    // At a junction of a public and a private road, the public one wins.
    return (unsuitable ? LAST_RESORT : 0)
        + (roads.reach(edge) == EdgeAccess.ACCESS ? SAME_POINT_METRES : 0);
  }

  private RoadPoint onEdge(int edge, int segment, double along, Location location) {
    List<Location> shape = roads.shape(edge);
    double before = 0;
    double length = 0;
    for (int i = 0; i < shape.size() - 1; i++) {
      double metres = Surface.GLOBE.metres(shape.get(i), shape.get(i + 1));
      before = i == segment ? length + along * metres : before;
      length += metres;
    }
    double fraction =
        before < SAME_POINT_METRES ? 0 : length - before < SAME_POINT_METRES ? 1 : before / length;
    double offRoad =
        Surface.GLOBE.metres(location, shape.get(segment).towards(shape.get(segment + 1), along));
    return new RoadPoint(edge, fraction, offRoad < SAME_POINT_METRES ? 0 : offRoad);
  }

  private static Coordinate mercator(Location location) {
    double latitude = Math.toRadians(Math.clamp(location.y(), -89, 89));
    return new Coordinate(
        Surface.EARTH_RADIUS_METRES * Math.toRadians(location.x()),
        Surface.EARTH_RADIUS_METRES * StrictMath.log(StrictMath.tan(Math.PI / 4 + latitude / 2)));
  }
}
