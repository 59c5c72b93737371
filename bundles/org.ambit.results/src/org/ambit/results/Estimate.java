package org.ambit.results;

import java.util.Arrays;
import org.ambit.foundation.Text;
import org.apache.commons.statistics.distribution.TDistribution;

/** A mean over replications with its 95% interval. What cannot be estimated is not a number. */
public record Estimate(double mean, double low, double high) {
  /**
   * Student's t interval. Values that are not numbers, from replications without calls, are left
   * out.
   */
  public static Estimate of(double[] values) {
    double[] known = Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
    double mean = Arrays.stream(known).average().orElse(Double.NaN);
    if (known.length < 2) {
      return new Estimate(mean, Double.NaN, Double.NaN);
    }
    double variance =
        Arrays.stream(known).map(value -> (value - mean) * (value - mean)).sum()
            / (known.length - 1);
    // Rounded, because the library's last digits may differ between machines.
    double t =
        Math.rint(TDistribution.of(known.length - 1).inverseCumulativeProbability(0.975) * 1e6)
            / 1e6;
    double half = t * Math.sqrt(variance / known.length);
    return new Estimate(mean, mean - half, mean + half);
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
        + (hasInterval() ? Text.format(" ± %.2f", 100 * Math.max(high - mean, mean - low)) : "");
  }

  Estimate within(double least, double most) {
    return new Estimate(mean, Math.max(least, low), Math.min(most, high));
  }
}
