package org.ambit.simulation.engine;

import java.util.Arrays;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.calls.Assignment;
import org.ambit.simulation.tally.TotalsTally;

/**
 * The handlers of the events that happen to units: the steps of a job, shifts and breaks. {@link
 * Replication} decides when each one runs, and {@link CallDispatch} handles those of calls.
 *
 * <p>Most of them end in {@link #findWork}, where a free unit takes a queued call, starts a break
 * that it is owed, or goes to a station.
 */
final class Operations {
  private final SimulationInput input;
  private final FleetState fleet;
  private final StationAssignments stations;
  private final HospitalBays bays;
  private final CrewBreaks breaks;
  private final JobPlanner planner;
  private final TotalsTally tally;
  private final CallDispatch dispatch;
  private final boolean[] everyPriority;

  Operations(EngineParts parts, CallDispatch dispatch) {
    this.dispatch = dispatch;
    input = parts.input();
    fleet = parts.fleet();
    stations = parts.stations();
    bays = parts.bays();
    breaks = parts.breaks();
    planner = parts.planner();
    tally = parts.tally();
    everyPriority = new boolean[input.priorities().size()];
    Arrays.fill(everyPriority, true);
  }

  /** Puts a unit where it is at the first minute: at its home if on duty, or else at its base. */
  void open(UnitState unit, double minute) {
    boolean onDuty = unit.hours.contains(minute);
    unit.vehicle.standAt(input.stations().get(onDuty ? unit.home : unit.base).place());
    if (onDuty) {
      startShift(unit, false, minute);
    } else {
      unit.dutyChanges = unit.hours.nextChange(minute);
    }
  }

  /**
   * Handles the earliest event of a unit, and returns whether it could have changed which
   * ambulances are free.
   */
  boolean stepUnit(double now) {
    UnitState unit = fleet.takeEvent();
    Assignment job = unit.job;
    if (job != null && unit.nextStep == UnitState.Step.LEAVE_SCENE) {
      planner.leaveScene(unit, job, now);
      return false;
    }
    if (job != null && unit.nextStep == UnitState.Step.REACH_HOSPITAL) {
      bays.arrive(job, now);
      return false;
    }
    if (unit.nextStep == UnitState.Step.REVIEW_BREAK) {
      breaks.review(unit, now);
    }
    if (unit.onBreak) {
      dispatch.takeQueued(unit, breaks.interrupting, now);
      return false;
    }
    comeFree(unit, now);
    return unit.isAmbulance;
  }

  private void comeFree(UnitState unit, double now) {
    Assignment job = unit.job;
    boolean stillDriving = job != null && !job.arrives;
    if (job != null) {
      dispatch.endJob(unit, job, now);
    }
    if (unit.onDuty) {
      findWork(unit, now);
    } else {
      goOffDuty(unit, now);
    }
    if (stillDriving && unit.job == null && Double.isNaN(unit.emptyTripStarts)) {
      unit.vehicle.halt(now);
    }
  }

  /**
   * Finds something to do for a unit that is on duty and has no call. A queued call goes before a
   * break while the break's window is open. After that, only one that could interrupt it does.
   */
  private void findWork(UnitState unit, double now) {
    fleet.setAvailable(unit, true);
    boolean breakDue = breaks.isDue(unit);
    boolean overdue = breakDue && breaks.isOverdue(unit, now);
    if (dispatch.takeQueued(unit, overdue ? breaks.interrupting : everyPriority, now)) {
      return;
    }
    if (breakDue) {
      breaks.start(unit, now);
      return;
    }
    if (unit.isAmbulance) {
      dispatch.releaseHeld(now);
    }
    if (unit.available && unit.station == UnitState.NO_STATION) {
      stations.redeploy(unit, dispatch.view.at(now, null));
    }
  }

  /** Handles a break that falls due or is missed, and returns whether that of an ambulance did. */
  boolean stepBreaks(double now) {
    UnitState unit = breaks.handleEvent(now);
    if (unit.onDuty && unit.job == null) {
      if (breaks.isDue(unit)) {
        breaks.start(unit, now);
      } else if (!unit.available && !unit.scheduled) {
        // The vehicle's crews changed during a break.
        findWork(unit, now);
      }
    }
    return unit.isAmbulance;
  }

  /**
   * Puts a crew on duty. If its unit is still on a call, the last shift's overtime ends here.
   * Otherwise it starts at its home station or, if others have filled that, goes where the
   * redeployer sends it.
   *
   * @param fromDepot whether it must first drive there
   */
  void startShift(UnitState unit, boolean fromDepot, double now) {
    double lastShiftEnded = unit.shiftEnds;
    unit.onDuty = true;
    unit.shiftEnds = unit.hours.nextChange(now);
    unit.dutyChanges = Math.max(now, unit.shiftEnds - input.rules().windDownMinutes());
    if (unit.job != null) {
      addOvertime(unit, lastShiftEnded, now);
      return;
    }
    if (stations.hasRoomFor(unit, unit.home)) {
      if (fromDepot) {
        stations.driveTo(unit, unit.home, now);
      }
      stations.settle(unit, unit.home, now);
    } else {
      // It has no place at its station, so it stands outside.
      unit.waitsIndoors = false;
    }
    if (!unit.scheduled) {
      findWork(unit, now);
    }
  }

  /** Stops a crew from taking calls. It finishes the call that it has, if any, and drives back. */
  void endShift(UnitState unit, double now) {
    unit.onDuty = false;
    unit.dutyChanges = unit.hours.nextChange(unit.shiftEnds);
    breaks.giveUp(unit, now);
    if (unit.job == null) {
      fleet.cancelEvent(unit);
      fleet.setAvailable(unit, false);
      goOffDuty(unit, now);
    }
  }

  private void goOffDuty(UnitState unit, double now) {
    stations.withdrawTo(unit, unit.base, now);
    addOvertime(unit, unit.shiftEnds, Math.min(unit.reachesStation, unit.dutyChanges));
  }

  private void addOvertime(UnitState unit, double from, double until) {
    if (unit.isAmbulance) {
      tally.addOvertime(from, until);
    }
  }

  /**
   * Lets the redeployer move idle ambulances, if the rules allow that. Calling it more or less
   * often changes results; see {@link Replication}.
   */
  void rebalance(double now) {
    if (input.rules().moveIdle() && fleet.freeAmbulances() > 0) {
      stations.rebalance(dispatch.view.at(now, null));
    }
  }

  /** Tallies the trips that are still under way when the last call has been served. */
  void close() {
    for (UnitState unit : fleet.ambulances) {
      stations.leave(unit, Double.MAX_VALUE);
    }
  }
}
