package org.ambit.results.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.ambit.foundation.Text;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * A mean over replications, with the ends of its 95% confidence interval. Whatever cannot be
 * estimated is NaN, such as the interval of a single replication.
 *
 * <p>Replications are independent, so each counts as one observation, and the interval is
 * Student's. The calls within a replication could not serve as observations, because one busy spell
 * delays many of them.
 *
 * <p>Policies meet the same calls in the same replication. Their difference is therefore taken
 * replication by replication, which cancels much of the noise. It can be clear even where the two
 * policies' own intervals overlap.
 */
public record Estimate(double mean, double low, double high) {
  /**
   * The mean of the values, with Student's t interval. NaN values, as from replications without
   * calls, are left out.
   */
  public static Estimate of(double[] values) {
    return Sample.of(values).estimate(1);
  }

  /**
   * Estimates the first mean minus the second. Samples of equal length are paired value by value.
   * Others are compared by Welch's method.
   *
   * @param comparisons how many such intervals must hold together with 95% confidence. Each is
   *     widened by Bonferroni's correction: with 5 comparisons, it is a 99% interval.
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
    // The Welch-Satterthwaite approximation of the degrees of freedom.
    double spread = a.variance * a.variance / a.freedom + b.variance * b.variance / b.freedom;
    double freedom = variance == 0 ? 1 : variance * variance / spread;
    return new Sample(a.mean - b.mean, variance, freedom).estimate(comparisons);
  }

  /**
   * The summary of a sample.
   *
   * @param variance the variance of the mean, which is the square of its standard error
   * @param freedom the degrees of freedom of that variance
   */
  private record Sample(double mean, double variance, double freedom) {
    /**
     * Student's t by degrees of freedom and comparisons. It is slow to compute, and a map needs the
     * same value for every area.
     */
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
      double t =
          QUANTILES.computeIfAbsent(
              List.of(freedom, (double) comparisons), any -> quantile(comparisons));
      return new Estimate(mean, mean - t * Math.sqrt(variance), mean + t * Math.sqrt(variance));
    }

    private double quantile(int comparisons) {
      double t = TDistribution.of(freedom).inverseCumulativeProbability(1 - 0.025 / comparisons);
      // The library's last digits may differ between machines, so keep only six decimals.
      return Math.rint(t * 1e6) / 1e6;
    }
  }

  /**
   * The distance from the mean to the farther end of the interval. The two sides differ if the
   * interval was cut off.
   */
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

  /** Formats a fraction in percent, as in "11.52% ± 0.10". */
  public String percent() {
    if (Double.isNaN(mean)) {
      return "no calls";
    }
    return Text.format("%.2f%%", 100 * mean)
        + (hasInterval() ? Text.format(" ± %.2f", 100 * halfWidth()) : "");
  }

  /** Returns a copy whose interval is cut off at the limits of what is possible. */
  public Estimate within(double least, double most) {
    return new Estimate(mean, Math.max(least, low), Math.min(most, high));
  }
}
