package org.ambit.network.road;

import java.util.Optional;
import java.util.function.Function;
import org.ambit.network.Location;
import org.ambit.network.Pace;
import org.ambit.network.Vehicle;

/**
 * A vehicle that follows the fastest route, and can turn round at once on a two-way road.
 *
 * <p>A trip has three parts: off the road from the start to the nearest edge, along the roads, and
 * off the road again to the destination. The road part is a series of legs, one for each edge. The
 * route is never stored. When asked where it is, the vehicle walks forward from its current leg,
 * asking its {@link Routes} for each next link. That is why the minutes passed to it must not
 * decrease.
 */
final class RoadVehicle implements Vehicle {
  private final TravelByRoad travel;
  private final Function<Pace, HubLabels.Probe> probes;
  private final SiteDistances distances;
  private Routes routes;

  /** Whether the trip is one whose length {@link #distances} remembers. */
  private boolean betweenSites;

  /** The point at which the trip began. */
  private RoadPoint start;

  /** The place that best stands for {@link #start}. */
  private int origin;

  /** Whether the trip began exactly at {@link #origin}, rather than on the way somewhere. */
  private boolean fromPlace;

  private int destination;
  private double departure;
  private double arrival;

  /** The minute at which the road part of the trip begins. It ends at {@link #leavesRoad}. */
  private double joinsRoad;

  private double leavesRoad;

  // The current leg: the part of an edge between two fractions of its length, and the minutes at
  // which it starts and ends. It ends at legVertex, or at the destination's point on the road.
  private int legEdge;
  private double legFrom;
  private double legTo;
  private double legStarts;
  private double legEnds;
  private int legVertex;
  private double metresBeforeLeg;

  // The position that moveTo last worked out.
  private int edge;
  private double fraction;
  private double offRoadMetres;

  RoadVehicle(
      TravelByRoad travel, Function<Pace, HubLabels.Probe> probes, SiteDistances distances) {
    this.distances = distances;
    this.travel = travel;
    this.probes = probes;
    routes = travel.towards(0);
    start = routes.root;
  }

  @Override
  public void standAt(int place) {
    destination = place;
    arrival = Double.NEGATIVE_INFINITY;
  }

  /**
   * If the other vehicle is between places, this one stands at its point as if on a trip that never
   * departs.
   */
  @Override
  public void standWith(Vehicle other, double minute) {
    RoadVehicle moving = (RoadVehicle) other;
    if (moving.isAtPlace(minute)) {
      standAt(moving.place(minute));
    } else {
      origin = moving.place(minute);
      start = moving.point(minute);
      fromPlace = false;
      departure = Double.POSITIVE_INFINITY;
      joinsRoad = departure;
      leavesRoad = departure;
      arrival = departure;
    }
  }

  private boolean isAtPlace(double minute) {
    return minute >= arrival || minute <= departure && fromPlace;
  }

  private RoadPoint point(double minute) {
    if (isAtPlace(minute)) {
      return travel.point(place(minute));
    }
    moveTo(minute);
    return new RoadPoint(edge, fraction, offRoadMetres);
  }

  @Override
  public double driveTo(int place, Pace pace, double minute) {
    boolean atPlace = isAtPlace(minute);
    int here = place(minute);
    start = point(minute);
    origin = here;
    fromPlace = atPlace;
    betweenSites = atPlace && pace == Pace.NORMAL && distances.areSites(origin, place);
    routes =
        travel.hasTreeTowards(place, pace)
            ? travel.towards(place)
            : probes.apply(pace).towards(travel.point(place));
    Router router = travel.router(pace);
    int roadMillis = routes.millis(start);
    destination = place;
    departure = minute;
    arrival = minute + router.minutes(start, routes.root, roadMillis);
    joinsRoad = minute + router.minutes(0, start.offRoadMetres());
    leavesRoad = joinsRoad + roadMillis / TimedGraph.MILLIS_PER_MINUTE;
    legEdge = start.edge();
    legFrom = start.fraction();
    legStarts = joinsRoad;
    metresBeforeLeg = 0;
    if (routes.graph.millisWithin(legEdge, legFrom, routes.root) == roadMillis) {
      endLegAtRoot();
    } else {
      int arc = routes.millisVia(2 * legEdge, start) == roadMillis ? 2 * legEdge : 2 * legEdge + 1;
      endLegAt(arc, routes.graph.vertexAfter(arc));
    }
    return arrival;
  }

  @Override
  public double minutesTo(int place, Pace pace, double minute) {
    if (isAtPlace(minute)) {
      return travel.minutes(place(minute), place, pace);
    }
    moveTo(minute);
    RoadPoint target = travel.point(place);
    int millis =
        travel.hasTreeTowards(place, pace)
            ? travel.towards(place).millis(new RoadPoint(edge, fraction, 0))
            : probes.apply(pace).millis(edge, fraction, target);
    return travel.router(pace).minutes(millis, offRoadMetres + target.offRoadMetres());
  }

  @Override
  public int place(double minute) {
    if (minute >= arrival || minute > leavesRoad) {
      return destination;
    }
    if (minute <= joinsRoad) {
      return origin;
    }
    moveTo(minute);
    // Use the nearer end of the edge, unless that lies behind the vehicle on a one-way road.
    int arc = legTo > legFrom ? 2 * legEdge : 2 * legEdge + 1;
    boolean nearerTail = (arc % 2 == 0 ? fraction : 1 - fraction) < 0.5;
    return travel.placeOfJunction(
        nearerTail && travel.roads.isOpen(arc ^ 1)
            ? travel.roads.tail(arc)
            : travel.roads.head(arc));
  }

  @Override
  public Optional<Location> position(double minute) {
    if (isAtPlace(minute)) {
      return travel.position(place(minute));
    }
    moveTo(minute);
    Location onRoad = travel.position(edge, fraction);
    int door = minute >= leavesRoad ? destination : origin;
    double whole = travel.point(door).offRoadMetres();
    return travel
        .position(door)
        .map(at -> onRoad.towards(at, whole > 0 ? offRoadMetres / whole : 0));
  }

  @Override
  public double metresDriven(double minute) {
    if (minute <= departure || arrival <= departure) {
      return 0;
    }
    if (!betweenSites || minute < arrival) {
      return walkedMetres(minute);
    }
    if (Double.isNaN(distances.get(origin, destination))) {
      distances.put(origin, destination, walkedMetres(minute));
    }
    return distances.get(origin, destination);
  }

  private double walkedMetres(double minute) {
    moveTo(Math.min(minute, arrival));
    if (minute < joinsRoad) {
      return start.offRoadMetres() - offRoadMetres;
    }
    walkTo(Math.min(minute, leavesRoad));
    return start.offRoadMetres()
        + metresBeforeLeg
        + legMetres(minute >= leavesRoad ? legTo : fraction)
        + offRoadMetres;
  }

  private double legMetres(double until) {
    return Math.abs(until - legFrom) * travel.roads.metres(legEdge);
  }

  /**
   * Sets {@link #edge}, {@link #fraction} and {@link #offRoadMetres} to the position at this
   * minute.
   */
  private void moveTo(double minute) {
    if (minute >= leavesRoad && minute > departure) {
      edge = routes.root.edge();
      fraction = routes.root.fraction();
      offRoadMetres =
          routes.root.offRoadMetres()
              * (minute >= arrival ? 1 : (minute - leavesRoad) / (arrival - leavesRoad));
    } else if (minute <= joinsRoad) {
      edge = start.edge();
      fraction = start.fraction();
      offRoadMetres =
          start.offRoadMetres()
              * (minute <= departure ? 1 : (joinsRoad - minute) / (joinsRoad - departure));
    } else {
      walkTo(minute);
      edge = legEdge;
      fraction = legFrom + (legTo - legFrom) * (minute - legStarts) / (legEnds - legStarts);
      offRoadMetres = 0;
    }
  }

  /** Advances along the route to the leg that is under way at this minute. */
  private void walkTo(double minute) {
    TimedGraph graph = routes.graph;
    while (minute > legEnds) {
      int link = routes.nextLink(legVertex);
      if (link != Routes.AT_ROOT && graph.forward.arc()[link] == TimedGraph.NO_ARC) {
        legVertex = graph.forward.target()[link];
        continue;
      }
      metresBeforeLeg += legMetres(legTo);
      legStarts = legEnds;
      if (link == Routes.AT_ROOT) {
        legEdge = routes.root.edge();
        boolean forward =
            graph.vertexBefore(2 * legEdge) == legVertex
                && graph.millisBefore(2 * legEdge, routes.root.fraction())
                    == routes.millis(legVertex);
        legFrom = forward ? 0 : 1;
        endLegAtRoot();
      } else {
        int arc = graph.forward.arc()[link];
        legEdge = arc / 2;
        legFrom = arc % 2;
        endLegAt(arc, graph.forward.target()[link]);
      }
    }
  }

  private void endLegAt(int arc, int vertex) {
    legTo = 1 - arc % 2;
    legVertex = vertex;
    legEnds = leavesRoad - routes.millis(vertex) / TimedGraph.MILLIS_PER_MINUTE;
  }

  private void endLegAtRoot() {
    legTo = routes.root.fraction();
    legEnds = leavesRoad;
  }
}
