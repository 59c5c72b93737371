package org.ambit.simulation.engine;

import org.ambit.foundation.WeeklyHours;
import org.ambit.network.Pace;
import org.ambit.network.Vehicle;
import org.ambit.policy.Status;
import org.ambit.simulation.SimulationInput;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The changing state of one ambulance during a replication. All times are minutes on the
 * simulation's clock. States are ordered by their next event, and then by index.
 */
final class AmbulanceState implements Comparable<AmbulanceState> {
  static final int NO_STATION = -1;

  final int index;
  final int home;
  final WeeklyHours hours;
  final boolean[] takes;
  final Vehicle vehicle;

  /**
   * Whether its crew takes calls. This turns false when the wind-down before the end of a shift
   * begins.
   */
  boolean onDuty;

  /** Whether it is on duty and free to be dispatched now. */
  boolean available;

  /** When {@link #onDuty} next changes. */
  double dutyChanges;

  /** When its current or most recent shift ends according to the roster. */
  double shiftEnds;

  /**
   * The station that it is at or heading for, and where it takes up room; otherwise {@link
   * #NO_STATION}.
   */
  int station = NO_STATION;

  /** When its latest trip without a call began, or NaN once that trip has been tallied. */
  double emptyTripStarts = Double.NaN;

  /** When that trip ends. */
  double reachesStation = Double.NEGATIVE_INFINITY;

  /** The call that it is serving, if any. */
  @Nullable CallRecord call;

  /**
   * When it finishes turning out for that call and starts to drive. Its vehicle must not be asked
   * about earlier minutes.
   */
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

  /**
   * Whether a call of this priority may divert it from the less urgent call that it is driving to.
   */
  boolean canBeDivertedTo(int priority, double minute) {
    CallRecord served = call;
    return served != null && onDuty && served.priority > priority && minute < reachesScene;
  }

  /**
   * Works out the status from the times of its call or trip, since no event marks the steps within
   * a call.
   */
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
