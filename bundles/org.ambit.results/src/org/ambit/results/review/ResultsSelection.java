package org.ambit.results.review;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.InputException;
import org.ambit.results.PolicyResult;
import org.ambit.results.Results;
import org.ambit.results.ResultsMap;
import org.ambit.results.ResultsMerger;
import org.ambit.results.Target;
import org.ambit.results.statistics.Measure;
import org.ambit.results.statistics.Metric;
import org.ambit.results.statistics.PriorityMetric;
import org.ambit.results.statistics.Ratio;
import org.ambit.simulation.Breakdown;

/**
 * Results as a reader has chosen to look at them.
 *
 * @param sources one set of results, or several that are compared
 * @param results all of them as one
 * @param baseline one of the policies that succeeded
 * @param priority its index, or {@link Target#ALL}
 */
public record ResultsSelection(
    List<Results> sources, Results results, PolicyResult baseline, int priority) {
  /** With fewer calls than this, an area's figures are mostly noise. */
  public static final int FEWEST_CALLS = 30;

  private static final int MOST_SHOWN = 6;

  /** All calls, against the first policy. */
  public static ResultsSelection of(List<Results> sources) {
    Results all = sources.size() == 1 ? sources.getFirst() : ResultsMerger.of(sources);
    return new ResultsSelection(
        sources,
        all,
        all.baseline()
            .orElseThrow(
                () ->
                    new InputException(
                        Stream.concat(
                                Stream.of("No policy has results."),
                                new ResultsText(all).alerts().stream())
                            .toList())),
        Target.ALL);
  }

  /**
   * The same for results that were read from these files, in the same order. Runs of one scenario
   * are called by the names of their files.
   */
  public static ResultsSelection of(List<Results> sources, List<Path> files) {
    return of(ResultsMerger.namedApart(sources, files));
  }

  public ResultsSelection against(PolicyResult other) {
    return new ResultsSelection(sources, results, other, priority);
  }

  public ResultsSelection only(int chosen) {
    return new ResultsSelection(sources, results, baseline, chosen);
  }

  public List<PolicyResult> policies() {
    return results.succeeded();
  }

  /** Those that are compared with the baseline. */
  public List<PolicyResult> others() {
    return policies().stream().filter(policy -> policy != baseline).toList();
  }

  /** As many as a chart can tell apart: the baseline, and those with the fewest late calls. */
  public List<PolicyResult> shown() {
    List<PolicyResult> best =
        others().stream()
            .sorted(
                Comparator.comparingDouble(policy -> policy.estimate(metric(Measure.LATE)).mean()))
            .limit(MOST_SHOWN - 1)
            .toList();
    return policies().stream()
        .filter(policy -> policy == baseline || best.contains(policy))
        .toList();
  }

  /** The results that a policy came from, and its index among those that succeeded there. */
  public Map.Entry<Results, Integer> sourceOf(PolicyResult policy) {
    return sources.stream()
        .flatMap(
            source ->
                IntStream.range(0, source.succeeded().size())
                    .mapToObj(i -> Map.entry(source, Integer.valueOf(i))))
        .toList()
        .get(policies().indexOf(policy));
  }

  /** The late fraction, mean response or mean wait of the chosen calls. */
  public Metric metric(Measure measure) {
    return priority == Target.ALL
        ? measure
        : new PriorityMetric(priority, results.priorities().get(priority), measure);
  }

  public List<Metric> metrics() {
    return priority == Target.ALL
        ? results.metrics()
        : PriorityMetric.of(priority, results.priorities().get(priority));
  }

  /** "calls", with the name of the chosen priority. */
  public String calls() {
    return priority == Target.ALL ? "calls" : results.priorities().get(priority) + " calls";
  }

  public boolean isClear(PolicyResult policy, Metric metric) {
    return policy.differsClearly(metric, baseline, others().size());
  }

  /** Whether there are figures by hour and ambulance. */
  public boolean hasDetails() {
    return policies().stream().noneMatch(policy -> policy.details().batches().isEmpty());
  }

  /** Whether the share reached within each time is known for the chosen calls. */
  public boolean hasCurves() {
    return priority == Target.ALL || hasDetails();
  }

  public List<ResultsMap.Area> areas() {
    return hasDetails() ? results.annex().atlas().areas() : List.of();
  }

  public List<Ratio> byHour(PolicyResult policy, Measure measure) {
    return cells(policy, Breakdown.OfPriority::hours, measure, Breakdown.HOURS);
  }

  public List<Ratio> byArea(PolicyResult policy, Measure measure) {
    return cells(policy, Breakdown.OfPriority::areas, measure, areas().size());
  }

  private List<Ratio> cells(
      PolicyResult policy,
      Function<Breakdown.OfPriority, Breakdown.Cells> kind,
      Measure measure,
      int count) {
    List<Breakdown.Cells> batches = policy.details().of(priority).stream().map(kind).toList();
    return IntStream.range(0, count).mapToObj(cell -> Ratio.of(batches, measure, cell)).toList();
  }

  /** Replaying a trace again adds no calls. */
  public boolean hasEnoughCalls(Ratio cell) {
    return cell.whole()
        >= FEWEST_CALLS * (results.run().trace() == null ? 1L : results.run().replications());
  }
}
