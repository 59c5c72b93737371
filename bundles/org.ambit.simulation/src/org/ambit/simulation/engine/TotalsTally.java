package org.ambit.simulation.engine;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.simulation.Outcome;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.Totals;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Adds up a replication as it runs. Trips, moves and overtime count if they begin while calls do.
 */
final class TotalsTally {
  /** The sums over the counted calls of one priority. */
  private static final class Sums {
    long calls;
    long lateCalls;
    double responseMinutes;
    double queueMinutes;
    double workMinutes;
  }

  private final SimulationInput input;
  private final double curveStepMinutes;
  private final double start;
  private final QuantileSketch responses = new QuantileSketch();
  private final long[] perStep = new long[Outcome.CURVE_POINTS + 1];
  private final Sums[] priorities;
  @Nullable BreakdownTally breakdown;
  private long queuedCalls;
  private long backlog;
  private double callsEnd;
  private double end = Double.POSITIVE_INFINITY;
  private double clock;
  private int busy;
  private double busyMinutes;
  private double overtimeMinutes;
  private double emptyMinutes;
  private double emptyMetres;
  private long moves;
  private long diversions;

  TotalsTally(SimulationInput input, double countingStarts) {
    this.input = input;
    curveStepMinutes = Outcome.curveStepMinutes(input);
    start = countingStarts;
    clock = countingStarts;
    priorities = Stream.generate(Sums::new).limit(input.priorities().size()).toArray(Sums[]::new);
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

  /** Notes that no more calls come. What follows counts only in a trace. */
  void endCalls(double minute, int queued, boolean trace) {
    callsEnd = minute;
    backlog = queued;
    end = trace ? Double.POSITIVE_INFINITY : minute;
  }

  private boolean counts(double minute) {
    return minute >= start && minute <= end;
  }

  void addEmptyTrip(double from, double until, double metres) {
    if (counts(from)) {
      emptyMinutes += until - from;
      emptyMetres += metres;
    }
  }

  void addMove(double minute) {
    moves += counts(minute) ? 1 : 0;
  }

  void addOvertime(double from, double until) {
    overtimeMinutes += counts(from) ? Math.max(0, until - from) : 0;
  }

  void addDiversion(CallRecord displaced) {
    diversions += displaced.counted ? 1 : 0;
  }

  void add(CallRecord call, int ambulance) {
    double response = call.responseMinutes();
    Sums sums = priorities[call.priority];
    sums.calls++;
    sums.lateCalls += call.isLate() ? 1 : 0;
    sums.responseMinutes += response;
    sums.queueMinutes += call.queueMinutes;
    sums.workMinutes += call.busyMinutes();
    queuedCalls += call.queueMinutes > 0 ? 1 : 0;
    responses.add(response);
    int step =
        (int)
            Math.min(
                Math.ceil((response - CallRecord.ROUNDING_MINUTES) / curveStepMinutes),
                Outcome.CURVE_POINTS);
    perStep[step]++;
    if (breakdown instanceof BreakdownTally cells) {
      cells.add(call, ambulance, step);
    }
  }

  static long[] cumulative(long[] perStep) {
    long[] reachedWithin = Arrays.copyOf(perStep, Outcome.CURVE_POINTS);
    Arrays.parallelPrefix(reachedWithin, Long::sum);
    return reachedWithin;
  }

  Outcome outcome(boolean policyDrewRandom) {
    double until = Double.isFinite(end) ? end : clock;
    double dutyMinutes = dutyMinutes(ambulance -> true, until);
    boolean mapped = input.travel().position(0).isPresent();
    Totals totals =
        new Totals(
            (long) sum(sums -> sums.calls),
            (long) sum(sums -> sums.lateCalls),
            queuedCalls,
            sum(sums -> sums.responseMinutes),
            sum(sums -> sums.queueMinutes),
            responses.percentile(50),
            responses.percentile(90),
            ratio(busyMinutes, dutyMinutes + overtimeMinutes),
            load(),
            backlog,
            Stream.of(priorities)
                .filter(any -> priorities.length > 1)
                .map(
                    sums ->
                        new Totals.OfPriority(
                            sums.calls, sums.lateCalls, sums.responseMinutes, sums.queueMinutes))
                .toList(),
            new Totals.Crews(
                dutyMinutes,
                overtimeMinutes,
                moves,
                emptyMinutes,
                mapped ? Double.valueOf(emptyMetres / 1000) : null,
                diversions));
    return new Outcome(
        totals,
        cumulative(perStep),
        workMinutes(),
        policyDrewRandom,
        breakdown instanceof BreakdownTally cells
            ? cells.finish(
                input.roster().stream().mapToDouble(hours -> hours.minutesBetween(start, until)))
            : null);
  }

  private double workMinutes() {
    return sum(sums -> sums.workMinutes);
  }

  private double load() {
    double load = ratio(workMinutes(), dutyMinutes(ambulance -> true, callsEnd));
    for (int priority = 0; priority < priorities.length; priority++) {
      int taken = priority;
      Predicate<SimulationInput.Ambulance> group = ambulance -> ambulance.takes()[taken];
      double confined =
          IntStream.range(0, priorities.length)
              .filter(
                  other ->
                      input.ambulances().stream()
                          .allMatch(
                              ambulance -> group.test(ambulance) || !ambulance.takes()[other]))
              .mapToDouble(other -> priorities[other].workMinutes)
              .sum();
      load = Math.max(load, ratio(confined, dutyMinutes(group, callsEnd)));
    }
    return load;
  }

  private double dutyMinutes(Predicate<SimulationInput.Ambulance> group, double until) {
    return input.ambulances().stream()
        .filter(group)
        .mapToDouble(ambulance -> ambulance.hours().minutesBetween(start, until))
        .sum();
  }

  private double sum(ToDoubleFunction<Sums> figure) {
    return Stream.of(priorities).mapToDouble(figure).sum();
  }

  private static double ratio(double part, double whole) {
    return whole > 0 ? part / whole : 0;
  }
}
