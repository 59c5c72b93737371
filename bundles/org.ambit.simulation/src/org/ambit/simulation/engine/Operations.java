package org.ambit.simulation.engine;

import java.util.List;
import java.util.PriorityQueue;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.ambit.foundation.Text;
import org.ambit.network.Vehicle;
import org.ambit.policy.Dispatcher;
import org.ambit.policy.Observer;
import org.ambit.policy.Redeployer;
import org.ambit.policy.Status;
import org.ambit.simulation.IllegalDecision;
import org.ambit.simulation.RandomStreams;
import org.ambit.simulation.SimulationInput;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The event handlers: what happens to calls and ambulances at each kind of event. {@link
 * Replication} decides when each one runs.
 *
 * <p>A call takes only two steps. When it is assigned, {@link #assign} works out the whole job at
 * once (turnout, drive, scene, transport and handover) and puts the ambulance into {@link #held}
 * until the job ends. Then {@link #release} frees the ambulance, which takes a queued call, goes
 * where the redeployer sends it, or drives home if its shift is over. No event marks the steps in
 * between, which keeps the loop fast; {@link AmbulanceState#status} derives them from the clock.
 *
 * <p>Only a diversion undoes such a plan. The ambulance is taken out of {@code held} and given the
 * more urgent call, and the call that lost it is dispatched again.
 */
final class Operations {
  final AmbulanceState[] ambulances;
  final CallQueue queue;
  final FleetView view;

  /**
   * The ambulances that are waiting for an event, soonest first. Each is serving a call or, if the
   * rules forbid dispatching it on the way, driving to a station.
   */
  final PriorityQueue<AmbulanceState> held = new PriorityQueue<>();

  @Nullable Observer observer;

  private final SimulationInput input;
  private final Dispatcher dispatcher;
  private final TotalsTally tally;
  private final StationAssignments assignments;
  private final ObjIntConsumer<CallRecord> whenServed;

  Operations(
      SimulationInput input,
      RandomStreams streams,
      Dispatcher dispatcher,
      Redeployer redeployer,
      TotalsTally tally,
      ObjIntConsumer<CallRecord> whenServed) {
    this.input = input;
    this.dispatcher = dispatcher;
    this.tally = tally;
    this.whenServed = whenServed;
    List<Vehicle> vehicles = input.travel().vehicles(input.ambulances().size());
    ambulances =
        IntStream.range(0, vehicles.size())
            .mapToObj(i -> new AmbulanceState(i, input.ambulances().get(i), vehicles.get(i)))
            .toArray(AmbulanceState[]::new);
    for (AmbulanceState ambulance : ambulances) {
      ambulance.vehicle.standAt(input.stations().get(ambulance.home).place());
    }
    queue = new CallQueue(input);
    assignments = new StationAssignments(input, redeployer, tally, ambulances, held);
    view = new FleetView(input, ambulances, assignments, queue, streams);
  }

  /**
   * Gives a call the ambulance that the dispatcher selects, or queues it if none can take it. The
   * call has just become ready, or has lost its ambulance to a more urgent one.
   */
  void dispatch(CallRecord call, double now) {
    if (view.at(now, call).available().isEmpty()) {
      queue.add(call);
      return;
    }
    int chosen = dispatcher.select(view.call(call), view);
    if (chosen < 0 || chosen >= ambulances.length) {
      throw new IllegalDecision(
          "chose ambulance number " + chosen + ", which does not exist,", now);
    }
    AmbulanceState ambulance = ambulances[chosen];
    if (!view.canTake(ambulance, call.priority)) {
      String kind =
          !ambulance.takes[call.priority] ? "unsuitable" : ambulance.onDuty ? "busy" : "off-duty";
      throw new IllegalDecision(
          "chose the " + kind + " ambulance " + Text.quote(input.ambulances().get(chosen).name()),
          now);
    }
    CallRecord displaced = ambulance.call;
    if (displaced != null) {
      held.remove(ambulance);
      tally.changeBusy(now, -1);
      tally.addDiversion(displaced);
    }
    assign(ambulance, call, now);
    if (displaced != null) {
      dispatch(displaced, now);
    }
  }

  /** Works out all the times of the job, and holds the ambulance until it is done. */
  private void assign(AmbulanceState ambulance, CallRecord call, double now) {
    call.queueMinutes = now - call.readyMinute();
    // Only an ambulance at a station needs the full turnout. One that is diverted while turning out
    // needs what is left of it, and any other needs none.
    call.turnoutMinutes =
        ambulance.status(now) == Status.AT_STATION
            ? call.drawnTurnoutMinutes
            : Math.max(0, ambulance.setsOff - now);
    assignments.leave(ambulance, now);
    ambulance.setsOff = Math.max(ambulance.setsOff, now + call.turnoutMinutes);
    call.driveMinutes = ambulance.vehicle.minutesTo(call.place, call.pace, ambulance.setsOff);
    // The vehicle needs to follow the route only if it could be diverted on the way.
    if (input.rules().diversion() && call.priority > 0) {
      ambulance.vehicle.driveTo(call.place, call.pace, ambulance.setsOff);
    }
    ambulance.reachesScene = ambulance.setsOff + call.driveMinutes;
    double leavesScene = ambulance.reachesScene + call.sceneMinutes;
    call.transportMinutes =
        call.transport
            ? input
                .travel()
                .minutesFrom(leavesScene, call.place, lastPlace(call), call.hospitalPace)
            : 0;
    ambulance.call = call;
    ambulance.available = false;
    // Keep this a single addition. Adding the legs to the clock one by one would round differently.
    ambulance.nextEvent = now + call.busyMinutes();
    held.add(ambulance);
    tally.changeBusy(now, 1);
    if (observer instanceof Observer learner) {
      learner.assigned(view.call(call), call.responseMinutes(), view.at(now, null));
    }
  }

  private int lastPlace(CallRecord call) {
    return call.transport ? input.hospitals().get(call.hospital).place() : call.place;
  }

  /**
   * Handles the event of the first held ambulance, which finishes its call or reaches its station.
   */
  void release(double now) {
    AmbulanceState ambulance = held.remove();
    CallRecord finished = ambulance.call;
    if (finished != null) {
      ambulance.call = null;
      ambulance.setsOff = Double.NEGATIVE_INFINITY;
      ambulance.vehicle.standAt(lastPlace(finished));
      tally.changeBusy(now, -1);
      whenServed.accept(finished, ambulance.index);
    }
    if (ambulance.onDuty) {
      ambulance.available = true;
      findWork(ambulance, now);
    } else {
      goHome(ambulance, now);
    }
  }

  private void findWork(AmbulanceState ambulance, double now) {
    CallRecord call = queue.takeFor(ambulance, now);
    if (call != null) {
      assign(ambulance, call, now);
    } else if (ambulance.station == AmbulanceState.NO_STATION) {
      assignments.redeploy(ambulance, view.at(now, null));
    }
  }

  /**
   * Puts a crew on duty. If its ambulance is still on a call, the last shift's overtime ends here.
   * Otherwise it starts at its home station or, if others have filled that, goes where the
   * redeployer sends it.
   */
  void startShift(AmbulanceState ambulance, double now) {
    ambulance.onDuty = true;
    if (ambulance.call != null) {
      tally.addOvertime(ambulance.shiftEnds, now);
    } else {
      ambulance.available = true;
      if (assignments.hasRoom(ambulance.home)) {
        assignments.settle(ambulance, ambulance.home, now);
      }
      if (ambulance.available) {
        findWork(ambulance, now);
      }
    }
    ambulance.shiftEnds = ambulance.hours.nextChange(now);
    ambulance.dutyChanges = Math.max(now, ambulance.shiftEnds - input.rules().windDownMinutes());
  }

  /** Stops a crew from taking calls. It finishes the call that it has, if any, and drives home. */
  void endShift(AmbulanceState ambulance, double now) {
    ambulance.onDuty = false;
    ambulance.dutyChanges = ambulance.hours.nextChange(ambulance.shiftEnds);
    if (ambulance.call == null) {
      if (!ambulance.available) {
        held.remove(ambulance);
      }
      ambulance.available = false;
      goHome(ambulance, now);
    }
  }

  private void goHome(AmbulanceState ambulance, double now) {
    assignments.dismiss(ambulance, now);
    tally.addOvertime(
        ambulance.shiftEnds, Math.min(ambulance.reachesStation, ambulance.dutyChanges));
  }

  /**
   * Lets the redeployer move idle ambulances, if the rules allow that. It is called after every
   * event, and calling it more or less often changes results; see {@link Replication}.
   */
  void rebalance(double now) {
    if (input.rules().moveIdle() && !view.at(now, null).available().isEmpty()) {
      assignments.rebalance(view);
    }
  }

  /** Tallies the trips that are still under way when the last call has been served. */
  void close() {
    for (AmbulanceState ambulance : ambulances) {
      assignments.leave(ambulance, Double.MAX_VALUE);
    }
  }
}
