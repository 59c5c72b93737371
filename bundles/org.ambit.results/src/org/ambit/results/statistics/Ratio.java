package org.ambit.results.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ambit.simulation.Breakdown;

/**
 * A quotient of two sums over batches of replications, such as late calls over calls.
 *
 * @param most the largest value that it can have, at which its interval is cut off
 */
public record Ratio(double[] parts, double[] wholes, double most) {
  public static <T> Ratio of(List<T> batches, ToDoubleFunction<T> part, ToDoubleFunction<T> whole) {
    return new Ratio(
        batches.stream().mapToDouble(part).toArray(),
        batches.stream().mapToDouble(whole).toArray(),
        Double.POSITIVE_INFINITY);
  }

  /** The same quotient, known to be a share of its whole. */
  public Ratio asFraction() {
    return new Ratio(parts, wholes, 1);
  }

  /** The late fraction, or else the mean response, of one hour or area. */
  public static Ratio of(List<Breakdown.Cells> batches, Measure measure, int cell) {
    ToDoubleFunction<Breakdown.Cells> calls = cells -> cells.calls().get(cell);
    return measure == Measure.LATE
        ? of(batches, cells -> cells.late().get(cell), calls).asFraction()
        : of(
            batches,
            cells -> cells.responseMillis().get(cell) / Breakdown.MILLIS_PER_MINUTE,
            calls);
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
    return Estimate.of(linearised()).within(0, most);
  }

  public Estimate less(Ratio other) {
    return Estimate.ofDifference(linearised(), other.linearised(), 1);
  }
}
