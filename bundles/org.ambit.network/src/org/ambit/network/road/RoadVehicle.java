package org.ambit.network.road;

import org.ambit.network.Pace;
import org.ambit.network.Vehicle;

/**
 * A vehicle that follows the fastest route to a station. It is moved only when asked where it is,
 * and can turn round at once on a two-way road.
 */
final class RoadVehicle implements Vehicle {
  private final TravelByRoad travel;
  private final TimedGraph graph;
  private final HubLabels.Probe probe;

  private int origin;
  private int destination;
  private double departure;
  private double arrival;
  private double joinsRoad;
  private double leavesRoad;

  // The leg under way: part of an edge between two fractions, ending at a vertex or at the station.
  private int edge;
  private double legFrom;
  private double legTo;
  private double legStarts;
  private double legEnds;
  private int legVertex;

  // Where it was last found.
  private double fraction;
  private double offRoadMetres;

  RoadVehicle(TravelByRoad travel, HubLabels.Probe probe) {
    this.travel = travel;
    this.graph = travel.normal.graph;
    this.probe = probe;
  }

  @Override
  public void standAt(int place) {
    destination = place;
    arrival = Double.NEGATIVE_INFINITY;
  }

  @Override
  public double driveTo(int station, double minute) {
    origin = destination;
    destination = station;
    departure = minute;
    arrival = minute + travel.minutes(origin, station, Pace.NORMAL);
    RoadPoint start = travel.point(origin);
    RouteTree routes = travel.towards(station);
    int roadMillis = routes.millis(start);
    joinsRoad = minute + travel.normal.minutes(0, start.offRoadMetres());
    leavesRoad = joinsRoad + roadMillis / TimedGraph.MILLIS_PER_MINUTE;
    edge = start.edge();
    legFrom = start.fraction();
    legStarts = joinsRoad;
    if (graph.millisWithin(edge, legFrom, routes.root) == roadMillis) {
      endLegAtStation(routes);
    } else {
      int arc = routes.millisVia(2 * edge, start) == roadMillis ? 2 * edge : 2 * edge + 1;
      endLegAt(routes, arc, graph.vertexAfter(arc));
    }
    return arrival;
  }

  @Override
  public double sirenMinutesTo(int place, double minute) {
    if (minute >= arrival || minute == departure) {
      return travel.minutes(place(minute), place, Pace.SIREN);
    }
    moveTo(minute);
    RoadPoint target = travel.point(place);
    return travel.siren.minutes(
        probe.millis(edge, fraction, target), offRoadMetres + target.offRoadMetres());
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
    // The nearer junction, unless the vehicle could not turn back to it.
    int arc = legTo > legFrom ? 2 * edge : 2 * edge + 1;
    boolean nearerTail = (arc % 2 == 0 ? fraction : 1 - fraction) < 0.5;
    return travel.placeOfJunction(
        nearerTail && travel.roads.isOpen(arc ^ 1)
            ? travel.roads.tail(arc)
            : travel.roads.head(arc));
  }

  private void moveTo(double minute) {
    RouteTree routes = travel.towards(destination);
    if (minute >= leavesRoad) {
      edge = routes.root.edge();
      fraction = routes.root.fraction();
      offRoadMetres = routes.root.offRoadMetres() * (minute - leavesRoad) / (arrival - leavesRoad);
    } else if (minute <= joinsRoad) {
      fraction = legFrom;
      offRoadMetres =
          travel.point(origin).offRoadMetres() * (joinsRoad - minute) / (joinsRoad - departure);
    } else {
      while (minute > legEnds) {
        startNextLeg(routes);
      }
      fraction = legFrom + (legTo - legFrom) * (minute - legStarts) / (legEnds - legStarts);
      offRoadMetres = 0;
    }
  }

  private void startNextLeg(RouteTree routes) {
    legStarts = legEnds;
    int link = routes.nextLink(legVertex);
    if (link == RouteTree.AT_ROOT) {
      edge = routes.root.edge();
      boolean forward =
          graph.vertexBefore(2 * edge) == legVertex
              && graph.millisBefore(2 * edge, routes.root.fraction()) == routes.millis(legVertex);
      legFrom = forward ? 0 : 1;
      endLegAtStation(routes);
    } else if (graph.forward.arc()[link] == TimedGraph.NO_ARC) {
      legVertex = graph.forward.target()[link];
    } else {
      int arc = graph.forward.arc()[link];
      edge = arc / 2;
      legFrom = arc % 2;
      endLegAt(routes, arc, graph.forward.target()[link]);
    }
  }

  private void endLegAt(RouteTree routes, int arc, int vertex) {
    legTo = 1 - arc % 2;
    legVertex = vertex;
    legEnds = leavesRoad - routes.millis(vertex) / TimedGraph.MILLIS_PER_MINUTE;
  }

  private void endLegAtStation(RouteTree routes) {
    legTo = routes.root.fraction();
    legEnds = leavesRoad;
  }
}
