package org.ambit.network.road;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.Progress;
import org.ambit.foundation.files.Cache;
import org.ambit.network.Location;
import org.ambit.network.Pace;
import org.ambit.network.Surface;
import org.ambit.network.Travel;
import org.ambit.network.Vehicle;

/**
 * Travel by the fastest route on a road network.
 *
 * <p>Places are numbered in three runs: the sites (stations and hospitals), then the other given
 * places, then the network's junctions, which stand for where moving vehicles are. Times between a
 * site and a given place are tabulated beforehand from shortest-path trees. Most other times come
 * from {@link HubLabels}.
 */
public final class TravelByRoad implements Travel {
  /**
   * How fast ambulances drive.
   *
   * @param noSirenSpeed the speed without siren, as a fraction of the speed with it; if empty, each
   *     road's normal speed applies
   * @param speedOfArc for each arc, a factor on both its speeds
   * @param respondsWithoutSiren whether some calls are answered without siren, in which case those
   *     trips are indexed beforehand too
   */
  public record Driving(
      double offRoadKmh,
      OptionalDouble noSirenSpeed,
      IntToDoubleFunction speedOfArc,
      boolean respondsWithoutSiren) {
    public Driving(double offRoadKmh, OptionalDouble noSirenSpeed) {
      this(offRoadKmh, noSirenSpeed, arc -> 1, false);
    }
  }

  /** A station, hospital or point of demand, and where it meets the roads. */
  public record Place(Location location, RoadPoint point) {}

  final RoadNetwork roads;
  private final Router siren;
  private final Router normal;
  private final List<Place> places;
  private final int siteCount;
  private final RoadPoint[] points;
  private final RouteTree[] towardsSite;

  /** Minutes, indexed as [place][site] like the other three tables. */
  private final double[][] sirenFromSite;

  private final double[][] sirenToSite;
  private final double[][] normalToSite;

  /** Empty unless some calls are answered without siren. */
  private final double[][] normalFromSite;

  public TravelByRoad(
      RoadNetwork roads,
      List<Place> places,
      int siteCount,
      Driving driving,
      Cache cache,
      Progress progress) {
    this.roads = roads;
    this.places = List.copyOf(places);
    this.siteCount = siteCount;
    OptionalDouble factor = driving.noSirenSpeed();
    IntToDoubleFunction speed = driving.speedOfArc();
    siren =
        new Router(
            roads,
            arc -> speed.applyAsDouble(arc) * roads.kmh(arc, Pace.SIREN),
            driving.offRoadKmh(),
            cache,
            progress);
    normal =
        new Router(
            roads,
            arc -> speed.applyAsDouble(arc) * kmhWithoutSiren(roads, arc, factor),
            driving.offRoadKmh() * factor.orElse(1),
            cache,
            progress);
    points = withJunctions(roads, places);
    towardsSite = new RouteTree[siteCount];
    sirenFromSite = new double[places.size()][siteCount];
    sirenToSite = new double[places.size()][siteCount];
    normalToSite = new double[places.size()][siteCount];
    normalFromSite = new double[driving.respondsWithoutSiren() ? places.size() : 0][siteCount];
    siren.labels();
    if (driving.respondsWithoutSiren()) {
      normal.labels();
    }
    AtomicInteger done = new AtomicInteger();
    IntStream.range(0, siteCount)
        .parallel()
        .forEach(
            site -> {
              tabulate(site);
              progress.step(
                  "Routing from stations and hospitals",
                  (double) done.incrementAndGet() / siteCount);
            });
  }

  private static double kmhWithoutSiren(RoadNetwork roads, int arc, OptionalDouble noSirenSpeed) {
    return noSirenSpeed.isPresent()
        ? roads.kmh(arc, Pace.SIREN) * noSirenSpeed.getAsDouble()
        : roads.kmh(arc, Pace.NORMAL);
  }

  private static RoadPoint[] withJunctions(RoadNetwork roads, List<Place> places) {
    RoadPoint[] points = new RoadPoint[places.size() + roads.junctionCount()];
    for (int place = 0; place < places.size(); place++) {
      points[place] = places.get(place).point();
    }
    // Later passes overwrite earlier ones, so each junction gets a point on its most usable edge.
    for (EdgeAccess reach : List.of(EdgeAccess.DROPPED, EdgeAccess.ACCESS, EdgeAccess.THROUGH)) {
      for (int arc = 0; arc < 2 * roads.edgeCount(); arc++) {
        if (roads.reach(arc / 2) == reach) {
          points[places.size() + roads.tail(arc)] = new RoadPoint(arc / 2, arc % 2, 0);
        }
      }
    }
    return points;
  }

  private void tabulate(int site) {
    RoadPoint door = points[site];
    RouteTree out = RouteTree.from(siren.graph, door);
    RouteTree in = RouteTree.towards(siren.graph, door);
    towardsSite[site] = RouteTree.forDriving(normal.graph, door);
    for (int place = 0; place < places.size(); place++) {
      RoadPoint point = points[place];
      sirenFromSite[place][site] = siren.minutes(door, point, out.millis(point));
      sirenToSite[place][site] = siren.minutes(point, door, in.millis(point));
      normalToSite[place][site] = normal.minutes(point, door, towardsSite[site].millis(point));
    }
    if (normalFromSite.length > 0) {
      RouteTree slowly = RouteTree.from(normal.graph, door);
      for (int place = 0; place < places.size(); place++) {
        normalFromSite[place][site] =
            normal.minutes(door, points[place], slowly.millis(points[place]));
      }
    }
  }

  @Override
  public double minutes(int from, int to, Pace pace) {
    double[][] fromSite = pace == Pace.SIREN ? sirenFromSite : normalFromSite;
    if (from < siteCount && to < fromSite.length) {
      return fromSite[to][from];
    }
    if (to < siteCount && from < sirenToSite.length) {
      return (pace == Pace.SIREN ? sirenToSite : normalToSite)[from][to];
    }
    return hasTreeTowards(to, pace)
        ? normal.minutes(points[from], points[to], towardsSite[to].millis(points[from]))
        : router(pace).minutes(points[from], points[to]);
  }

  @Override
  public Optional<Location> position(int place) {
    Location location;
    if (place < places.size()) {
      location = places.get(place).location();
    } else {
      List<Location> shape = roads.shape(points[place].edge());
      location = points[place].fraction() == 0 ? shape.getFirst() : shape.getLast();
    }
    return Optional.of(Surface.GLOBE.flatten(location, places.getFirst().location()));
  }

  /** The point at a fraction of an edge's length, on the same flat map as the places. */
  Location position(int edge, double fraction) {
    return Surface.GLOBE.flatten(roads.along(edge, fraction), places.getFirst().location());
  }

  @Override
  public List<Vehicle> vehicles(int count) {
    HubLabels.Probe probe = siren.labels().new Probe();
    Map<Pace, HubLabels.Probe> others = new EnumMap<>(Pace.class);
    Function<Pace, HubLabels.Probe> probes =
        pace ->
            pace == Pace.SIREN
                ? probe
                : others.computeIfAbsent(pace, any -> normal.labels().new Probe());
    SiteDistances distances = new SiteDistances(siteCount);
    return Stream.<Vehicle>generate(() -> new RoadVehicle(this, probes, distances))
        .limit(count)
        .toList();
  }

  RoadPoint point(int place) {
    return points[place];
  }

  int placeOfJunction(int junction) {
    return places.size() + junction;
  }

  Router router(Pace pace) {
    return pace == Pace.SIREN ? siren : normal;
  }

  boolean hasTreeTowards(int place, Pace pace) {
    return pace == Pace.NORMAL && place < siteCount;
  }

  Routes towards(int site) {
    return towardsSite[site];
  }
}
