package org.ambit.simulation.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.ambit.foundation.Progress;
import org.ambit.foundation.Timetable;
import org.ambit.policy.Dispatcher;
import org.ambit.policy.Observer;
import org.ambit.policy.Redeployer;
import org.ambit.simulation.Outcome;
import org.ambit.simulation.RandomStreams;
import org.ambit.simulation.ServedCall;
import org.ambit.simulation.SimulatedRegion;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.Workload;
import org.eclipse.jdt.annotation.Nullable;

/** One run of the simulation, on one thread. Make it, then call {@link #run} once. */
public final class Replication {
  private static final int CALLS_PER_REPORT = 1 << 10;
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final SimulationInput input;
  private final boolean trace;
  private final CallStream calls;
  private final TotalsTally tally;
  private final Operations operations;

  /** Policies may move idle ambulances when a period ends. Without that rule there is only one. */
  private final Timetable periods;

  /** Those with shifts. At equal times the leaving come first, and make room for the starting. */
  private final PriorityQueue<AmbulanceState> roster =
      new PriorityQueue<>(
          Comparator.<AmbulanceState>comparingDouble(ambulance -> ambulance.dutyChanges)
              .thenComparing(ambulance -> !ambulance.onDuty)
              .thenComparingInt(ambulance -> ambulance.index));

  private final PriorityQueue<CallRecord> delayed =
      new PriorityQueue<>(
          Comparator.comparingDouble(CallRecord::readyMinute)
              .thenComparingLong(call -> call.sequence));

  private final List<CallRecord> spareRecords = new ArrayList<>();
  private @Nullable ReceiptOrderBuffer log;
  private @Nullable DayRecorder recorder;
  private double periodEnds;
  private long openCalls;

  public Replication(
      SimulationInput input,
      Workload workload,
      RandomStreams streams,
      Dispatcher dispatcher,
      Redeployer redeployer) {
    this.input = input;
    trace = workload instanceof Workload.Trace;
    calls = new CallStream(input, workload, streams);
    tally = new TotalsTally(input, calls.countingStarts());
    operations = new Operations(input, streams, dispatcher, redeployer, tally, this::finish);
    periods = input.rules().moveIdle() ? SimulatedRegion.periods(input) : Timetable.CONSTANT;
  }

  /** Also hands each counted call to the reader, in order of receipt. */
  public Replication logTo(Consumer<ServedCall> reader) {
    log = new ReceiptOrderBuffer(reader);
    return this;
  }

  /**
   * Also gives a {@code Breakdown}, with each place in the area of this index, or in none for -1.
   */
  public Replication brokenDown(int[] areaOfPlace) {
    tally.breakdown = new BreakdownTally(input, areaOfPlace);
    return this;
  }

  public Replication recordedBy(DayRecorder given) {
    given.start(input, operations.ambulances, calls.clockStarts());
    recorder = given;
    return this;
  }

  /** Also tells an observer of each assignment, warm-up included. */
  public Replication observedBy(Observer observer) {
    operations.observer = observer;
    return this;
  }

  /**
   * Serves every call to its end. Whatever a policy throws passes through.
   *
   * @throws IllegalDecision if a policy breaks the rules
   * @throws CancellationException if the progress is cancelled
   */
  public Outcome run(Progress progress) {
    open(calls.clockStarts());
    for (CallRecord call = blankRecord(); calls.next(call); call = blankRecord()) {
      advanceTo(call.receivedMinute, progress);
      openCalls++;
      if (call.delayMinutes > 0) {
        delayed.add(call);
      } else {
        dispatch(call, call.receivedMinute);
        operations.rebalance(call.receivedMinute);
      }
      if (call.sequence % CALLS_PER_REPORT == 0) {
        progress.step("Simulating", calls.fractionDone());
      }
    }
    advanceTo(calls.callsEnd(), progress);
    tally.endCalls(calls.callsEnd(), operations.queue.size(), trace);
    while (openCalls > 0 && handleEventBy(Double.MAX_VALUE)) {
      progress.checkCancelled();
    }
    if (recorder instanceof DayRecorder watching) {
      watching.end(calls.callsEnd());
    }
    operations.close();
    return tally.outcome(operations.view.drewRandom());
  }

  private void open(double minute) {
    for (AmbulanceState ambulance : operations.ambulances) {
      if (ambulance.hours.contains(minute)) {
        operations.startShift(ambulance, minute);
      } else {
        ambulance.dutyChanges = ambulance.hours.nextChange(minute);
      }
      if (ambulance.dutyChanges < NEVER) {
        roster.add(ambulance);
      }
    }
    periodEnds = periods.endAfter(minute);
  }

  private CallRecord blankRecord() {
    return spareRecords.isEmpty() ? new CallRecord() : spareRecords.removeLast();
  }

  private void advanceTo(double minute, Progress progress) {
    for (int events = 1; handleEventBy(minute); events++) {
      if (events % CALLS_PER_REPORT == 0) {
        progress.checkCancelled();
      }
    }
  }

  /**
   * Handles the next event, if it comes by this minute. At equal times, shifts change, then
   * ambulances come free, then calls are assigned.
   */
  private boolean handleEventBy(double minute) {
    double duty = nextDutyChange();
    double free = operations.held.isEmpty() ? NEVER : operations.held.element().nextEvent;
    double ready = delayed.isEmpty() ? NEVER : delayed.element().readyMinute();
    double now = Math.min(Math.min(duty, free), Math.min(ready, periodEnds));
    if (now > minute) {
      return false;
    }
    if (recorder instanceof DayRecorder watching) {
      watching.passTo(now);
    }
    if (now == duty) {
      while (nextDutyChange() == now) {
        changeDuty(roster.remove(), now);
      }
    } else if (now == free) {
      operations.release(now);
    } else if (now == ready) {
      dispatch(delayed.remove(), now);
    } else {
      periodEnds = periods.endAfter(now);
    }
    operations.rebalance(now);
    return true;
  }

  private void dispatch(CallRecord call, double now) {
    if (recorder instanceof DayRecorder watching) {
      watching.offer(call, now);
    }
    operations.dispatch(call, now);
  }

  private double nextDutyChange() {
    return roster.isEmpty() ? NEVER : roster.element().dutyChanges;
  }

  private void changeDuty(AmbulanceState ambulance, double now) {
    if (ambulance.onDuty) {
      operations.endShift(ambulance, now);
    } else {
      operations.startShift(ambulance, now);
    }
    roster.add(ambulance);
  }

  private void finish(CallRecord call, int ambulance) {
    openCalls--;
    if (recorder instanceof DayRecorder watching) {
      watching.finish(call, ambulance);
    }
    if (call.counted) {
      tally.add(call, ambulance);
      if (log != null) {
        log.add(call.served(ambulance));
      }
    }
    spareRecords.add(call);
  }
}
