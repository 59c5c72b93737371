package org.ambit.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ambit.foundation.Progress;
import org.ambit.foundation.Text;
import org.ambit.network.Vehicle;
import org.ambit.policy.Dispatcher;
import org.ambit.policy.Redeployer;
import org.ambit.policy.Status;
import org.eclipse.jdt.annotation.Nullable;

/** One run of the simulation, on one thread. Make it, then call {@link #run} once. */
public final class Replication {
  private static final int CALLS_PER_REPORT = 1 << 10;

  private final Problem problem;
  private final boolean trace;
  private final Dispatcher dispatcher;
  private final Redeployer redeployer;
  private final CallStream calls;
  private final CallQueue queue;
  private final Tally tally;
  private final FleetView view;
  private final AmbulanceState[] ambulances;

  /** Per station, the ambulances at it or heading for it. */
  private final int[] occupancy;

  private final PriorityQueue<AmbulanceState> unavailable = new PriorityQueue<>();
  private final PriorityQueue<CallRecord> delayed =
      new PriorityQueue<>(
          Comparator.comparingDouble(CallRecord::readyMinute)
              .thenComparingLong(call -> call.sequence));
  private final List<CallRecord> spareRecords = new ArrayList<>();
  private @Nullable CallLog log;
  private double now;

  public Replication(
      Problem problem,
      Workload workload,
      Streams streams,
      Dispatcher dispatcher,
      Redeployer redeployer) {
    this.problem = problem;
    this.trace = workload instanceof Workload.Trace;
    this.dispatcher = dispatcher;
    this.redeployer = redeployer;
    calls = new CallStream(problem, workload, streams);
    queue = new CallQueue(problem);
    tally = new Tally(problem, calls.countingStarts());
    occupancy = new int[problem.stations().size()];
    List<Vehicle> vehicles = problem.travel().vehicles(problem.ambulances().size());
    ambulances =
        IntStream.range(0, vehicles.size())
            .mapToObj(i -> new AmbulanceState(i, vehicles.get(i)))
            .toArray(AmbulanceState[]::new);
    for (AmbulanceState ambulance : ambulances) {
      ambulance.station = problem.ambulances().get(ambulance.index).home();
      ambulance.reachesStation = Double.NEGATIVE_INFINITY;
      ambulance.vehicle.standAt(problem.stations().get(ambulance.station).place());
      occupancy[ambulance.station]++;
    }
    view = new FleetView(problem, ambulances, occupancy, queue, streams);
  }

  /** Also hands each counted call to the reader, in order of receipt. */
  public Replication logTo(Consumer<ServedCall> reader) {
    log = new CallLog(reader);
    return this;
  }

  /**
   * Serves every call to its end. Whatever a policy throws passes through.
   *
   * @throws IllegalDecision if a policy breaks the rules
   * @throws CancellationException if the progress is cancelled
   */
  public Outcome run(Progress progress) {
    for (CallRecord call = blankRecord(); calls.next(call); call = blankRecord()) {
      advanceTo(call.receivedMinute, progress);
      now = call.receivedMinute;
      if (call.delayMinutes > 0) {
        delayed.add(call);
      } else {
        assignOrQueue(call);
      }
      if (call.sequence % CALLS_PER_REPORT == 0) {
        progress.step("Simulating", calls.fractionDone());
      }
    }
    tally.endCalls(calls.callsEnd(), queue.size(), trace);
    advanceTo(Double.MAX_VALUE, progress);
    return tally.outcome(view.drewRandom());
  }

  private CallRecord blankRecord() {
    return spareRecords.isEmpty() ? new CallRecord() : spareRecords.removeLast();
  }

  /** Handles all events up to and at a minute. At equal times, freeing comes first. */
  private void advanceTo(double minute, Progress progress) {
    for (int events = 1; ; events++) {
      double free =
          unavailable.isEmpty() ? Double.POSITIVE_INFINITY : unavailable.element().nextEvent;
      double ready = delayed.isEmpty() ? Double.POSITIVE_INFINITY : delayed.element().readyMinute();
      if (free > minute && ready > minute) {
        return;
      }
      if (free <= ready) {
        now = free;
        release(unavailable.remove());
      } else {
        now = ready;
        assignOrQueue(delayed.remove());
      }
      if (events % CALLS_PER_REPORT == 0) {
        progress.checkCancelled();
      }
    }
  }

  private void assignOrQueue(CallRecord call) {
    if (unavailable.size() == ambulances.length) {
      queue.add(call);
      return;
    }
    int chosen = dispatcher.select(view.view(call), view.at(now));
    if (chosen < 0 || chosen >= ambulances.length) {
      throw illegal("chose ambulance number " + chosen + ", which does not exist");
    }
    if (!ambulances[chosen].available) {
      throw illegal(
          "chose the busy ambulance " + Text.quote(problem.ambulances().get(chosen).name()));
    }
    assign(ambulances[chosen], call);
  }

  private void assign(AmbulanceState ambulance, CallRecord call) {
    if (ambulance.status(now) != Status.AT_STATION) {
      call.turnoutMinutes = 0;
    }
    if (ambulance.station != AmbulanceState.NO_STATION) {
      occupancy[ambulance.station]--;
      ambulance.station = AmbulanceState.NO_STATION;
    }
    call.driveMinutes = ambulance.vehicle.sirenMinutesTo(call.place, now);
    if (call.transport) {
      call.hospital = call.hospital < 0 ? nearestHospital(call.place) : call.hospital;
      call.transportMinutes = hospitalMinutes(call.place, call.hospital);
    } else {
      call.transportMinutes = 0;
      call.handoverMinutes = 0;
    }
    ambulance.call = call;
    ambulance.reachesScene = now + call.turnoutMinutes + call.driveMinutes;
    holdUntil(ambulance, now + call.busyMinutes());
    tally.changeBusy(now, 1);
  }

  private int nearestHospital(int place) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int hospital = 0; hospital < problem.hospitals().size(); hospital++) {
      double minutes = hospitalMinutes(place, hospital);
      if (minutes < least) {
        least = minutes;
        nearest = hospital;
      }
    }
    return nearest;
  }

  private double hospitalMinutes(int place, int hospital) {
    return problem
        .travel()
        .minutes(place, problem.hospitals().get(hospital).place(), problem.rules().hospitalTrip());
  }

  private void holdUntil(AmbulanceState ambulance, double minute) {
    ambulance.available = false;
    ambulance.nextEvent = minute;
    unavailable.add(ambulance);
  }

  private void release(AmbulanceState ambulance) {
    ambulance.available = true;
    CallRecord finished = ambulance.call;
    if (finished != null) {
      finish(ambulance, finished);
    }
    if (queue.size() > 0) {
      CallRecord call = queue.takeFrom(ambulance.vehicle.place(now));
      call.queueMinutes = now - call.readyMinute();
      assign(ambulance, call);
    } else if (finished != null) {
      redeploy(ambulance);
    }
  }

  private void finish(AmbulanceState ambulance, CallRecord call) {
    ambulance.call = null;
    ambulance.vehicle.standAt(
        call.transport ? problem.hospitals().get(call.hospital).place() : call.place);
    tally.changeBusy(now, -1);
    if (call.counted) {
      tally.add(call);
      if (log != null) {
        log.add(call.served(ambulance.index));
      }
    }
    spareRecords.add(call);
  }

  private void redeploy(AmbulanceState ambulance) {
    int station = redeployer.stationFor(ambulance.index, view.at(now));
    if (station == Redeployer.STAY) {
      return;
    }
    if (station < 0 || station >= occupancy.length) {
      throw illegal("chose station number " + station + ", which does not exist");
    }
    if (!view.hasRoom(station)) {
      throw illegal("chose the full station " + Text.quote(problem.stations().get(station).name()));
    }
    occupancy[station]++;
    ambulance.station = station;
    ambulance.reachesStation =
        ambulance.vehicle.driveTo(problem.stations().get(station).place(), now);
    if (!problem.rules().dispatchReturning() && ambulance.reachesStation > now) {
      holdUntil(ambulance, ambulance.reachesStation);
    }
  }

  private IllegalDecision illegal(String deed) {
    return new IllegalDecision(Text.format("%s at minute %.1f", deed, now));
  }
}
