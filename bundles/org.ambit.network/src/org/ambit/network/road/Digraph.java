package org.ambit.network.road;

import org.ambit.foundation.IntList;

/**
 * A directed graph in compressed sparse rows. The links that leave vertex v have the indices from
 * {@code first[v]} up to, but not including, {@code first[v + 1]}.
 *
 * @param target for each link, the vertex that it leads to
 * @param arc for each link, the road arc that it stands for
 */
record Digraph(int[] first, int[] target, int[] arc) {
  /**
   * Builds a graph from triples of source, target and arc. If {@code reversed} is true, every link
   * points the other way.
   */
  static Digraph of(int vertexCount, IntList triples, boolean reversed) {
    int source = reversed ? 1 : 0;
    int[] first = new int[vertexCount + 1];
    for (int i = 0; i < triples.size(); i += 3) {
      first[triples.get(i + source) + 1]++;
    }
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      first[vertex + 1] += first[vertex];
    }
    int[] next = first.clone();
    int[] target = new int[triples.size() / 3];
    int[] arc = new int[target.length];
    for (int i = 0; i < triples.size(); i += 3) {
      int link = next[triples.get(i + source)]++;
      target[link] = triples.get(i + 1 - source);
      arc[link] = triples.get(i + 2);
    }
    return new Digraph(first, target, arc);
  }

  static void addLink(IntList triples, int source, int target, int arc) {
    triples.add(source);
    triples.add(target);
    triples.add(arc);
  }

  int vertexCount() {
    return first.length - 1;
  }
}
