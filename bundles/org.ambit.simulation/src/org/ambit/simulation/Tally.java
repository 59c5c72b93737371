package org.ambit.simulation;

import java.util.Arrays;

/** Adds up a replication as it runs. */
final class Tally {
  private final int fleetSize;
  private final double curveStepMinutes;
  private final double start;
  private final Quantiles responses = new Quantiles();
  private final long[] perStep = new long[Outcome.CURVE_POINTS + 1];

  private long calls;
  private long lateCalls;
  private long queuedCalls;
  private long backlog;
  private double responseMinutes;
  private double queueMinutes;
  private double workMinutes;

  private double callsEnd;
  private double end = Double.POSITIVE_INFINITY;
  private double clock;
  private int busy;
  private double busyMinutes;

  Tally(Problem problem, double countingStarts) {
    fleetSize = problem.ambulances().size();
    curveStepMinutes = Outcome.curveStepMinutes(problem);
    start = countingStarts;
    clock = countingStarts;
  }

  /** Notes that one ambulance more, or one fewer, is busy from this minute. */
  void changeBusy(double minute, int change) {
    double until = Math.min(minute, end);
    if (until > clock) {
      busyMinutes += busy * (until - clock);
      clock = until;
    }
    busy += change;
  }

  /** Notes that no more calls come. Busy time after that counts only in a trace. */
  void endCalls(double minute, int queued, boolean trace) {
    callsEnd = minute;
    backlog = queued;
    end = trace ? Double.POSITIVE_INFINITY : minute;
  }

  void add(CallRecord call) {
    double response = call.responseMinutes();
    calls++;
    lateCalls += call.isLate() ? 1 : 0;
    queuedCalls += call.queueMinutes > 0 ? 1 : 0;
    responseMinutes += response;
    queueMinutes += call.queueMinutes;
    workMinutes += call.busyMinutes();
    responses.add(response);
    perStep[
        (int)
            Math.min(
                Math.ceil((response - CallRecord.ROUNDING_MINUTES) / curveStepMinutes),
                Outcome.CURVE_POINTS)]++;
  }

  Outcome outcome(boolean policyDrewRandom) {
    long[] reachedWithin = Arrays.copyOf(perStep, Outcome.CURVE_POINTS);
    for (int step = 1; step < reachedWithin.length; step++) {
      reachedWithin[step] += reachedWithin[step - 1];
    }
    Totals totals =
        new Totals(
            calls,
            lateCalls,
            queuedCalls,
            responseMinutes,
            queueMinutes,
            responses.percentile(50),
            responses.percentile(90),
            shareOfFleetTime(busyMinutes, Double.isFinite(end) ? end : clock),
            shareOfFleetTime(workMinutes, callsEnd),
            backlog);
    return new Outcome(totals, reachedWithin, policyDrewRandom);
  }

  private double shareOfFleetTime(double minutes, double until) {
    return until > start ? minutes / (fleetSize * (until - start)) : 0;
  }
}
