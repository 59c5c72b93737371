package org.ambit.simulation.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ambit.simulation.Breakdown;
import org.ambit.simulation.Outcome;
import org.ambit.simulation.SimulationInput;

/** Adds up a {@link Breakdown} as a replication runs. */
final class BreakdownTally {
  private static final int SUMS = 3;

  private final int[] areaOfPlace;
  private final int areaCount;

  /** By priority, three sums for each hour and then for each area. */
  private final long[][] cells;

  private final long[][] perStep;
  private final long[] busyMillis;

  BreakdownTally(SimulationInput input, int[] areaOfPlace) {
    this.areaOfPlace = areaOfPlace;
    areaCount = Arrays.stream(areaOfPlace).max().orElse(-1) + 1;
    cells = new long[input.priorities().size()][SUMS * (Breakdown.HOURS + areaCount)];
    perStep = new long[input.priorities().size()][Outcome.CURVE_POINTS + 1];
    busyMillis = new long[input.ambulances().size()];
  }

  private static long millis(double minutes) {
    return (long) (minutes * Breakdown.MILLIS_PER_MINUTE + 0.5);
  }

  void add(CallRecord call, int ambulance, int step) {
    long[] sums = cells[call.priority];
    int late = call.isLate() ? 1 : 0;
    long response = millis(call.responseMinutes());
    add(sums, (int) ((long) call.receivedMinute / 60 % Breakdown.HOURS), late, response);
    if (areaOfPlace[call.place] >= 0) {
      add(sums, Breakdown.HOURS + areaOfPlace[call.place], late, response);
    }
    perStep[call.priority][step]++;
    busyMillis[ambulance] += millis(call.busyMinutes());
  }

  private static void add(long[] sums, int cell, int late, long responseMillis) {
    sums[SUMS * cell]++;
    sums[SUMS * cell + 1] += late;
    sums[SUMS * cell + 2] += responseMillis;
  }

  Breakdown finish(DoubleStream dutyMinutes) {
    return new Breakdown(
        IntStream.range(0, cells.length)
            .mapToObj(
                i ->
                    new Breakdown.OfPriority(
                        cells(cells[i], 0, Breakdown.HOURS),
                        cells(cells[i], Breakdown.HOURS, areaCount),
                        Arrays.stream(TotalsTally.cumulative(perStep[i])).boxed().toList()))
            .toList(),
        Arrays.stream(busyMillis).boxed().toList(),
        dutyMinutes.mapToLong(BreakdownTally::millis).boxed().toList());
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
