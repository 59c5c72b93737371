package org.ambit.results.review;

import java.util.List;
import java.util.stream.Stream;
import org.ambit.results.PolicyBreakdown;
import org.ambit.results.PolicyResult;
import org.ambit.results.Results;
import org.ambit.results.statistics.Estimate;
import org.ambit.results.statistics.Measure;
import org.ambit.results.statistics.Metric;

/** How well a measure is known, and how many replications it takes to know it better. */
public final class Precision {
  /** The spread is itself only estimated, so a little more is run than it suggests. */
  private static final double MARGIN = 1.1;

  private Precision() {}

  /**
   * The widest half interval of any policy's estimate, or of its difference from the baseline. Not
   * a number without intervals.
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
   * The replications for which late fractions should be within a half width: those of the results
   * if they are.
   */
  public static long replicationsFor(Results results, double wanted) {
    int done = results.run().replications();
    double half =
        results
            .baseline()
            .map(baseline -> halfWidth(results.succeeded(), baseline, Measure.LATE))
            .orElse(0.0);
    // Few replications say little of the spread, so their number first grows to one that says more.
    return half <= wanted
        ? done
        : done < PolicyBreakdown.MOST_BATCHES || Double.isNaN(half)
            ? Math.max(PolicyBreakdown.MOST_BATCHES, 2L * done)
            : (long) Math.ceil(MARGIN * done * (half / wanted) * (half / wanted));
  }
}
