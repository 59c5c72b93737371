package org.ambit.network.road;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import org.ambit.network.Pace;

/**
 * The reference for routing, on the bare network in floating point. A state is a junction and a
 * phase: leaving by access roads, on through roads, or entering by access roads.
 */
record PlainDijkstra(RoadNetwork roads, Pace pace) {
  private record Visit(double minutes, int junction, int phase) {}

  double minutes(RoadPoint from, RoadPoint to) {
    if (from.equals(to)) {
      return 0;
    }
    double best = Double.POSITIVE_INFINITY;
    if (from.edge() == to.edge()) {
      best =
          part(
              2 * from.edge() + (to.fraction() < from.fraction() ? 1 : 0),
              Math.abs(to.fraction() - from.fraction()));
    }
    PriorityQueue<Visit> queue = new PriorityQueue<>(Comparator.comparingDouble(Visit::minutes));
    queue.add(
        new Visit(part(2 * from.edge(), 1 - from.fraction()), roads.head(2 * from.edge()), 0));
    queue.add(
        new Visit(part(2 * from.edge() + 1, from.fraction()), roads.tail(2 * from.edge()), 0));
    Set<List<Integer>> settled = new HashSet<>();
    while (!queue.isEmpty()) {
      Visit visit = queue.remove();
      if (visit.minutes < best && settled.add(List.of(visit.junction, visit.phase))) {
        for (int arc = 0; arc < 2 * roads.edgeCount(); arc++) {
          if (roads.tail(arc) == visit.junction) {
            if (arc / 2 == to.edge()) {
              best =
                  Math.min(
                      best,
                      visit.minutes + part(arc, arc % 2 == 0 ? to.fraction() : 1 - to.fraction()));
            }
            follow(visit, arc).ifPresent(queue::add);
          }
        }
      }
    }
    return best + (from.offRoadMetres() + to.offRoadMetres()) / 500;
  }

  private Optional<Visit> follow(Visit visit, int arc) {
    boolean through = roads.reach(arc / 2) == EdgeAccess.THROUGH;
    int phase = through ? 1 : visit.phase > 0 || roads.isOnThroughRoad(visit.junction) ? 2 : 0;
    boolean comesOutAgain = phase == 2 && roads.isOnThroughRoad(roads.head(arc));
    return comesOutAgain
        ? Optional.empty()
        : Optional.of(new Visit(visit.minutes + part(arc, 1), roads.head(arc), phase));
  }

  private double part(int arc, double share) {
    return share == 0 ? 0 : share * roads.metres(arc / 2) * 0.06 / roads.kmh(arc, pace);
  }
}
