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

/**
 * One run of the simulation, on one thread. Create it, then call {@link #run} once.
 *
 * <p>This is the event loop. It takes the calls from a {@link CallStream} one at a time, and before
 * each call it handles all events that are due by then. There is no single list of events. Each of
 * the four kinds has its own source, and the loop takes the earliest: a change of duty, an
 * ambulance coming free, a call whose dispatch delay ends, or the end of a period. {@link
 * Operations} carries out the events. After the last call has arrived, the loop goes on until every
 * open call has been served.
 *
 * <p>A seed must give the same results, bit for bit, in every version. Saved results are played
 * back by simulating them again, and playback is refused if the summed response time differs at
 * all. Five things fix those bits, so keep them as they are:
 *
 * <ol>
 *   <li>An ambulance comes free at {@code now + (turnout + drive + scene + transport + handover)},
 *       added in that order ({@link CallRecord#busyMinutes}). An event for each leg would round
 *       differently.
 *   <li>A response time is the sum of its parts ({@link CallRecord#responseMinutes}), and calls are
 *       added to the totals in the order in which their ambulances come free.
 *   <li>Events at the same minute run in this order: changes of duty, ambulances coming free (by
 *       index), delayed calls, the end of a period, and last a new call.
 *   <li>{@link Operations#rebalance} follows every event. Some policies, such as {@code dmexclp},
 *       make one move each time they are asked, so a new kind of event that also calls it changes
 *       their results.
 *   <li>Each random stream is seeded by the ordinal of its {@link RandomStreams.Attribute}, so new
 *       attributes go at the end.
 * </ol>
 */
public final class Replication {
  private static final int CALLS_PER_REPORT = 1 << 10;
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final SimulationInput input;
  private final boolean trace;
  private final CallStream calls;
  private final TotalsTally tally;
  private final Operations operations;

  /**
   * The periods of speed and demand. The end of one is an event only so that policies can move idle
   * ambulances then. If the rules forbid such moves, there is a single endless period.
   */
  private final Timetable periods;

  /**
   * The ambulances that work shifts, by their next change of duty. At equal times, crews going off
   * duty come first, which makes room at the stations for those coming on.
   */
  private final PriorityQueue<AmbulanceState> roster =
      new PriorityQueue<>(
          Comparator.<AmbulanceState>comparingDouble(ambulance -> ambulance.dutyChanges)
              .thenComparing(ambulance -> !ambulance.onDuty)
              .thenComparingInt(ambulance -> ambulance.index));

  /** The calls that have been received but whose dispatch delay has not yet passed. */
  private final PriorityQueue<CallRecord> delayed =
      new PriorityQueue<>(
          Comparator.comparingDouble(CallRecord::readyMinute)
              .thenComparingLong(call -> call.sequence));

  /** The records of finished calls, which are reused to avoid allocating one for each call. */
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

  /** Makes the run pass each counted call to the reader, in order of receipt. */
  public Replication logTo(Consumer<ServedCall> reader) {
    log = new ReceiptOrderBuffer(reader);
    return this;
  }

  /**
   * Makes the outcome include a {@code Breakdown}.
   *
   * @param areaOfPlace for each place, the index of its area, or -1 if it is in none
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

  /** Makes the run tell an observer of each assignment, including those of the warm-up. */
  public Replication observedBy(Observer observer) {
    operations.observer = observer;
    return this;
  }

  /**
   * Runs the simulation until every call has been served. An exception from a policy is passed on
   * unchanged.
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

  /**
   * Starts the shifts that are under way at the first minute, and schedules each ambulance's next
   * change of duty.
   */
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
   * Handles the next event if it is due by this minute, and returns whether there was one. The
   * order of the branches breaks ties between kinds of event, so changing it changes results.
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
      // All the changes of one minute count as one event, so the policy rebalances once.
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

  /** Tallies a call whose ambulance has just come free, and recycles its record. */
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
