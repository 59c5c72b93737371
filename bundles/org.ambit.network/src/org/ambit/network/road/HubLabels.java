package org.ambit.network.road;

import java.util.Arrays;
import org.ambit.foundation.IntList;
import org.ambit.foundation.Progress;
import org.ambit.foundation.files.Cache;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Gives the exact fastest time between any two points from hub labels (Abraham et al. 2012),
 * without searching the graph.
 *
 * <p>Each vertex has two labels: a list of some dozens of vertices, its hubs, with the times to
 * them, and another with the times from them. For any source and target, some hub on a fastest
 * route is in both the source's outgoing label and the target's incoming label. The fastest time is
 * therefore the least sum over the hubs that the two share, which one pass over the two sorted
 * lists finds. Memory grows with the number of vertices, not with its square.
 *
 * <p>The labels come from a {@link Contraction}. Hubs are numbered by importance, with 0 the most
 * important, and labels are built in that order. A vertex's label merges those of its more
 * important neighbours, drops each hub that is reached as fast through another hub, and ends with
 * the vertex itself. Building is slow, so the labels are cached by the graph's fingerprint.
 */
final class HubLabels {
  private static final int RECENT_SLOTS = 16;

  private final TimedGraph graph;

  /**
   * Entry 2v is the outgoing label of vertex v, and entry 2v + 1 its incoming label. A label holds
   * pairs of hub and milliseconds, sorted by hub.
   */
  private final int[][] labels;

  HubLabels(TimedGraph graph, Cache cache, Progress progress) {
    this.graph = graph;
    this.labels = cache.get("hubs-1-" + graph.fingerprint(), () -> build(graph, progress));
  }

  private static int[][] build(TimedGraph graph, Progress progress) {
    Contraction hierarchy = new Contraction(graph, progress);
    int[] vertexOfHub = hierarchy.byImportance;
    int[][] labels = new int[2 * vertexOfHub.length][];
    HubTimes times = new HubTimes(vertexOfHub.length);
    for (int hub = 0; hub < vertexOfHub.length; hub++) {
      int vertex = vertexOfHub[hub];
      for (int side = 0; side < 2; side++) {
        IntList upward = (side == 0 ? hierarchy.outgoing : hierarchy.incoming)[vertex];
        times.clear();
        for (int i = 0; i < upward.size(); i += 2) {
          times.include(labels[2 * upward.get(i) + side], upward.get(i + 1));
        }
        IntList label = new IntList();
        for (int other : times.sortedHubs()) {
          // Keep the hub only if no more important hub gives as fast a way to or from it. The last
          // pair of its opposite label is the hub itself, so that pair is left out.
          int[] opposite = labels[2 * vertexOfHub[other] + 1 - side];
          if (times.millis[other] < times.fastest(opposite, opposite.length - 2)) {
            label.add(other);
            label.add(times.millis[other]);
          }
        }
        label.add(hub);
        label.add(0);
        labels[2 * vertex + side] = label.toArray();
      }
      if (hub % 1024 == 0) {
        progress.step("Indexing routes", (double) hub / vertexOfHub.length);
      }
    }
    return labels;
  }

  /**
   * The milliseconds on the road between two points. It tries both directions along the edge at
   * each end.
   */
  int millis(RoadPoint from, RoadPoint to) {
    int best = graph.millisWithin(from.edge(), from.fraction(), to);
    for (int first = 2 * from.edge(); first < 2 * from.edge() + 2; first++) {
      for (int last = 2 * to.edge(); last < 2 * to.edge() + 2; last++) {
        int ends =
            graph.millisAfter(first, from.fraction()) + graph.millisBefore(last, to.fraction());
        if (ends < best) {
          best = Math.min(best, ends + between(graph.vertexAfter(first), graph.vertexBefore(last)));
        }
      }
    }
    return best;
  }

  private int between(int source, int target) {
    int[] out = labels[2 * source];
    int[] in = labels[2 * target + 1];
    int best = TimedGraph.NEVER;
    for (int i = 0, j = 0; i < out.length && j < in.length; ) {
      int difference = out[i] - in[j];
      if (difference == 0) {
        best = Math.min(best, out[i + 1] + in[j + 1]);
      }
      i += difference <= 0 ? 2 : 0;
      j += difference >= 0 ? 2 : 0;
    }
    return best;
  }

  /**
   * Answers many queries with one destination faster than {@link HubLabels#millis} does, as when a
   * dispatcher compares ambulances. It spreads the destination's labels into an array once, so each
   * query reads only the origin's labels. Use a probe on one thread only.
   */
  final class Probe {
    private final HubTimes times = new HubTimes(graph.vertexCount());
    private @Nullable RoadPoint target;

    /**
     * The latest answers for the target, each in the slot that its vertex's number gives. A vehicle
     * that follows a route asks about each vertex on it several times in a row.
     */
    private final int[] recentVertices = new int[RECENT_SLOTS];

    private final int[] recentMillis = new int[RECENT_SLOTS];

    /**
     * Returns the routes towards a point. The time from a vertex is worked out only when it is
     * asked for.
     */
    Routes towards(RoadPoint point) {
      return new Routes(graph, point, true) {
        @Override
        int millis(int vertex) {
          aimAt(root);
          int slot = vertex % RECENT_SLOTS;
          if (recentVertices[slot] != vertex) {
            recentVertices[slot] = vertex;
            recentMillis[slot] = times.fastest(labels[2 * vertex], labels[2 * vertex].length);
          }
          return recentMillis[slot];
        }
      };
    }

    private void aimAt(RoadPoint to) {
      if (to != target) {
        target = to;
        Arrays.fill(recentVertices, -1);
        times.clear();
        for (int arc = 2 * to.edge(); arc < 2 * to.edge() + 2; arc++) {
          times.include(
              labels[2 * graph.vertexBefore(arc) + 1], graph.millisBefore(arc, to.fraction()));
        }
      }
    }

    int millis(int edge, double fraction, RoadPoint to) {
      aimAt(to);
      int best = graph.millisWithin(edge, fraction, to);
      for (int arc = 2 * edge; arc < 2 * edge + 2; arc++) {
        int start = graph.millisAfter(arc, fraction);
        if (start < best) {
          int[] label = labels[2 * graph.vertexAfter(arc)];
          best = Math.min(best, start + times.fastest(label, label.length));
        }
      }
      return best;
    }
  }

  /**
   * Working space in which labels are merged. It holds the least milliseconds for each hub, in an
   * array indexed by hub.
   */
  private static final class HubTimes {
    private final int[] millis;
    private final IntList hubs = new IntList();

    HubTimes(int hubCount) {
      millis = new int[hubCount];
      Arrays.fill(millis, TimedGraph.NEVER);
    }

    void clear() {
      while (hubs.size() > 0) {
        millis[hubs.removeLast()] = TimedGraph.NEVER;
      }
    }

    /** Merges in a label, with {@code offset} milliseconds added to each of its times. */
    void include(int[] label, int offset) {
      for (int i = 0; offset < TimedGraph.NEVER && i < label.length; i += 2) {
        int time = label[i + 1] + offset;
        if (time < millis[label[i]]) {
          if (millis[label[i]] == TimedGraph.NEVER) {
            hubs.add(label[i]);
          }
          millis[label[i]] = time;
        }
      }
    }

    /**
     * The least sum of a time held here and the label's time for the same hub, over the label's
     * first {@code length} integers.
     */
    int fastest(int[] label, int length) {
      int best = TimedGraph.NEVER;
      for (int i = 0; i < length; i += 2) {
        best = Math.min(best, millis[label[i]] + label[i + 1]);
      }
      return best;
    }

    int[] sortedHubs() {
      int[] sorted = hubs.toArray();
      Arrays.sort(sorted);
      return sorted;
    }
  }
}
