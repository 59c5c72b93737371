package org.ambit.network.road;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The fastest routes between one point and every vertex, by Dijkstra's algorithm. */
final class RouteTree extends Routes {
  private final int[] millis;

  /**
   * For each vertex, the forward link with which its route to the root starts. It is empty unless
   * the tree was made by {@link #forDriving}.
   */
  private final int[] nextLink;

  private RouteTree(TimedGraph graph, RoadPoint root, boolean inward, boolean driven) {
    super(graph, root, inward);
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
    nextLink = IntStream.range(0, driven ? millis.length : 0).map(super::nextLink).toArray();
  }

  static RouteTree from(TimedGraph graph, RoadPoint root) {
    return new RouteTree(graph, root, false, false);
  }

  static RouteTree towards(TimedGraph graph, RoadPoint root) {
    return new RouteTree(graph, root, true, false);
  }

  /**
   * Like {@link #towards}, but also stores each vertex's next link, so that vehicles can follow the
   * routes.
   */
  static RouteTree forDriving(TimedGraph graph, RoadPoint root) {
    return new RouteTree(graph, root, true, true);
  }

  private void offer(VertexHeap heap, int vertex, int time) {
    if (time < millis[vertex]) {
      millis[vertex] = time;
      heap.add(time, vertex);
    }
  }

  @Override
  int millis(int vertex) {
    return millis[vertex];
  }

  @Override
  int nextLink(int vertex) {
    return nextLink[vertex];
  }
}
