package org.ambit.simulation.tally;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ambit.simulation.Breakdown;
import org.ambit.simulation.Outcome;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.calls.CallRecord;

/** Adds up a {@link Breakdown} as a replication runs. */
final class BreakdownTally {
  private static final int SUMS = 3;

  private final int[] areaOfPlace;
  private final int areaCount;

  /**
   * For each priority, a cell for each hour and then for each area. A cell is three consecutive
   * sums: calls, late calls and milliseconds of response.
   */
  private final long[][] cells;

  /** For each priority, the number of calls in each step of the response-time curve. */
  private final long[][] perStep;

  private final long[] busyMillis;
  private final long[] responses;

  BreakdownTally(SimulationInput input, int[] areaOfPlace) {
    this.areaOfPlace = areaOfPlace;
    areaCount = Arrays.stream(areaOfPlace).max().orElse(-1) + 1;
    cells = new long[input.priorities().size()][SUMS * (Breakdown.HOURS + areaCount)];
    perStep = new long[input.priorities().size()][Outcome.CURVE_POINTS + 1];
    busyMillis = new long[input.units().size()];
    responses = new long[busyMillis.length];
  }

  private static long millis(double minutes) {
    return (long) (minutes * Breakdown.MILLIS_PER_MINUTE + 0.5);
  }

  /** Notes that a unit was sent to a call, which kept it for these minutes. */
  void addResponse(int unit, double busyMinutes) {
    responses[unit]++;
    busyMillis[unit] += millis(busyMinutes);
  }

  void add(CallRecord call, int step) {
    long[] sums = cells[call.priority];
    int late = call.isLate() ? 1 : 0;
    long response = millis(call.responseMinutes);
    add(sums, (int) ((long) call.receivedMinute / 60 % Breakdown.HOURS), late, response);
    if (areaOfPlace[call.place] >= 0) {
      add(sums, Breakdown.HOURS + areaOfPlace[call.place], late, response);
    }
    perStep[call.priority][step]++;
  }

  private static void add(long[] sums, int cell, int late, long responseMillis) {
    sums[SUMS * cell]++;
    sums[SUMS * cell + 1] += late;
    sums[SUMS * cell + 2] += responseMillis;
  }

  Breakdown finish(DoubleStream dutyMinutes) {
    return new Breakdown(
        IntStream.range(0, cells.length).mapToObj(this::ofPriority).toList(),
        Arrays.stream(busyMillis).boxed().toList(),
        dutyMinutes.mapToLong(BreakdownTally::millis).boxed().toList(),
        Arrays.stream(responses).boxed().toList());
  }

  private Breakdown.OfPriority ofPriority(int priority) {
    return new Breakdown.OfPriority(
        cells(cells[priority], 0, Breakdown.HOURS),
        cells(cells[priority], Breakdown.HOURS, areaCount),
        Arrays.stream(TotalsTally.cumulative(perStep[priority])).boxed().toList());
  }

  private static Breakdown.Cells cells(long[] sums, int first, int count) {
    IntFunction<List<Long>> column =
        sum ->
            IntStream.range(first, first + count)
                .mapToLong(cell -> sums[SUMS * cell + sum])
                .boxed()
                .toList();
    return new Breakdown.Cells(column.apply(0), column.apply(1), column.apply(2));
  }
}
