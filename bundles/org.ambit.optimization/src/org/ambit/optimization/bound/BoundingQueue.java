package org.ambit.optimization.bound;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.ambit.foundation.WeeklyHours;
import org.ambit.simulation.SimulationInput;

/**
 * Counts the free ambulances of a system that never has fewer than the real one. docs/bound.md
 * gives the argument.
 */
final class BoundingQueue {
  private final boolean waits;
  private final double windDownMinutes;

  /** When each open call ends. If calls wait, only the last of each ambulance is kept. */
  private final PriorityQueue<Double> ends = new PriorityQueue<>();

  private final PriorityQueue<Change> roster =
      new PriorityQueue<>(Comparator.comparingDouble(Change::minute));
  private int onDuty;

  private record Change(double minute, WeeklyHours hours, boolean starts, double rostered) {}

  BoundingQueue(SimulationInput input, List<WeeklyHours> fleet, double firstMinute) {
    SimulationInput.Rules rules = input.rules();
    windDownMinutes = rules.windDownMinutes();
    for (WeeklyHours hours : fleet) {
      if (hours.contains(firstMinute)) {
        start(hours, firstMinute);
      } else {
        awaitStart(hours, firstMinute);
      }
    }
    boolean inOrder =
        rules.queue() == SimulationInput.QueueRule.FIFO
            || rules.queue() == SimulationInput.QueueRule.PRIORITY
                && input.priorities().size() == 1;
    waits =
        inOrder
            && rules.dispatchDelay().isFixed()
            && roster.stream().allMatch(change -> Double.isInfinite(change.minute));
  }

  private void start(WeeklyHours hours, double minute) {
    onDuty++;
    double end = hours.nextChange(minute);
    roster.add(new Change(Math.max(minute, end - windDownMinutes), hours, false, end));
  }

  private void awaitStart(WeeklyHours hours, double minute) {
    double start = hours.nextChange(minute);
    roster.add(new Change(start, hours, true, start));
  }

  /** The free ambulances at a minute, which is not before the last one asked for. */
  int freeAt(double minute) {
    while (roster.element().minute <= minute) {
      Change change = roster.remove();
      if (change.starts) {
        start(change.hours, change.minute);
      } else {
        onDuty--;
        // The crew may finish a call in overtime. At best it is the one with most left to do.
        ends.stream().max(Double::compare).ifPresent(ends::remove);
        awaitStart(change.hours, change.rostered);
      }
    }
    while (!ends.isEmpty() && ends.element() <= minute) {
      ends.remove();
    }
    return Math.max(0, onDuty - ends.size());
  }

  /** Takes on a call at the minute last asked for. */
  void serve(double minute, double serviceMinutes) {
    ends.add((waits && ends.size() == onDuty ? ends.remove() : minute) + serviceMinutes);
  }
}
