package org.ambit.policies.adp;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The learned cost to come of each state that has been met. A row of the table holds the value, the
 * number of updates, and the state's numbers packed into as few doubles as hold them exactly.
 */
final class ValueTable {
  static final int ABSENT = -1;

  /** At most 130 MB. States that are first met after that are not learned. */
  private static final int MOST_NUMBERS = 1 << 24;

  private final StateAggregation states;
  private final int bits;
  private final int perWord;
  private final int width;
  private double[] table;
  private int rowCount;

  /** Open addressing, as pairs of a key and its row plus one. */
  private long[] slots = new long[1 << 10];

  /** Starts from what {@link #toArray} gave, or from nothing. */
  ValueTable(StateAggregation states, double[] saved) {
    this.states = states;
    bits = Integer.SIZE - Integer.numberOfLeadingZeros(states.largest());
    perWord = 52 / bits;
    width = 2 + Math.ceilDiv(states.names().size(), perWord);
    table = saved;
    while (rowCount < saved.length / width) {
      index(states.key(state(rowCount)));
    }
  }

  double[] toArray() {
    return Arrays.copyOf(table, rowCount * width);
  }

  int size() {
    return rowCount;
  }

  boolean isFull() {
    return (rowCount + 1) * width > MOST_NUMBERS;
  }

  /** The row of a state, or {@link #ABSENT}. */
  int find(long key) {
    return (int) slots[slot(slots, key) + 1] - 1;
  }

  private static int slot(long[] slots, long key) {
    int slot = (int) (key * 0x9E3779B97F4A7C15L >>> 33) & slots.length - 2;
    while (slots[slot + 1] != 0 && slots[slot] != key) {
      slot = slot + 2 & slots.length - 1;
    }
    return slot;
  }

  /** The row of a state, which is added with this value if it is new and there is room. */
  int findOrAdd(int[] state, double initial) {
    long key = states.key(state);
    int row = find(key);
    if (row != ABSENT || isFull()) {
      return row;
    }
    int start = rowCount * width;
    if (start + width > table.length) {
      table = Arrays.copyOf(table, Math.min(MOST_NUMBERS, 2 * (start + width)));
    }
    table[start] = initial;
    for (int i = 0; i < state.length; i++) {
      table[start + 2 + i / perWord] += (long) state[i] << i % perWord * bits;
    }
    index(key);
    return rowCount - 1;
  }

  private void index(long key) {
    if (4 * rowCount >= slots.length) {
      long[] old = slots;
      slots = new long[2 * old.length];
      for (int slot = 0; slot < old.length; slot += 2) {
        if (old[slot + 1] != 0) {
          System.arraycopy(old, slot, slots, slot(slots, old[slot]), 2);
        }
      }
    }
    int slot = slot(slots, key);
    slots[slot] = key;
    slots[slot + 1] = ++rowCount;
  }

  double value(int row) {
    return table[row * width];
  }

  long updates(int row) {
    return (long) table[row * width + 1];
  }

  int[] state(int row) {
    return IntStream.range(0, states.names().size())
        .map(
            i ->
                (int)
                    ((long) table[row * width + 2 + i / perWord] >> i % perWord * bits
                        & (1 << bits) - 1))
        .toArray();
  }

  /** Equation 18. */
  void update(int row, double observed, double stepSize) {
    table[row * width] += stepSize * (observed - table[row * width]);
    table[row * width + 1]++;
  }
}
