package org.ambit.simulation.tally;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.calls.Assignment;

/** Sets the work that the counted calls bring against the rostered time of those who may do it. */
final class FleetLoad {
  private final SimulationInput input;

  /** For each priority, the minutes for which its calls kept their first ambulance. */
  private final double[] firstAmbulanceMinutes;

  private double otherAmbulanceMinutes;
  private double firstResponderMinutes;

  FleetLoad(SimulationInput input) {
    this.input = input;
    firstAmbulanceMinutes = new double[input.priorities().size()];
  }

  /** Adds the work of a role that had a unit. */
  void add(Assignment role) {
    if (role.isFirstAmbulance()) {
      firstAmbulanceMinutes[role.call.priority] += role.busyMinutes();
    } else if (role.unit < input.ambulances().size()) {
      otherAmbulanceMinutes += role.busyMinutes();
    } else if (role == role.call.lead) {
      // Other roles are given up when no unit is free, so they cannot make a queue grow.
      firstResponderMinutes += role.busyMinutes();
    }
  }

  double ambulanceMinutes() {
    return Arrays.stream(firstAmbulanceMinutes).sum() + otherAmbulanceMinutes;
  }

  /**
   * The highest ratio of work to rostered time between two minutes: that of all ambulances, that of
   * the first responders, or that of the ambulances that may take some priority, counting only the
   * work that no other ambulance may do.
   */
  double highest(double from, double until) {
    double load =
        Math.max(
            ratio(ambulanceMinutes(), dutyMinutes(input.ambulances(), from, until)),
            ratio(firstResponderMinutes, dutyMinutes(input.firstResponders(), from, until)));
    for (int priority = 0; priority < firstAmbulanceMinutes.length; priority++) {
      int taken = priority;
      double confined =
          IntStream.range(0, firstAmbulanceMinutes.length)
              .filter(other -> isConfinedTo(taken, other))
              .mapToDouble(other -> firstAmbulanceMinutes[other])
              .sum();
      List<SimulationInput.Unit> group =
          input.ambulances().stream().filter(unit -> unit.fills()[taken][0]).toList();
      load = Math.max(load, ratio(confined, dutyMinutes(group, from, until)));
    }
    return load;
  }

  /** Whether only ambulances that may take one priority may take the other. */
  private boolean isConfinedTo(int taken, int other) {
    return input.ambulances().stream()
        .allMatch(unit -> unit.fills()[taken][0] || !unit.fills()[other][0]);
  }

  static double dutyMinutes(List<SimulationInput.Unit> units, double from, double until) {
    return units.stream().mapToDouble(unit -> unit.hours().minutesBetween(from, until)).sum();
  }

  static double ratio(double part, double whole) {
    return whole > 0 ? part / whole : 0;
  }
}
