package org.ambit.authoring.inference;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.ambit.importer.calls.DurationFit;

/** Statistics of values among which NaN stands for one that is missing. */
final class Samples {
  /** A difference is clear if it is this many standard errors. */
  private static final double CLEAR = 3.5;

  private Samples() {}

  static double[] known(DoubleStream values) {
    return values.filter(Double::isFinite).toArray();
  }

  static double orElse(double value, double otherwise) {
    return Double.isNaN(value) ? otherwise : value;
  }

  /** NaN if no value is known. */
  static double median(DoubleStream values) {
    double[] sorted = known(values.sorted());
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
  }

  static double mean(double[] values) {
    return Arrays.stream(values).average().orElse(Double.NaN);
  }

  static double variance(double[] values) {
    double mean = mean(values);
    return Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum()
        / (values.length - 1);
  }

  /** The first mean less the second, in standard errors. It is 0 if either sample is too small. */
  static double contrast(double[] first, double[] second) {
    if (Math.min(first.length, second.length) < DurationFit.FEWEST_VALUES) {
      return 0;
    }
    return (mean(first) - mean(second))
        / Math.sqrt(variance(first) / first.length + variance(second) / second.length + 1e-12);
  }

  /** Whether two means differ beyond chance, and by more than a share of the smaller. */
  static boolean differ(double[] first, double[] second, double share) {
    return Math.abs(contrast(first, second)) > CLEAR
        && Math.abs(mean(first) - mean(second)) > share * Math.min(mean(first), mean(second));
  }

  static <T> List<T> last(List<T> all, int most) {
    return all.subList(Math.max(0, all.size() - most), all.size());
  }

  /** Rounds a share to three decimals. */
  static double rounded(double value) {
    return Math.rint(1000 * value) / 1000;
  }
}
