package org.ambit.simulation.engine;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.calls.Assignment;

/**
 * The bays of the hospitals that have a limited number, and the ambulances that wait for them. A
 * handover holds a bay from its start to its end.
 */
final class HospitalBays {
  private final FleetState fleet;
  private final int divertAt;
  private final boolean[] limited;
  private final int[] freeBays;

  /** For each hospital, the roles whose ambulances wait there, the next to get a bay first. */
  private final List<Queue<Assignment>> waiting;

  HospitalBays(SimulationInput input, FleetState fleet) {
    this.fleet = fleet;
    SimulationInput.Offload rules = input.rules().offload();
    divertAt = rules.divertAt();
    freeBays = input.hospitals().stream().mapToInt(SimulationInput.Hospital::bays).toArray();
    limited = new boolean[freeBays.length];
    for (int hospital = 0; hospital < limited.length; hospital++) {
      limited[hospital] = freeBays[hospital] != SimulationInput.Hospital.UNLIMITED;
    }
    Comparator<Assignment> order =
        Comparator.<Assignment>comparingInt(role -> rules.byPriority() ? role.call.priority : 0)
            .thenComparingDouble(role -> role.reachesHospital)
            .thenComparingInt(role -> role.unit);
    waiting =
        Stream.<Queue<Assignment>>generate(() -> new PriorityQueue<>(order))
            .limit(freeBays.length)
            .toList();
  }

  boolean areLimitedAt(int hospital) {
    return limited[hospital];
  }

  /** Whether a queue could ever make a patient for this hospital go to another. */
  boolean mayDivertFrom(int hospital) {
    return limited[hospital] && divertAt != Integer.MAX_VALUE;
  }

  int waitingAt(int hospital) {
    return waiting.get(hospital).size();
  }

  boolean hasLongQueue(int hospital) {
    return waitingAt(hospital) >= divertAt;
  }

  /** Starts the handover of a patient who has just arrived, or queues the ambulance for a bay. */
  void arrive(Assignment role, double now) {
    int hospital = role.call.hospital;
    if (freeBays[hospital] > 0) {
      freeBays[hospital]--;
      startHandover(role, now);
    } else {
      waiting.get(hospital).add(role);
    }
  }

  /** Gives the bay of a handover that has ended to the next ambulance. */
  void leave(int hospital, double now) {
    if (!limited[hospital]) {
      return;
    }
    if (waiting.get(hospital).isEmpty()) {
      freeBays[hospital]++;
    } else {
      startHandover(waiting.get(hospital).remove(), now);
    }
  }

  private void startHandover(Assignment role, double now) {
    role.handoverStarts = now;
    role.offloadWaitMinutes = now - role.reachesHospital;
    fleet.schedule(fleet.units[role.unit], UnitState.Step.COME_FREE, now + role.handoverMinutes);
  }
}
