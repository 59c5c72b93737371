package org.ambit.analysis.validation;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ambit.foundation.distribution.DistributionFunction;
import org.ambit.importer.calls.DurationFit;

/**
 * A number that can be worked out from a log and from each of its replays.
 *
 * @param calls how many recorded calls it rests on
 * @param recordedError the standard error of its recorded value
 */
public record Statistic(
    ToDoubleFunction<Observations> value, int calls, double recorded, double recordedError) {
  /** A percentile is the mean of the values this close to it in rank, which makes it smooth. */
  private static final double BAND = 0.01;

  /** Some values of some calls. In a replay, only the calls that have a recorded value count. */
  public record Sample(Observations log, Function<Observations, double[]> values) {
    public static Sample of(Observations log, Function<Observations, float[]> column, int[] calls) {
      float[] recorded = column.apply(log);
      int[] known = Arrays.stream(calls).filter(call -> !Float.isNaN(recorded[call])).toArray();
      return new Sample(log, observations -> pick(column.apply(observations), known));
    }

    public static Sample of(Observations log, Quantity quantity, int[] calls) {
      return of(log, observations -> observations.of(quantity), calls);
    }

    /** The ambulances' responses to the calls that came while from so many to so many were busy. */
    public static Sample whileBusy(Observations log, int[] calls, int least, int most) {
      int[] known =
          Arrays.stream(calls)
              .filter(call -> !Float.isNaN(log.of(Quantity.AMBULANCE)[call]))
              .toArray();
      return new Sample(
          log,
          observations -> {
            float[] busy = observations.of(Quantity.BUSY);
            return pick(
                observations.of(Quantity.AMBULANCE),
                Arrays.stream(known)
                    .filter(call -> busy[call] >= least && busy[call] <= most)
                    .toArray());
          });
    }

    private static double[] pick(float[] column, int[] calls) {
      return Arrays.stream(calls)
          .mapToDouble(call -> column[call])
          .filter(value -> !Double.isNaN(value))
          .toArray();
    }

    public double[] recorded() {
      return values.apply(log);
    }

    /** The distribution of the values of several replays together. */
    public DistributionFunction pooled(List<Observations> replays) {
      double[] sorted =
          replays.stream().map(values).flatMapToDouble(Arrays::stream).sorted().toArray();
      return new DistributionFunction.Listed(
          sorted.length == 0 ? new double[] {Double.NaN} : sorted);
    }

    public Statistic mean() {
      return meanUpTo(Double.POSITIVE_INFINITY);
    }

    /**
     * The mean with the longest of five hundred recorded values cut short, since those are mostly
     * recording errors.
     */
    public Statistic steadyMean() {
      return meanUpTo(quantileOf(recorded(), 0.998, 0));
    }

    private Statistic meanUpTo(double cap) {
      ToDoubleFunction<Observations> mean =
          observations ->
              Arrays.stream(values.apply(observations))
                  .map(value -> Math.min(value, cap))
                  .average()
                  .orElse(Double.NaN);
      double[] own = recorded();
      double recorded = mean.applyAsDouble(log);
      double squares =
          Arrays.stream(own).map(value -> Math.pow(Math.min(value, cap) - recorded, 2)).sum();
      return new Statistic(
          mean, own.length, recorded, Math.sqrt(squares / (own.length - 1) / own.length));
    }

    /**
     * A quantile. Its error is half the span of the ranks that lie one binomial deviation either
     * side.
     */
    public Statistic quantile(double chance, boolean smooth) {
      double[] own = recorded();
      double band = smooth ? BAND : 0;
      double deviation = Math.sqrt(chance * (1 - chance) / Math.max(1, own.length));
      double error =
          (quantileOf(own, chance + deviation, band) - quantileOf(own, chance - deviation, band))
              / 2;
      return new Statistic(
          observations -> quantileOf(values.apply(observations), chance, band),
          own.length,
          quantileOf(own, chance, band),
          error);
    }

    private static double quantileOf(double[] values, double chance, double band) {
      if (values.length == 0) {
        return Double.NaN;
      }
      Arrays.sort(values);
      int from = Math.clamp((long) ((chance - band) * values.length), 0, values.length - 1);
      int to = Math.clamp((long) ((chance + band) * values.length), from, values.length - 1);
      return Arrays.stream(values, from, to + 1).average().orElseThrow();
    }
  }

  /** Whether it rests on enough calls to mean something. */
  public boolean isTelling() {
    return calls >= DurationFit.FEWEST_VALUES;
  }

  /** Its values in those replays that have one. */
  public double[] in(List<Observations> replays) {
    return replays.stream().mapToDouble(value).filter(Double::isFinite).toArray();
  }

  /** Its mean over replays, or NaN if none has it. */
  public double meanIn(List<Observations> replays) {
    return Arrays.stream(in(replays)).average().orElse(Double.NaN);
  }

  /**
   * The bounds of up to three bands of the number of busy ambulances, which have about equally many
   * recorded calls.
   */
  public static List<int[]> busyBands(Observations log, int[] calls) {
    double[] busy = Sample.of(log, Quantity.BUSY, calls).recorded();
    if (busy.length == 0) {
      return List.of();
    }
    int low = (int) Sample.quantileOf(busy, 0.4, 0);
    int high = Math.max(low, (int) Sample.quantileOf(busy, 0.8, 0));
    return Stream.of(
            new int[] {0, low}, new int[] {low + 1, high}, new int[] {high + 1, Integer.MAX_VALUE})
        .filter(band -> band[0] <= band[1])
        .toList();
  }
}
