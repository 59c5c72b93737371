package org.ambit.results.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.ambit.foundation.Text;
import org.apache.commons.statistics.distribution.TDistribution;

/** A mean over replications with its 95% interval. What cannot be estimated is not a number. */
public record Estimate(double mean, double low, double high) {
  /**
   * Student's t interval. Values that are not numbers, from replications without calls, are left
   * out.
   */
  public static Estimate of(double[] values) {
    return Sample.of(values).estimate(1);
  }

  /**
   * The first mean less the second: paired if the samples are equally long, and else by Welch's
   * method.
   *
   * @param comparisons how many such intervals must all hold with 95% confidence, by Bonferroni's
   *     inequality
   */
  public static Estimate ofDifference(double[] first, double[] second, int comparisons) {
    if (first.length == second.length) {
      return Sample.of(
              IntStream.range(0, first.length).mapToDouble(i -> first[i] - second[i]).toArray())
          .estimate(comparisons);
    }
    Sample a = Sample.of(first);
    Sample b = Sample.of(second);
    double variance = a.variance + b.variance;
    return new Sample(
            a.mean - b.mean,
            variance,
            variance == 0
                ? 1
                : variance
                    * variance
                    / (a.variance * a.variance / a.freedom + b.variance * b.variance / b.freedom))
        .estimate(comparisons);
  }

  /** A mean, with its own variance and the degrees of freedom of that. */
  private record Sample(double mean, double variance, double freedom) {
    /** Finding a quantile is slow, and a map needs the same one for each area. */
    private static final Map<List<Double>, Double> QUANTILES = new ConcurrentHashMap<>();

    static Sample of(double[] values) {
      double[] known = Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
      double mean = Arrays.stream(known).average().orElse(Double.NaN);
      return new Sample(
          mean,
          Arrays.stream(known).map(value -> (value - mean) * (value - mean)).sum()
              / (known.length - 1)
              / known.length,
          known.length - 1);
    }

    Estimate estimate(int comparisons) {
      if (!(freedom > 0)) {
        return new Estimate(mean, Double.NaN, Double.NaN);
      }
      // Rounded, because the library's last digits may differ between machines.
      double t =
          QUANTILES.computeIfAbsent(
              List.of(freedom, (double) comparisons),
              any ->
                  Math.rint(
                          TDistribution.of(freedom)
                                  .inverseCumulativeProbability(1 - 0.025 / comparisons)
                              * 1e6)
                      / 1e6);
      return new Estimate(mean, mean - t * Math.sqrt(variance), mean + t * Math.sqrt(variance));
    }
  }

  /** The longer side of the interval. */
  public double halfWidth() {
    return Math.max(high - mean, mean - low);
  }

  public boolean hasInterval() {
    return !Double.isNaN(low);
  }

  /** Whether the interval lies wholly on one side of 0. */
  public boolean excludesZero() {
    return low > 0 || high < 0;
  }

  /** A fraction in percent, as in "11.52% ± 0.10". */
  public String percent() {
    if (Double.isNaN(mean)) {
      return "no calls";
    }
    return Text.format("%.2f%%", 100 * mean)
        + (hasInterval() ? Text.format(" ± %.2f", 100 * halfWidth()) : "");
  }

  public Estimate within(double least, double most) {
    return new Estimate(mean, Math.max(least, low), Math.min(most, high));
  }
}
