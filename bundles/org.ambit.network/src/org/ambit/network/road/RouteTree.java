package org.ambit.network.road;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The fastest routes between one point and every vertex, by Dijkstra's algorithm. */
final class RouteTree {
  /**
   * In place of a link: the vertex is at an end of the root's own edge, and the route runs along
   * it.
   */
  static final int AT_ROOT = -1;

  final RoadPoint root;
  private final TimedGraph graph;
  private final boolean inward;
  private final int[] millis;

  /**
   * Per vertex, the forward link by which its route to the root starts. Empty for routes outward.
   */
  private final int[] nextLink;

  private RouteTree(TimedGraph graph, RoadPoint root, boolean inward) {
    this.graph = graph;
    this.root = root;
    this.inward = inward;
    millis = new int[graph.vertexCount()];
    Arrays.fill(millis, TimedGraph.NEVER);
    VertexHeap heap = new VertexHeap();
    for (int arc = 2 * root.edge(); arc < 2 * root.edge() + 2; arc++) {
      if (inward) {
        offer(heap, graph.vertexBefore(arc), graph.millisBefore(arc, root.fraction()));
      } else {
        offer(heap, graph.vertexAfter(arc), graph.millisAfter(arc, root.fraction()));
      }
    }
    Digraph links = inward ? graph.backward : graph.forward;
    while (!heap.isEmpty()) {
      int reached = heap.leastKey();
      int vertex = heap.remove();
      if (reached == millis[vertex]) {
        for (int link = links.first()[vertex]; link < links.first()[vertex + 1]; link++) {
          offer(heap, links.target()[link], reached + graph.millis(links.arc()[link]));
        }
      }
    }
    nextLink = IntStream.range(0, inward ? millis.length : 0).map(this::findNextLink).toArray();
  }

  static RouteTree from(TimedGraph graph, RoadPoint root) {
    return new RouteTree(graph, root, false);
  }

  static RouteTree towards(TimedGraph graph, RoadPoint root) {
    return new RouteTree(graph, root, true);
  }

  private void offer(VertexHeap heap, int vertex, int time) {
    if (time < millis[vertex]) {
      millis[vertex] = time;
      heap.add(time, vertex);
    }
  }

  private int findNextLink(int vertex) {
    Digraph links = graph.forward;
    for (int link = links.first()[vertex]; link < links.first()[vertex + 1]; link++) {
      if (millis[links.target()[link]] + graph.millis(links.arc()[link]) == millis[vertex]) {
        return link;
      }
    }
    return AT_ROOT;
  }

  int millis(int vertex) {
    return millis[vertex];
  }

  int nextLink(int vertex) {
    return nextLink[vertex];
  }

  /** The time on the road between the root and a point. */
  int millis(RoadPoint point) {
    int within =
        inward
            ? graph.millisWithin(point.edge(), point.fraction(), root)
            : graph.millisWithin(root.edge(), root.fraction(), point);
    return Math.min(
        within,
        Math.min(millisVia(2 * point.edge(), point), millisVia(2 * point.edge() + 1, point)));
  }

  /** The same for a route that passes a junction and uses this arc of the point's edge. */
  int millisVia(int arc, RoadPoint point) {
    return inward
        ? graph.millisAfter(arc, point.fraction()) + millis[graph.vertexAfter(arc)]
        : graph.millisBefore(arc, point.fraction()) + millis[graph.vertexBefore(arc)];
  }
}
