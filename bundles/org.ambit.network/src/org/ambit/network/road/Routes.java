package org.ambit.network.road;

/** The fastest routes between one point and every vertex, all towards it or all away from it. */
abstract class Routes {
  /**
   * In place of a link: the vertex is at an end of the root's own edge, and the route runs along
   * it.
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

  abstract int millis(int vertex);

  /** The forward link by which the route from a vertex towards the root starts. */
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

  /** The time on the road between the root and a point. */
  final int millis(RoadPoint point) {
    int within =
        inward
            ? graph.millisWithin(point.edge(), point.fraction(), root)
            : graph.millisWithin(root.edge(), root.fraction(), point);
    return Math.min(
        within,
        Math.min(millisVia(2 * point.edge(), point), millisVia(2 * point.edge() + 1, point)));
  }

  /** The same for a route that passes a junction and uses this arc of the point's edge. */
  final int millisVia(int arc, RoadPoint point) {
    return inward
        ? graph.millisAfter(arc, point.fraction()) + millis(graph.vertexAfter(arc))
        : graph.millisBefore(arc, point.fraction()) + millis(graph.vertexBefore(arc));
  }
}
