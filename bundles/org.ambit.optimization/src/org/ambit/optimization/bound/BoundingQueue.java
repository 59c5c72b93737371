package org.ambit.optimization.bound;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.ambit.foundation.WeeklyHours;
import org.ambit.simulation.SimulationInput;

/**
 * A queueing system that never has fewer free ambulances than the real service has under any
 * policy. It has no geography, only a number of ambulances on duty and the times at which their
 * calls end. The caller gives it service times that are no longer than real ones.
 *
 * <p>It works in one of two ways. If the real service takes calls strictly in order of arrival with
 * a constant fleet, a call that finds all ambulances busy waits for the first to finish. Otherwise
 * (with shifts, a random dispatch delay or another queue rule) the real order of service is
 * unknown, so no call waits. Each stays open for its service time from its arrival, and the free
 * ambulances are those on duty less the open calls. A real call stays open at least as long in any
 * order of service, so the count is still never too low. docs/bound.md gives the full argument.
 */
final class BoundingQueue {
  /** Whether a call that finds no ambulance free waits for one. */
  private final boolean waits;

  private final double windDownMinutes;

  /**
   * The minute at which each open call ends. If calls wait, it holds only the last call of each
   * ambulance.
   */
  private final PriorityQueue<Double> ends = new PriorityQueue<>();

  private final PriorityQueue<Change> roster =
      new PriorityQueue<>(Comparator.comparingDouble(Change::minute));
  private int onDuty;

  /**
   * A crew's next change of duty. At the end of a shift, {@code minute} is earlier than {@code
   * rostered} by the wind-down.
   */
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

  /**
   * Advances to a minute, and returns the number of free ambulances then. The minutes must not
   * decrease from call to call.
   */
  int freeAt(double minute) {
    while (roster.element().minute <= minute) {
      Change change = roster.remove();
      if (change.starts) {
        start(change.hours, change.minute);
      } else {
        onDuty--;
        // The crew may finish a call in overtime. Assume the best case, in which it takes away the
        // call with the most left to do.
        ends.stream().max(Double::compare).ifPresent(ends::remove);
        awaitStart(change.hours, change.rostered);
      }
    }
    while (!ends.isEmpty() && ends.element() <= minute) {
      ends.remove();
    }
    return Math.max(0, onDuty - ends.size());
  }

  /** Adds a call that arrives at the minute last passed to {@link #freeAt}. */
  void serve(double minute, double serviceMinutes) {
    ends.add((waits && ends.size() == onDuty ? ends.remove() : minute) + serviceMinutes);
  }
}
