package org.ambit.policies.adp;

import java.util.Arrays;

/**
 * The learned value of each state that has been met. Training can meet millions of states, so they
 * are kept in one array of doubles, which can also be cached as it is. A row holds the value, the
 * number of updates, and the state's numbers packed into as few doubles as hold them exactly.
 */
final class ValueTable {
  static final int ABSENT = -1;

  /**
   * Limits the table to about 130 MB. States that are first met after it is full are not learned.
   */
  private static final int MOST_NUMBERS = 1 << 24;

  private final StateAggregation states;
  private final int bits;
  private final int perWord;
  private final int width;
  private double[] table;
  private int rowCount;

  /**
   * A hash table with linear probing, from keys to rows. Each slot is a pair of the key and the row
   * plus one, so 0 marks an empty slot.
   */
  private long[] slots = new long[1 << 10];

  /** Restores a table from the result of {@link #toArray}. An empty array gives an empty table. */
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

  /** The row of the state with this key, or {@link #ABSENT}. */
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

  /**
   * Returns the row of a state. A new state is added with the initial value, unless the table is
   * full, in which case the result is {@link #ABSENT}.
   */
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
    int[] state = new int[states.names().size()];
    int mask = (1 << bits) - 1;
    for (int i = 0; i < state.length; i++) {
      long word = (long) table[row * width + 2 + i / perWord];
      state[i] = (int) ((word >> (i % perWord * bits)) & mask);
    }
    return state;
  }

  /**
   * Moves a value towards an observation, by the fraction {@code stepSize} of the difference
   * (Schmid 2012, equation 18).
   */
  void update(int row, double observed, double stepSize) {
    table[row * width] += stepSize * (observed - table[row * width]);
    table[row * width + 1]++;
  }
}
