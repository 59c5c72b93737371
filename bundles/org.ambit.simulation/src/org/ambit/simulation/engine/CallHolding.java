package org.ambit.simulation.engine;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;
import org.ambit.simulation.ResponsePlan;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.calls.Assignment;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Holds back less urgent calls while few ambulances are free, to keep those for urgent ones. A held
 * call is let go when more than its priority's reserve are free, or when it has been held for as
 * long as it may be. Only its ambulance is held back; its other units go at once.
 */
final class CallHolding {
  private static final Comparator<Assignment> BY_AGE =
      Comparator.<Assignment>comparingDouble(role -> role.call.readyMinute())
          .thenComparingLong(role -> role.call.sequence);

  private final FleetState fleet;
  private final ResponsePlan[] plans;

  /** The held requests of each priority, oldest first. */
  private final List<Queue<Assignment>> lines;

  private int size;

  CallHolding(SimulationInput input, FleetState fleet) {
    this.fleet = fleet;
    plans =
        input.priorities().stream()
            .map(SimulationInput.Priority::plan)
            .toArray(ResponsePlan[]::new);
    lines =
        Stream.<Queue<Assignment>>generate(() -> new PriorityQueue<>(BY_AGE))
            .limit(plans.length)
            .toList();
  }

  int size() {
    return size;
  }

  private double expiry(Assignment role) {
    return role.call.readyMinute() + plans[role.call.priority].holdMinutes();
  }

  private boolean mustWait(Assignment role, double now) {
    int reserve = plans[role.call.priority].reserve();
    return reserve > 0 && fleet.freeAmbulances() <= reserve && now < expiry(role);
  }

  /** Holds a request if it must wait, and returns whether it did. */
  boolean hold(Assignment role, double now) {
    if (!mustWait(role, now) || !role.isFirstAmbulance()) {
      return false;
    }
    role.call.held = true;
    lines.get(role.call.priority).add(role);
    size++;
    return true;
  }

  /** Removes a request, and returns whether it was held. */
  boolean remove(Assignment role) {
    boolean removed = lines.get(role.call.priority).remove(role);
    size -= removed ? 1 : 0;
    return removed;
  }

  /** When the next call has been held for as long as it may be; infinite if none is held. */
  double nextExpiry() {
    double next = Double.POSITIVE_INFINITY;
    for (int priority = 0; size > 0 && priority < plans.length; priority++) {
      Queue<Assignment> line = lines.get(priority);
      next = line.isEmpty() ? next : Math.min(next, expiry(line.element()));
    }
    return next;
  }

  /** Removes and returns the most urgent request that need wait no longer, or null if none. */
  @Nullable
  Assignment takeDue(double now) {
    for (int priority = 0; size > 0 && priority < plans.length; priority++) {
      Queue<Assignment> line = lines.get(priority);
      if (!line.isEmpty() && !mustWait(line.element(), now)) {
        size--;
        return line.remove();
      }
    }
    return null;
  }
}
