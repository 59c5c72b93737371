package org.ambit.results;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ambit.results.statistics.Estimate;
import org.ambit.results.statistics.Measure;
import org.ambit.results.statistics.Metric;
import org.ambit.simulation.Breakdown;
import org.ambit.simulation.Totals;
import org.eclipse.jdt.annotation.Nullable;

/**
 * How one pair of policies did. Results files store these components by name.
 *
 * @param policy as the user wrote it, with the redeployment policy always named
 * @param failure why it has no replications, or null
 * @param reachedWithin at index i, the calls of all replications reached within i curve steps
 * @param exact whether nothing random went into it, so that it has no sampling error
 * @param variant the values that its experiment varied, by name, which the label ends with
 */
public record PolicyResult(
    String policy,
    Used dispatch,
    Used redeployment,
    @Nullable String failure,
    List<Totals> replications,
    List<Long> reachedWithin,
    boolean exact,
    Map<String, String> variant,
    PolicyBreakdown details) {
  /**
   * A policy as it was run: the values of all its parameters, and what it found while preparing.
   */
  public record Used(
      String id,
      String plugin,
      String version,
      Map<String, String> parameters,
      Map<String, Double> figures,
      List<String> notes,
      List<Curve> curves) {}

  /** A curve that a policy recorded, such as that of its learning. */
  public record Curve(String name, String xTitle, List<Double> x, String yTitle, List<Double> y) {}

  /** A variant in words, such as "fleet=18, q=0.3". */
  public static String describe(Map<String, String> variant) {
    return variant.entrySet().stream()
        .map(each -> each.getKey() + "=" + each.getValue())
        .collect(Collectors.joining(", "));
  }

  /** The same result as that of a variant of a policy. */
  public PolicyResult under(String label, Map<String, String> values) {
    return renamed(label + " [" + describe(values) + "]", values);
  }

  PolicyResult renamed(String label, Map<String, String> values) {
    return new PolicyResult(
        label,
        dispatch,
        redeployment,
        failure,
        replications,
        reachedWithin,
        exact,
        values,
        details);
  }

  /** The same result with curves whose steps are so many times as long. */
  PolicyResult stretched(double stretch) {
    UnaryOperator<List<Long>> stretched =
        curve ->
            IntStream.range(0, curve.size())
                .mapToObj(step -> curve.get((int) Math.min(curve.size() - 1, step * stretch)))
                .toList();
    return new PolicyResult(
        policy,
        dispatch,
        redeployment,
        failure,
        replications,
        stretched.apply(reachedWithin),
        exact,
        variant,
        details.mapping(
            each ->
                new Breakdown.OfPriority(
                    each.hours(), each.areas(), stretched.apply(each.reachedWithin()))));
  }

  /** The label without the variant. */
  public String plainPolicy() {
    return variant.isEmpty() ? policy : policy.replace(" [" + describe(variant) + "]", "");
  }

  public boolean failed() {
    return failure != null;
  }

  public long calls() {
    return replications.stream().mapToLong(Totals::calls).sum();
  }

  public Estimate estimate(Metric metric) {
    boolean bounded = metric.unit() == Metric.Unit.FRACTION && metric != Measure.DIVERTED;
    return estimate(values(metric), exact).within(0, bounded ? 1 : Double.POSITIVE_INFINITY);
  }

  private double[] values(Metric metric) {
    return replications.stream().mapToDouble(metric::of).toArray();
  }

  /** This policy's figure less another's, paired by replication since both met the same calls. */
  public Estimate difference(Metric metric, PolicyResult baseline) {
    return difference(metric, baseline, 1);
  }

  private Estimate difference(Metric metric, PolicyResult baseline, int comparisons) {
    return exact && baseline.exact
        ? estimate(new double[] {values(metric)[0] - baseline.values(metric)[0]}, true)
        : Estimate.ofDifference(values(metric), baseline.values(metric), comparisons);
  }

  /**
   * Whether the difference stands, as one of so many comparisons that together may mislead 1 time
   * in 20.
   */
  public boolean differsClearly(Metric metric, PolicyResult baseline, int comparisons) {
    return difference(metric, baseline, comparisons).excludesZero();
  }

  private static Estimate estimate(double[] values, boolean exact) {
    return exact ? new Estimate(values[0], values[0], values[0]) : Estimate.of(values);
  }

  /** The work that the calls bring, as a fraction of the fleet's time. */
  public double load() {
    return Totals.meanLoad(replications);
  }
}
