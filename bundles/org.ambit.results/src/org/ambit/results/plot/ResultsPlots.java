package org.ambit.results.plot;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.Text;
import org.ambit.results.PolicyBreakdown;
import org.ambit.results.PolicyResult;
import org.ambit.results.Results;
import org.ambit.results.Target;
import org.ambit.results.review.ResultsSelection;
import org.ambit.results.statistics.Estimate;
import org.ambit.results.statistics.Measure;
import org.ambit.results.statistics.Ratio;
import org.ambit.simulation.Breakdown;
import org.ambit.simulation.Outcome;

/** The charts of a review. A policy has the same colour in all of them. */
public final class ResultsPlots {
  private final ResultsSelection selection;
  private final Results results;
  private final List<PolicyResult> shown;

  public ResultsPlots(ResultsSelection selection) {
    this.selection = selection;
    results = selection.results();
    shown = selection.shown();
  }

  /** All that these results have, by a short name. Each is made when it is asked for. */
  public Map<String, Supplier<Plot>> all() {
    Map<String, Supplier<Plot>> all = new LinkedHashMap<>();
    if (selection.hasCurves()) {
      all.put("Response times", this::responses);
    }
    if (shown.size() > 1 && selection.hasDetails()) {
      all.put("Their difference", this::responseDifferences);
    }
    all.putAll(new SweepPlots(selection).all());
    all.put("Late, by replication", () -> boxes(Measure.LATE));
    all.put("Response, by replication", () -> boxes(Measure.MEAN_RESPONSE));
    all.put("Late against response", this::tradeOff);
    if (selection.hasDetails()) {
      all.put("Late, by hour", () -> byHour(Measure.LATE));
      all.put("Response, by hour", () -> byHour(Measure.MEAN_RESPONSE));
      all.put("Busy, by ambulance", () -> busy("ambulance", PolicyBreakdown.Unit::name));
      all.put("Busy, by station", () -> busy("home station", PolicyBreakdown.Unit::station));
    }
    curves()
        .map(curve -> curve.getValue().name())
        .distinct()
        .forEach(name -> all.put("Curve: " + name, () -> curve(name)));
    if (!results.annex().recorded().isEmpty()) {
      all.put("Recorded against simulated", this::recorded);
    }
    return all;
  }

  private String title(String text) {
    return text
        + (shown.size() < selection.policies().size()
            ? " (the baseline and the best " + (shown.size() - 1) + ")"
            : "");
  }

  private Stream<Plot.Series> each(BiFunction<PolicyResult, Integer, Plot.Series> series) {
    return IntStream.range(0, shown.size()).mapToObj(i -> series.apply(shown.get(i), i));
  }

  static double scale(Measure measure) {
    return measure.isFraction() ? 100 : 1;
  }

  static String axis(ResultsSelection selection, Measure measure) {
    return selection.metric(measure).title() + (measure.isFraction() ? " (%)" : " (minutes)");
  }

  /** The share of calls reached within each time. */
  public Plot responses() {
    double[] minutes = shownMinutes();
    return new Plot(
        title("The share of " + selection.calls() + " reached within each time"),
        "Response time (minutes)",
        "Calls (%)",
        Stream.concat(
                each(
                    (policy, i) ->
                        Plot.Series.line(
                            policy.policy(), i, minutes, reached(policy, minutes.length))),
                thresholds(0, 100))
            .toList());
  }

  private double[] reached(PolicyResult policy, int steps) {
    return selection.priority() == Target.ALL
        ? percent(policy.reachedWithin(), policy.calls(), steps)
        : reachedByBatch(policy, steps).stream()
            .mapToDouble(ratio -> 100 * ratio.estimate().mean())
            .toArray();
  }

  private static double[] percent(List<Long> counts, double whole, int steps) {
    return counts.stream().limit(steps).mapToDouble(count -> 100 * count / whole).toArray();
  }

  private List<Ratio> reachedByBatch(PolicyResult policy, int steps) {
    List<Breakdown.OfPriority> batches = policy.details().of(selection.priority());
    return IntStream.range(0, steps)
        .mapToObj(
            step ->
                Ratio.of(
                    batches, batch -> batch.reachedWithin().get(step), Breakdown.OfPriority::calls))
        .toList();
  }

  public Plot responseDifferences() {
    double[] minutes = shownMinutes();
    List<Ratio> base = reachedByBatch(selection.baseline(), minutes.length);
    List<Plot.Series> lines =
        each((policy, i) -> {
              List<Ratio> own = reachedByBatch(policy, minutes.length);
              return banded(
                  policy.policy(),
                  Plot.Kind.LINE,
                  i,
                  minutes,
                  IntStream.range(0, minutes.length)
                      .mapToObj(step -> own.get(step).less(base.get(step)))
                      .toList(),
                  100);
            })
            .toList();
    DoubleSummaryStatistics range =
        lines.stream()
            .flatMapToDouble(line -> Arrays.stream(line.y()))
            .filter(Double::isFinite)
            .summaryStatistics();
    return new Plot(
        title(
            "More "
                + selection.calls()
                + " reached within each time than under "
                + selection.baseline().policy()),
        "Response time (minutes)",
        "Difference (% points)",
        Stream.concat(lines.stream(), thresholds(range.getMin(), range.getMax())).toList());
  }

  /** The least value of the replications, their quartiles and the greatest. */
  public Plot boxes(Measure measure) {
    return new Plot(
        title(
            selection.metric(measure).title()
                + " in each replication: range, quartiles and median"),
        "Policy",
        axis(selection, measure),
        shown.stream().map(PolicyResult::policy).toList(),
        each((policy, i) -> {
              double[] sorted =
                  policy.replications().stream()
                      .mapToDouble(selection.metric(measure)::of)
                      .filter(Double::isFinite)
                      .sorted()
                      .toArray();
              DoubleFunction<double[]> at =
                  share -> new double[] {scale(measure) * quantile(sorted, share)};
              return new Plot.Series(
                  policy.policy(),
                  Plot.Kind.BOXES,
                  i,
                  new double[] {i},
                  at.apply(0.5),
                  List.of(at.apply(0), at.apply(0.25), at.apply(0.75), at.apply(1)));
            })
            .toList());
  }

  /** Between ranks it interpolates, as spreadsheets do. */
  private static double quantile(double[] sorted, double share) {
    double rank = share * (sorted.length - 1);
    return sorted.length == 0
        ? Double.NaN
        : sorted[(int) rank] + rank % 1 * (sorted[(int) Math.ceil(rank)] - sorted[(int) rank]);
  }

  public Plot tradeOff() {
    return new Plot(
        title("Late " + selection.calls() + " against mean response; the lower left is best"),
        axis(selection, Measure.MEAN_RESPONSE),
        axis(selection, Measure.LATE),
        each((policy, i) ->
                banded(
                    policy.policy(),
                    Plot.Kind.POINTS,
                    i,
                    new double[] {policy.estimate(selection.metric(Measure.MEAN_RESPONSE)).mean()},
                    List.of(policy.estimate(selection.metric(Measure.LATE))),
                    100))
            .toList());
  }

  public Plot byHour(Measure measure) {
    return new Plot(
        title(selection.metric(measure).title() + " by hour of day"),
        "Hour of receipt",
        axis(selection, measure),
        each((policy, i) ->
                banded(
                    policy.policy(),
                    Plot.Kind.LINE,
                    i,
                    counting(Breakdown.HOURS),
                    selection.byHour(policy, measure).stream().map(Ratio::estimate).toList(),
                    scale(measure)))
            .toList());
  }

  static double[] counting(int count) {
    return IntStream.range(0, count).asDoubleStream().toArray();
  }

  public Plot busy(String kind, Function<PolicyBreakdown.Unit, String> group) {
    List<String> names =
        shown.stream()
            .flatMap(policy -> policy.details().fleet().stream())
            .map(group)
            .distinct()
            .toList();
    return new Plot(
        title("Utilization by " + kind),
        "",
        "On calls (% of rostered time)",
        names,
        each((policy, i) ->
                banded(
                    policy.policy(),
                    Plot.Kind.BARS,
                    i,
                    counting(names.size()),
                    names.stream()
                        .map(
                            name ->
                                policy
                                    .details()
                                    .busy(unit -> group.apply(unit).equals(name))
                                    .estimate())
                        .toList(),
                    100))
            .toList());
  }

  /** With the index of their policy. */
  private Stream<Map.Entry<Integer, PolicyResult.Curve>> curves() {
    return IntStream.range(0, shown.size())
        .boxed()
        .flatMap(
            i ->
                Stream.of(shown.get(i).dispatch(), shown.get(i).redeployment())
                    .flatMap(used -> used.curves().stream())
                    .distinct()
                    .map(curve -> Map.entry(i, curve)));
  }

  private Plot curve(String name) {
    List<Map.Entry<Integer, PolicyResult.Curve>> found =
        curves().filter(each -> each.getValue().name().equals(name)).toList();
    Function<List<Double>, double[]> plain =
        values -> values.stream().mapToDouble(Double::doubleValue).toArray();
    return new Plot(
        "While preparing: " + name,
        found.getFirst().getValue().xTitle().replace('_', ' '),
        found.getFirst().getValue().yTitle().replace('_', ' '),
        found.stream()
            .map(
                each ->
                    Plot.Series.line(
                        shown.get(each.getKey()).policy(),
                        each.getKey(),
                        plain.apply(each.getValue().x()),
                        plain.apply(each.getValue().y())))
            .toList());
  }

  public Plot recorded() {
    double[] minutes = shownMinutes();
    List<Long> counts = results.annex().recorded();
    return new Plot(
        "Recorded against simulated, all calls",
        "Response time (minutes)",
        "Calls (%)",
        Stream.concat(
                each(
                    (policy, i) ->
                        Plot.Series.line(
                            policy.policy(),
                            i,
                            minutes,
                            percent(policy.reachedWithin(), policy.calls(), minutes.length))),
                Stream.of(
                    Plot.Series.line(
                        "recorded (" + Text.count(counts.getLast(), "call") + ")",
                        Plot.INK,
                        minutes,
                        percent(counts, counts.getLast(), minutes.length))))
            .toList());
  }

  /** Estimates with their intervals, times a scale. */
  public static Plot.Series banded(
      String name, Plot.Kind kind, int colour, double[] x, List<Estimate> estimates, double scale) {
    Function<ToDoubleFunction<Estimate>, double[]> values =
        part -> estimates.stream().mapToDouble(part).map(value -> scale * value).toArray();
    return new Plot.Series(
        name,
        kind,
        colour,
        x,
        values.apply(Estimate::mean),
        List.of(values.apply(Estimate::low), values.apply(Estimate::high)));
  }

  private Stream<Plot.Series> thresholds(double low, double high) {
    return results.thresholdMinutes().stream()
        .map(
            minutes ->
                new Plot.Series(
                    "threshold, " + Text.plain(minutes) + " min",
                    Plot.Kind.MARK,
                    Plot.INK,
                    new double[] {minutes, minutes},
                    new double[] {low, high},
                    List.of()));
  }

  /**
   * Far enough for every threshold, and for 99% of each policy's calls where the curves reach that.
   */
  private double[] shownMinutes() {
    double step = results.curveStepMinutes();
    double longest =
        Math.max(
            1,
            1.25
                * results.thresholdMinutes().stream()
                    .mapToDouble(Double::doubleValue)
                    .max()
                    .orElse(0));
    for (PolicyResult policy : shown) {
      double nearlyAll = 0.99 * policy.calls();
      longest =
          Math.max(
              longest,
              step
                  * policy.reachedWithin().stream()
                      .skip(1)
                      .filter(count -> count < nearlyAll)
                      .count());
    }
    return IntStream.rangeClosed(
            0, (int) Math.min(Outcome.CURVE_POINTS - 1, Math.ceil(longest) / step))
        .mapToDouble(i -> i * step)
        .toArray();
  }
}
