package org.ambit.results;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ambit.simulation.Breakdown;

/** A quotient of two sums over batches of replications, such as late calls over calls. */
public record Ratio(double[] parts, double[] wholes) {
  public static <T> Ratio of(List<T> batches, ToDoubleFunction<T> part, ToDoubleFunction<T> whole) {
    return new Ratio(
        batches.stream().mapToDouble(part).toArray(),
        batches.stream().mapToDouble(whole).toArray());
  }

  /** The late fraction, or else the mean response, of one hour or area. */
  public static Ratio of(List<Breakdown.Cells> batches, Measure measure, int cell) {
    return of(
        batches,
        cells ->
            measure == Measure.LATE
                ? cells.late().get(cell)
                : cells.responseMillis().get(cell) / Breakdown.MILLIS_PER_MINUTE,
        cells -> cells.calls().get(cell));
  }

  public double whole() {
    return Arrays.stream(wholes).sum();
  }

  /** Values whose mean is the quotient, and whose spread gives its interval by the delta method. */
  private double[] linearised() {
    double whole = whole();
    double quotient = Arrays.stream(parts).sum() / whole;
    return IntStream.range(0, parts.length)
        .mapToDouble(i -> quotient + (parts[i] - quotient * wholes[i]) * parts.length / whole)
        .toArray();
  }

  public Estimate estimate() {
    return Estimate.of(linearised()).within(0, Double.POSITIVE_INFINITY);
  }

  public Estimate less(Ratio other) {
    return Estimate.ofDifference(linearised(), other.linearised(), 1);
  }
}
