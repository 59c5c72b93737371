package org.ambit.network.road;

/**
 * The fastest routes between one point, the root, and every vertex. They all lead towards the root,
 * or all away from it.
 */
abstract class Routes {
  /**
   * Returned instead of a link when the vertex is at an end of the root's edge, and the rest of the
   * route runs along that edge.
   */
  static final int AT_ROOT = -1;

  final RoadPoint root;
  final TimedGraph graph;
  private final boolean inward;

  Routes(TimedGraph graph, RoadPoint root, boolean inward) {
    this.graph = graph;
    this.root = root;
    this.inward = inward;
  }

  /**
   * The milliseconds between the root and a vertex, or {@link TimedGraph#NEVER} if there is no
   * route.
   */
  abstract int millis(int vertex);

  /**
   * Returns the link of the forward graph with which the route from a vertex to the root starts, or
   * {@link #AT_ROOT}.
   */
  int nextLink(int vertex) {
    Digraph links = graph.forward;
    int millis = millis(vertex);
    for (int link = links.first()[vertex]; link < links.first()[vertex + 1]; link++) {
      if (millis(links.target()[link]) + graph.millis(links.arc()[link]) == millis) {
        return link;
      }
    }
    return AT_ROOT;
  }

  /** The milliseconds on the road between the root and a point. */
  final int millis(RoadPoint point) {
    int within =
        inward
            ? graph.millisWithin(point.edge(), point.fraction(), root)
            : graph.millisWithin(root.edge(), root.fraction(), point);
    return Math.min(
        within,
        Math.min(millisVia(2 * point.edge(), point), millisVia(2 * point.edge() + 1, point)));
  }

  /**
   * The milliseconds between the root and a point, if the route uses this arc of the point's edge
   * and passes at least one junction.
   */
  final int millisVia(int arc, RoadPoint point) {
    return inward
        ? graph.millisAfter(arc, point.fraction()) + millis(graph.vertexAfter(arc))
        : graph.millisBefore(arc, point.fraction()) + millis(graph.vertexBefore(arc));
  }
}
