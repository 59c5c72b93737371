package org.ambit.results.review;

import java.util.List;
import java.util.stream.Stream;
import org.ambit.results.PolicyBreakdown;
import org.ambit.results.PolicyResult;
import org.ambit.results.Results;
import org.ambit.results.statistics.Estimate;
import org.ambit.results.statistics.Measure;
import org.ambit.results.statistics.Metric;

/**
 * How precisely a measure is known, and how many replications it would take to know it better. The
 * width of an interval shrinks with the square root of the replications, so halving it takes four
 * times as many.
 */
public final class Precision {
  /** The spread is itself only an estimate, so 10% more replications are run than it suggests. */
  private static final double MARGIN = 1.1;

  private Precision() {}

  /**
   * The largest half width of the interval of any policy's estimate, or of its difference from the
   * baseline. It is NaN if there are no intervals.
   */
  public static double halfWidth(
      List<PolicyResult> policies, PolicyResult baseline, Metric metric) {
    return policies.stream()
        .flatMap(policy -> Stream.of(policy.estimate(metric), policy.difference(metric, baseline)))
        .mapToDouble(Estimate::halfWidth)
        .max()
        .orElseThrow();
  }

  /**
   * How many replications in all should bring the intervals of the late fractions down to a half
   * width. If they are that narrow already, this is the number that was run.
   *
   * @param wanted the half width as a fraction, such as 0.001 for ± 0.1 percentage points
   */
  public static long replicationsFor(Results results, double wanted) {
    int done = results.run().replications();
    double half =
        results
            .baseline()
            .map(baseline -> halfWidth(results.succeeded(), baseline, Measure.LATE))
            .orElse(0.0);
    // A few replications say little about the spread, so first run at least ten.
    return half <= wanted
        ? done
        : done < PolicyBreakdown.MOST_BATCHES || Double.isNaN(half)
            ? Math.max(PolicyBreakdown.MOST_BATCHES, 2L * done)
            : (long) Math.ceil(MARGIN * done * (half / wanted) * (half / wanted));
  }
}
