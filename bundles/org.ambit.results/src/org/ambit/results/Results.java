package org.ambit.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ambit.results.statistics.Measure;
import org.ambit.results.statistics.Metric;
import org.ambit.results.statistics.PriorityMetric;
import org.ambit.simulation.Totals;
import org.eclipse.jdt.annotation.Nullable;

/**
 * All that an experiment found, and all that is needed to repeat it. Results files store these
 * components by name.
 *
 * @param scenario the content of the scenario file, with any settings of the run applied
 * @param data the SHA-256 digest of each data file, by its path in the scenario
 * @param thresholdMinutes the distinct thresholds of the priorities
 * @param priorities their names; none if there is only one
 * @param bound the cover bound, on the same calls; null if it was not asked for
 */
public record Results(
    String name,
    boolean synthetic,
    String scenario,
    Map<String, String> data,
    Run run,
    int ambulances,
    List<Double> thresholdMinutes,
    List<String> priorities,
    double curveStepMinutes,
    List<PolicyResult> policies,
    List<Target> targets,
    @Nullable Bound bound,
    ResultsContext annex) {

  /** How long and how often the policies were run. One of days, maxCalls and trace is present. */
  public record Run(
      long seed,
      int replications,
      double warmUpDays,
      @Nullable Double days,
      @Nullable Long maxCalls,
      @Nullable String trace) {}

  /** With a bound, which becomes a guide if a policy of these results beats it. */
  public Results with(Bound found) {
    return new Results(
        name,
        synthetic,
        scenario,
        data,
        run,
        ambulances,
        thresholdMinutes,
        priorities,
        curveStepMinutes,
        policies,
        targets,
        found.checkedAgainst(this),
        annex);
  }

  public Results with(ResultsContext added) {
    return new Results(
        name,
        synthetic,
        scenario,
        data,
        run,
        ambulances,
        thresholdMinutes,
        priorities,
        curveStepMinutes,
        policies,
        targets,
        bound,
        added);
  }

  /**
   * Whether the policy's own fleet, which a variant may have resized, cannot keep up with the
   * calls.
   */
  public boolean isOverloaded(PolicyResult policy) {
    int fleet = policy.details().fleet().isEmpty() ? ambulances : policy.details().fleet().size();
    return Totals.isOverloaded(policy.replications(), fleet);
  }

  Results named(String other) {
    return new Results(
        other,
        synthetic,
        scenario,
        data,
        run,
        ambulances,
        thresholdMinutes,
        priorities,
        curveStepMinutes,
        policies,
        targets,
        bound,
        annex);
  }

  public List<PolicyResult> succeeded() {
    return policies.stream().filter(policy -> !policy.failed()).toList();
  }

  /** The metrics that say something of these results. */
  public List<Metric> metrics() {
    List<Metric> metrics = new ArrayList<>();
    for (Measure measure : Measure.values()) {
      boolean always = measure.compareTo(Measure.EMPTY_KM) < 0;
      boolean needless = measure == Measure.EMPTY_MINUTES && metrics.contains(Measure.EMPTY_KM);
      if (always
          || !needless
              && succeeded().stream().anyMatch(policy -> policy.estimate(measure).mean() > 0)) {
        metrics.add(measure);
      }
    }
    IntStream.range(0, priorities.size())
        .forEach(i -> metrics.addAll(PriorityMetric.of(i, priorities.get(i))));
    return metrics;
  }

  /** What the others are compared with: the first policy that has results. */
  public Optional<PolicyResult> baseline() {
    return succeeded().stream().findFirst();
  }
}
