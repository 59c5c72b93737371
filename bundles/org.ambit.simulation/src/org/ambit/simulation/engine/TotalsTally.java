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
 * Adds up the statistics of a replication as it runs. A trip, a move or a stretch of overtime
 * counts if it begins after the warm-up and before calls stop arriving. In a trace, those that
 * begin later count too.
 */
final class TotalsTally {
  /** The sums over the counted calls of one priority. */
  private static final class Sums {
    long calls;
    long lateCalls;
    double responseMinutes;
    double queueMinutes;
    double workMinutes;

    Totals.OfPriority totals() {
      return new Totals.OfPriority(calls, lateCalls, responseMinutes, queueMinutes);
    }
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

  /** The minute up to which {@link #busyMinutes} has been added up. */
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

  /** Notes that the number of busy ambulances changes at this minute, by 1 or -1. */
  void changeBusy(double minute, int change) {
    double until = Math.min(minute, end);
    if (until > clock) {
      busyMinutes += busy * (until - clock);
      clock = until;
    }
    busy += change;
  }

  /**
   * Notes that calls have stopped arriving. With generated calls, the measuring of busy time and
   * trips ends here. In a trace it goes on until the last call has been served.
   */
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

  /**
   * Turns counts for each step into the response-time curve. The last count, of calls beyond the
   * curve's end, is left out.
   */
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
            Stream.of(priorities).filter(any -> priorities.length > 1).map(Sums::totals).toList(),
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

  /**
   * The highest ratio of work to rostered time: either that of the whole fleet, or that of the
   * ambulances that may take some priority, counting only the work that no other ambulance may do.
   */
  private double load() {
    double load = ratio(workMinutes(), dutyMinutes(ambulance -> true, callsEnd));
    for (int priority = 0; priority < priorities.length; priority++) {
      int taken = priority;
      Predicate<SimulationInput.Ambulance> group = ambulance -> ambulance.takes()[taken];
      double confined =
          IntStream.range(0, priorities.length)
              .filter(other -> isConfinedTo(group, other))
              .mapToDouble(other -> priorities[other].workMinutes)
              .sum();
      load = Math.max(load, ratio(confined, dutyMinutes(group, callsEnd)));
    }
    return load;
  }

  /** Whether no ambulance outside the group may take calls of this priority. */
  private boolean isConfinedTo(Predicate<SimulationInput.Ambulance> group, int priority) {
    return input.ambulances().stream()
        .allMatch(ambulance -> group.test(ambulance) || !ambulance.takes()[priority]);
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
