package org.ambit.simulation.engine;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.ambit.simulation.SimulationInput;
import org.eclipse.jdt.annotation.Nullable;

/** The calls that wait for an ambulance. Each priority has a line of its own, oldest first. */
final class CallQueue {
  /**
   * The most calls of one priority that are compared to find the closest. Only an overloaded
   * service queues more, and searching them all would take quadratic time.
   */
  private static final int MOST_SEARCHED = 1000;

  private static final Comparator<CallRecord> BY_AGE =
      Comparator.comparingLong(call -> call.sequence);

  private final SimulationInput.QueueRule rule;
  private final List<NavigableSet<CallRecord>> lines;
  private int size;

  CallQueue(SimulationInput input) {
    rule = input.rules().queue();
    lines =
        input.priorities().stream()
            .<NavigableSet<CallRecord>>map(each -> new TreeSet<>(BY_AGE))
            .toList();
  }

  int size() {
    return size;
  }

  void add(CallRecord call) {
    lines.get(call.priority).add(call);
    size++;
  }

  /**
   * Removes and returns the call that a free ambulance should take, or null if none is waiting that
   * it may take.
   */
  @Nullable
  CallRecord takeFor(AmbulanceState ambulance, double minute) {
    CallRecord best = null;
    double least = Double.POSITIVE_INFINITY;
    for (int priority = 0; priority < lines.size() && size > 0; priority++) {
      int searched =
          !ambulance.takes[priority]
              ? 0
              : rule == SimulationInput.QueueRule.CLOSEST ? MOST_SEARCHED : 1;
      for (Iterator<CallRecord> line = lines.get(priority).iterator();
          searched > 0 && line.hasNext();
          searched--) {
        CallRecord call = line.next();
        double rank =
            switch (rule) {
              case FIFO -> 0;
              case PRIORITY -> priority;
              case CLOSEST -> ambulance.minutesTo(call.place, call.pace, minute);
            };
        if (best == null || rank < least || rank == least && call.sequence < best.sequence) {
          least = rank;
          best = call;
        }
      }
    }
    if (best != null) {
      lines.get(best.priority).remove(best);
      size--;
    }
    return best;
  }
}
