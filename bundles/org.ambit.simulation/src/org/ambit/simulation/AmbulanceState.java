package org.ambit.simulation;

import org.ambit.network.Vehicle;
import org.ambit.policy.Status;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One ambulance during a replication. It orders by its next event, then by its place in the list.
 */
final class AmbulanceState implements Comparable<AmbulanceState> {
  static final int NO_STATION = -1;

  final int index;
  final Vehicle vehicle;
  boolean available = true;

  /** The station that it is at or heading for. */
  int station = NO_STATION;

  double reachesStation;

  /** The call that it serves. */
  @Nullable CallRecord call;

  double reachesScene;

  /** When it finishes its call or, if it cannot be dispatched on the way, reaches its station. */
  double nextEvent;

  AmbulanceState(int index, Vehicle vehicle) {
    this.index = index;
    this.vehicle = vehicle;
  }

  Status status(double minute) {
    CallRecord served = call;
    if (served == null) {
      if (station == NO_STATION) {
        return Status.STANDING;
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
