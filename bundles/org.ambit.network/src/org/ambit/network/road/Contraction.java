package org.ambit.network.road;

import java.util.Arrays;
import java.util.stream.Stream;
import org.ambit.foundation.IntList;
import org.ambit.foundation.Progress;

/**
 * Builds a contraction hierarchy (Geisberger et al. 2008), from which {@link HubLabels} are
 * derived.
 *
 * <p>The vertices are removed from the graph one at a time, least important first. Removing v must
 * not change the fastest time between any two vertices that remain. So for each pair of links u to
 * v and v to w, a short search looks for another route from u to w that is as fast. If it finds
 * none, a shortcut from u to w is added with the time of the two links.
 *
 * <p>Each vertex keeps the links that it had when it was removed, and these all join it to more
 * important vertices. Between any two vertices there is then a fastest route that first only climbs
 * in importance and then only descends. Any order of removal gives correct times; a good order
 * gives few shortcuts and small labels.
 */
final class Contraction {
  /**
   * The most vertices that a search for another route takes from its queue. Giving up early can add
   * a needless shortcut, but never a wrong one.
   */
  private static final int MOST_SETTLED = 120;

  /** The vertices, most important first. */
  final int[] byImportance;

  /**
   * For each vertex, the links that leave it, as pairs of neighbour and milliseconds. Once the
   * vertex has been removed, these lead only to more important vertices.
   */
  final IntList[] outgoing;

  /** For each vertex, the links that enter it, in the same form. */
  final IntList[] incoming;

  /** For each vertex, the length of the longest chain of removed neighbours below it. */
  private final int[] depth;

  /**
   * The milliseconds in which the current search has reached each vertex. Only those in {@link
   * #touched} need resetting.
   */
  private final int[] reached;

  private final IntList touched = new IntList();
  private final VertexHeap search = new VertexHeap();

  Contraction(TimedGraph graph, Progress progress) {
    int count = graph.vertexCount();
    outgoing = Stream.generate(IntList::new).limit(count).toArray(IntList[]::new);
    incoming = Stream.generate(IntList::new).limit(count).toArray(IntList[]::new);
    byImportance = new int[count];
    depth = new int[count];
    reached = new int[count];
    Arrays.fill(reached, TimedGraph.NEVER);
    Digraph links = graph.forward;
    for (int vertex = 0; vertex < count; vertex++) {
      for (int link = links.first()[vertex]; link < links.first()[vertex + 1]; link++) {
        connect(vertex, links.target()[link], graph.millis(links.arc()[link]));
      }
    }
    removeAll(progress);
  }

  private void removeAll(Progress progress) {
    int left = byImportance.length;
    VertexHeap queue = new VertexHeap();
    for (int vertex = 0; vertex < left; vertex++) {
      queue.add(importance(vertex), vertex);
    }
    while (left > 0) {
      int vertex = queue.remove();
      // Its key may be stale, since neighbours have been removed. If it is no longer the least
      // important, put it back.
      int importance = importance(vertex);
      if (!queue.isEmpty() && importance > queue.leastKey()) {
        queue.add(importance, vertex);
        continue;
      }
      shortcuts(vertex, true);
      detach(vertex, outgoing[vertex], incoming);
      detach(vertex, incoming[vertex], outgoing);
      byImportance[--left] = vertex;
      if (left % 256 == 0) {
        progress.step("Ranking junctions", 1 - (double) left / byImportance.length);
      }
    }
  }

  /**
   * Scores a vertex; the lowest is removed first. The score is low if removing it needs few
   * shortcuts for each link, which keeps the graph sparse, and if its depth is small, which keeps
   * the hierarchy shallow.
   */
  private int importance(int vertex) {
    int links = (outgoing[vertex].size() + incoming[vertex].size()) / 2;
    return 400 * shortcuts(vertex, false) / Math.max(1, links) + 100 * depth[vertex];
  }

  /** Counts the shortcuts that removing the vertex needs, and adds them if {@code add} is true. */
  private int shortcuts(int vertex, boolean add) {
    IntList in = incoming[vertex];
    IntList out = outgoing[vertex];
    int longest = 0;
    for (int j = 0; j < out.size(); j += 2) {
      longest = Math.max(longest, out.get(j + 1));
    }
    int needed = 0;
    for (int i = 0; i < in.size(); i += 2) {
      searchAround(vertex, in.get(i), in.get(i + 1) + longest);
      for (int j = 0; j < out.size(); j += 2) {
        int through = in.get(i + 1) + out.get(j + 1);
        if (reached[out.get(j)] > through) {
          needed++;
          if (add) {
            connect(in.get(i), out.get(j), through);
          }
        }
      }
    }
    return needed;
  }

  /**
   * Runs Dijkstra's algorithm from the source, avoiding one vertex, up to a limit in milliseconds.
   * It leaves the times in {@link #reached}.
   */
  private void searchAround(int avoided, int source, int limit) {
    while (touched.size() > 0) {
      reached[touched.removeLast()] = TimedGraph.NEVER;
    }
    search.clear();
    offer(source, 0);
    for (int settled = 0; settled < MOST_SETTLED && !search.isEmpty(); settled++) {
      int time = search.leastKey();
      int vertex = search.remove();
      IntList out = outgoing[vertex];
      for (int j = 0; time == reached[vertex] && j < out.size(); j += 2) {
        if (out.get(j) != avoided && time + out.get(j + 1) <= limit) {
          offer(out.get(j), time + out.get(j + 1));
        }
      }
    }
  }

  private void offer(int vertex, int time) {
    if (time < reached[vertex]) {
      reached[vertex] = time;
      touched.add(vertex);
      search.add(time, vertex);
    }
  }

  private void connect(int from, int to, int time) {
    if (from != to) {
      keepFaster(outgoing[from], to, time);
      keepFaster(incoming[to], from, time);
    }
  }

  private static void keepFaster(IntList pairs, int neighbour, int time) {
    int at = indexOf(pairs, neighbour);
    if (at < pairs.size()) {
      pairs.set(at + 1, Math.min(time, pairs.get(at + 1)));
    } else {
      pairs.add(neighbour);
      pairs.add(time);
    }
  }

  /** Deletes a removed vertex from its neighbours' lists of links, and updates their depths. */
  private void detach(int vertex, IntList neighbours, IntList[] theirLinks) {
    for (int i = 0; i < neighbours.size(); i += 2) {
      int neighbour = neighbours.get(i);
      depth[neighbour] = Math.max(depth[neighbour], depth[vertex] + 1);
      IntList pairs = theirLinks[neighbour];
      int at = indexOf(pairs, vertex);
      pairs.set(at, pairs.get(pairs.size() - 2));
      pairs.set(at + 1, pairs.get(pairs.size() - 1));
      pairs.removeLast();
      pairs.removeLast();
    }
  }

  private static int indexOf(IntList pairs, int neighbour) {
    int at = 0;
    while (at < pairs.size() && pairs.get(at) != neighbour) {
      at += 2;
    }
    return at;
  }
}
