package org.ambit.simulation.engine;

/**
 * Quantiles of any number of durations in fixed memory. Durations fall into bins 0.4% wide, and a
 * quantile is the mean of its bin, so it is exact where the bin holds one value, however often.
 */
final class QuantileSketch {
  /** Leaves the exponent of a double and the first eight bits of its mantissa. */
  private static final int SHIFT = 44;

  private static final long LOWEST = Double.doubleToLongBits(0x1p-8) >> SHIFT;
  private static final int BINS = (int) ((Double.doubleToLongBits(0x1p24) >> SHIFT) - LOWEST);

  private final long[] counts = new long[BINS];
  private final double[] sums = new double[BINS];
  private long count;

  void add(double minutes) {
    int bin = Math.clamp((Double.doubleToRawLongBits(minutes) >> SHIFT) - LOWEST, 0, BINS - 1);
    counts[bin]++;
    sums[bin] += minutes;
    count++;
  }

  /** The least duration that this percentage does not exceed; 0 if there are none. */
  double percentile(int percent) {
    long rank = Math.ceilDiv(count * percent, 100);
    for (int bin = 0; bin < BINS; bin++) {
      rank -= counts[bin];
      if (rank <= 0 && counts[bin] > 0) {
        return sums[bin] / counts[bin];
      }
    }
    return 0;
  }
}
