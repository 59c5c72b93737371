package org.ambit.network.road;

import java.util.Arrays;

/** A binary min-heap of vertices by an integer key. A vertex may be in it several times. */
final class VertexHeap {
  private long[] entries = new long[64];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  void clear() {
    size = 0;
  }

  void add(int key, int vertex) {
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, 2 * size);
    }
    long entry = (long) key << 32 | vertex;
    int at = size++;
    while (at > 0 && entries[(at - 1) / 2] > entry) {
      entries[at] = entries[(at - 1) / 2];
      at = (at - 1) / 2;
    }
    entries[at] = entry;
  }

  int leastKey() {
    return (int) (entries[0] >> 32);
  }

  /** Removes and returns the vertex with the least key. Ties go to the lowest vertex. */
  int remove() {
    int vertex = (int) entries[0];
    long last = entries[--size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && entries[child + 1] < entries[child]) {
        child++;
      }
      if (last <= entries[child]) {
        break;
      }
      entries[at] = entries[child];
      at = child;
    }
    entries[at] = last;
    return vertex;
  }
}
