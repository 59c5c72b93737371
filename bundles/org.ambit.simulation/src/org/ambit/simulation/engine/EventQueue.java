package org.ambit.simulation.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A binary heap of events, ordered by their minutes and then by a number that breaks ties.
 *
 * <p>The engine has four such queues. With {@link java.util.PriorityQueue}, they would share one
 * place that calls their comparators, which the JIT compiler then cannot inline.
 */
final class EventQueue<T> {
  private final List<T> subjects = new ArrayList<>();
  private double[] minutes = new double[16];
  private long[] ties = new long[16];

  /** The minute of the earliest event; infinite if there is none. */
  double nextMinute() {
    return subjects.isEmpty() ? Double.POSITIVE_INFINITY : minutes[0];
  }

  void add(T subject, double minute, long tie) {
    if (subjects.size() == minutes.length) {
      minutes = Arrays.copyOf(minutes, 2 * minutes.length);
      ties = Arrays.copyOf(ties, minutes.length);
    }
    subjects.add(subject);
    settle(subjects.size() - 1, subject, minute, tie);
  }

  /** Removes the earliest event, and returns its subject. */
  T take() {
    T first = subjects.getFirst();
    removeAt(0);
    return first;
  }

  /** Removes the event of a subject that has one. */
  void remove(T subject) {
    removeAt(subjects.indexOf(subject));
  }

  private void removeAt(int slot) {
    T last = subjects.removeLast();
    int size = subjects.size();
    if (slot < size) {
      settle(slot, last, minutes[size], ties[size]);
    }
  }

  /** Puts an event into the heap, starting from an empty slot and moving that up or down. */
  private void settle(int emptySlot, T subject, double minute, long tie) {
    int slot = emptySlot;
    while (slot > 0 && !precedes((slot - 1) / 2, minute, tie)) {
      slot = move((slot - 1) / 2, slot);
    }
    for (int child = 2 * slot + 1; child < subjects.size(); child = 2 * slot + 1) {
      if (child + 1 < subjects.size() && precedes(child + 1, minutes[child], ties[child])) {
        child++;
      }
      if (!precedes(child, minute, tie)) {
        break;
      }
      slot = move(child, slot);
    }
    subjects.set(slot, subject);
    minutes[slot] = minute;
    ties[slot] = tie;
  }

  private boolean precedes(int slot, double minute, long tie) {
    return minutes[slot] < minute || minutes[slot] == minute && ties[slot] < tie;
  }

  /** Moves an event into the empty slot, and returns the slot that it leaves empty. */
  private int move(int from, int to) {
    subjects.set(to, subjects.get(from));
    minutes[to] = minutes[from];
    ties[to] = ties[from];
    return from;
  }
}
