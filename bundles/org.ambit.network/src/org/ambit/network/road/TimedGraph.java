package org.ambit.network.road;

import java.util.function.IntToDoubleFunction;
import org.ambit.foundation.IntList;
import org.ambit.foundation.files.Fingerprint;

/**
 * The graph in which routes are found. Each arc's time is a whole number of milliseconds, so every
 * routing method gives exactly the same sum.
 *
 * <p>The graph's shape keeps routes from cutting through private roads. A junction on a through
 * road is one vertex. Any other junction is two: a leaving vertex, used on the way out to the
 * through roads, and an entering vertex, used on the way in from them. No link leads from an
 * entering vertex back to a leaving vertex or a through road. So an ordinary shortest path uses
 * private roads only at the two ends of a trip.
 */
final class TimedGraph {
  /**
   * The milliseconds that stand for "no route". Six days is longer than any route, yet a sum of
   * three does not overflow.
   */
  static final int NEVER = 1 << 29;

  static final double MILLIS_PER_MINUTE = 60_000;

  /**
   * Stands in for the arc of a link that is no road: the one from a junction's leaving vertex to
   * its entering vertex, which takes no time.
   */
  static final int NO_ARC = -1;

  final Digraph forward;
  final Digraph backward;
  private final RoadNetwork roads;
  private final int[] arcMillis;
  private final int[] vertexAfter;
  private final int[] vertexBefore;

  /** Builds the graph, given the speed in km/h on each open arc. */
  TimedGraph(RoadNetwork roads, IntToDoubleFunction kmh) {
    this.roads = roads;
    IntList links = new IntList();
    int vertices = roads.junctionCount();
    int[] entering = new int[vertices];
    for (int junction = 0; junction < entering.length; junction++) {
      entering[junction] = roads.isOnThroughRoad(junction) ? junction : vertices++;
      if (entering[junction] != junction) {
        Digraph.addLink(links, junction, entering[junction], NO_ARC);
      }
    }
    arcMillis = new int[2 * roads.edgeCount()];
    vertexAfter = new int[arcMillis.length];
    vertexBefore = new int[arcMillis.length];
    for (int arc = 0; arc < arcMillis.length; arc++) {
      int tail = roads.tail(arc);
      int head = roads.head(arc);
      vertexAfter[arc] = head;
      vertexBefore[arc] = entering[tail];
      EdgeAccess reach = roads.reach(arc / 2);
      if (!roads.isOpen(arc) || reach == EdgeAccess.DROPPED) {
        arcMillis[arc] = NEVER;
        continue;
      }
      arcMillis[arc] =
          Math.clamp(
              Math.round(3600 * roads.metres(arc / 2) / kmh.applyAsDouble(arc)), 1, NEVER - 1);
      if (reach == EdgeAccess.THROUGH || entering[tail] != tail) {
        Digraph.addLink(links, tail, head, arc);
      }
      if (entering[head] != head) {
        Digraph.addLink(links, entering[tail], entering[head], arc);
      }
    }
    forward = Digraph.of(vertices, links, false);
    backward = Digraph.of(vertices, links, true);
  }

  int vertexCount() {
    return forward.vertexCount();
  }

  int millis(int arc) {
    return arc == NO_ARC ? 0 : arcMillis[arc];
  }

  /** The vertex at which a trip that starts on this arc joins the graph. */
  int vertexAfter(int arc) {
    return vertexAfter[arc];
  }

  /** The vertex at which a trip that ends on this arc leaves the graph. */
  int vertexBefore(int arc) {
    return vertexBefore[arc];
  }

  /** The time from a point of the arc's edge to the arc's head. */
  int millisAfter(int arc, double fraction) {
    return part(arc, arc % 2 == 0 ? 1 - fraction : fraction);
  }

  /** The time from the arc's tail to a point of its edge. */
  int millisBefore(int arc, double fraction) {
    return part(arc, arc % 2 == 0 ? fraction : 1 - fraction);
  }

  /**
   * The time along an edge from a point on it to another point, without passing a junction. It is
   * {@link #NEVER} if the other point is on a different edge, or that direction is closed.
   */
  int millisWithin(int edge, double fraction, RoadPoint to) {
    if (edge != to.edge()) {
      return NEVER;
    }
    return part(
        to.fraction() >= fraction ? 2 * edge : 2 * edge + 1, Math.abs(to.fraction() - fraction));
  }

  private int part(int arc, double share) {
    return arcMillis[arc] == NEVER && share > 0 ? NEVER : (int) (arcMillis[arc] * share + 0.5);
  }

  String fingerprint() {
    return new Fingerprint().add(roads.fingerprint()).add(arcMillis).finish();
  }
}
