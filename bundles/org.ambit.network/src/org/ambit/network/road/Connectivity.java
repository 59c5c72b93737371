package org.ambit.network.road;

import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.ambit.foundation.IntList;

/**
 * Finds the {@link EdgeAccess} of every edge. It uses Kosaraju's algorithm to divide the network
 * into strongly connected parts, within which every junction can reach every other. It does so
 * twice: for the public roads alone, and for all roads.
 */
final class Connectivity {
  private final EdgeAccess[] access;
  private final BitSet onThroughRoad = new BitSet();

  Connectivity(RoadNetwork roads) {
    int edges = roads.edgeCount();
    IntPredicate isPublic = edge -> !roads.has(edge, Road.Trait.PRIVATE);
    int[] publicParts = parts(roads, isPublic);
    int[] parts = parts(roads, edge -> true);

    // The main part is the part of the public roads with the greatest length, even if another has
    // more junctions.
    double[] metres = new double[roads.junctionCount()];
    int main = 0;
    for (int edge = 0; edge < edges; edge++) {
      int part = publicParts[roads.tail(2 * edge)];
      if (isPublic.test(edge) && part == publicParts[roads.head(2 * edge)]) {
        metres[part] += roads.metres(edge);
        main = metres[part] > metres[main] ? part : main;
      }
    }

    access = new EdgeAccess[edges];
    for (int edge = 0; edge < edges; edge++) {
      int from = roads.tail(2 * edge);
      int to = roads.head(2 * edge);
      if (metres[main] == 0 || parts[from] != parts[main] || parts[to] != parts[main]) {
        access[edge] = EdgeAccess.DROPPED;
      } else if (isPublic.test(edge) && publicParts[from] == main && publicParts[to] == main) {
        access[edge] = EdgeAccess.THROUGH;
        onThroughRoad.set(from);
        onThroughRoad.set(to);
      } else {
        access[edge] = EdgeAccess.ACCESS;
      }
    }
  }

  EdgeAccess reach(int edge) {
    return access[edge];
  }

  boolean isOnThroughRoad(int junction) {
    return onThroughRoad.get(junction);
  }

  /** For each junction, the junction that represents its strongly connected part. */
  private static int[] parts(RoadNetwork roads, IntPredicate usableEdge) {
    IntList links = new IntList();
    for (int arc = 0; arc < 2 * roads.edgeCount(); arc++) {
      if (roads.isOpen(arc) && usableEdge.test(arc / 2)) {
        Digraph.addLink(links, roads.tail(arc), roads.head(arc), arc);
      }
    }
    int count = roads.junctionCount();
    IntList finished = new IntList();
    Search forward = new Search(Digraph.of(count, links, false));
    for (int junction = 0; junction < count; junction++) {
      forward.from(junction, finished::add);
    }
    int[] parts = new int[count];
    Search backward = new Search(Digraph.of(count, links, true));
    while (finished.size() > 0) {
      int root = finished.removeLast();
      backward.from(root, junction -> parts[junction] = root);
    }
    return parts;
  }

  /** Depth-first search with its own stack, since a long road would overflow Java's. */
  private static final class Search {
    private final Digraph graph;
    private final int[] nextLink;
    private final BitSet seen = new BitSet();
    private final IntList stack = new IntList();

    Search(Digraph graph) {
      this.graph = graph;
      this.nextLink = graph.first().clone();
    }

    void from(int root, IntConsumer onFinish) {
      visit(root);
      while (stack.size() > 0) {
        int vertex = stack.get(stack.size() - 1);
        if (nextLink[vertex] < graph.first()[vertex + 1]) {
          visit(graph.target()[nextLink[vertex]++]);
        } else {
          onFinish.accept(stack.removeLast());
        }
      }
    }

    private void visit(int vertex) {
      if (!seen.get(vertex)) {
        seen.set(vertex);
        stack.add(vertex);
      }
    }
  }
}
