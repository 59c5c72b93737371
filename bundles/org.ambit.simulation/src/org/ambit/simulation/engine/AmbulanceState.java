package org.ambit.simulation.engine;

import org.ambit.foundation.WeeklyHours;
import org.ambit.network.Pace;
import org.ambit.network.Vehicle;
import org.ambit.policy.Status;
import org.ambit.simulation.SimulationInput;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One ambulance during a replication. It orders by its next event, then by its place in the list.
 */
final class AmbulanceState implements Comparable<AmbulanceState> {
  static final int NO_STATION = -1;

  final int index;
  final int home;
  final WeeklyHours hours;
  final boolean[] takes;
  final Vehicle vehicle;

  /** Whether its crew takes calls, and whether it can take one now. */
  boolean onDuty;

  boolean available;

  /** When it next goes on or off duty, and when its latest shift ends by the roster. */
  double dutyChanges;

  double shiftEnds;

  /** The station that it is at or heading for. */
  int station = NO_STATION;

  /** When its latest trip without a call began, not a number once that is tallied, and its end. */
  double emptyTripStarts = Double.NaN;

  double reachesStation = Double.NEGATIVE_INFINITY;

  /** The call that it serves. */
  @Nullable CallRecord call;

  /** When it has turned out for that call. Its vehicle knows nothing of earlier minutes. */
  double setsOff = Double.NEGATIVE_INFINITY;

  double reachesScene;

  /** When it finishes its call or, if it cannot be dispatched on the way, reaches its station. */
  double nextEvent;

  AmbulanceState(int index, SimulationInput.Ambulance ambulance, Vehicle vehicle) {
    this.index = index;
    this.home = ambulance.home();
    this.hours = ambulance.hours();
    this.takes = ambulance.takes();
    this.vehicle = vehicle;
  }

  double minutesTo(int place, Pace pace, double minute) {
    return vehicle.minutesTo(place, pace, minute > setsOff ? minute : setsOff);
  }

  /** Whether a call of this priority may take it from the one that it is driving to. */
  boolean canBeDivertedTo(int priority, double minute) {
    CallRecord served = call;
    return served != null && onDuty && served.priority > priority && minute < reachesScene;
  }

  Status status(double minute) {
    CallRecord served = call;
    if (served == null) {
      if (station == NO_STATION) {
        return onDuty ? Status.STANDING : Status.OFF_DUTY;
      }
      return minute >= reachesStation ? Status.AT_STATION : Status.RETURNING;
    }
    double leavesScene = reachesScene + served.sceneMinutes;
    if (minute < reachesScene) {
      return Status.RESPONDING;
    }
    if (minute < leavesScene || !served.transport) {
      return Status.ON_SCENE;
    }
    return minute < leavesScene + served.transportMinutes
        ? Status.TRANSPORTING
        : Status.AT_HOSPITAL;
  }

  @Override
  public int compareTo(AmbulanceState other) {
    return nextEvent != other.nextEvent
        ? (nextEvent < other.nextEvent ? -1 : 1)
        : index - other.index;
  }
}
