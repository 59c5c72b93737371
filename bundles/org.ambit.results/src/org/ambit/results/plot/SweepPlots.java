package org.ambit.results.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.ambit.foundation.Text;
import org.ambit.results.PolicyResult;
import org.ambit.results.review.ResultsSelection;
import org.ambit.results.statistics.Measure;

/**
 * The charts of an experiment's variants. Each plots a measure against one thing that was varied,
 * such as the size of the fleet.
 */
record SweepPlots(ResultsSelection selection) {
  Map<String, Supplier<Plot>> all() {
    Map<String, Supplier<Plot>> all = new LinkedHashMap<>();
    for (String name : selection.baseline().variant().keySet()) {
      all.put("Late, by " + name, () -> of(name, Measure.LATE));
      all.put("Response, by " + name, () -> of(name, Measure.MEAN_RESPONSE));
    }
    return all;
  }

  private Plot of(String name, Measure measure) {
    Function<PolicyResult, String> value = policy -> policy.variant().getOrDefault(name, "");
    List<String> values = selection.policies().stream().map(value).distinct().toList();
    boolean numeric = values.stream().allMatch(text -> Text.number(text).isPresent());
    ToDoubleFunction<PolicyResult> x =
        policy ->
            numeric
                ? Text.number(value.apply(policy)).orElseThrow()
                : values.indexOf(value.apply(policy));
    Map<String, List<PolicyResult>> lines =
        selection.policies().stream()
            .collect(
                Collectors.groupingBy(
                    policy -> label(policy, name), LinkedHashMap::new, Collectors.toList()));
    List<Plot.Series> series = new ArrayList<>();
    for (Map.Entry<String, List<PolicyResult>> line : lines.entrySet()) {
      List<PolicyResult> sorted =
          line.getValue().stream().sorted(Comparator.comparingDouble(x)).toList();
      series.add(
          ResultsPlots.banded(
              line.getKey(),
              numeric ? Plot.Kind.LINE : Plot.Kind.POINTS,
              series.size(),
              sorted.stream().mapToDouble(x).toArray(),
              sorted.stream().map(policy -> policy.estimate(selection.metric(measure))).toList(),
              ResultsPlots.scale(measure)));
    }
    return new Plot(
        selection.metric(measure).title() + " by " + name + ", with 95% intervals",
        name,
        ResultsPlots.axis(selection, measure),
        numeric ? List.of() : values,
        series);
  }

  /**
   * The label of a policy's line: its name, with every varied value except the one on the x axis.
   */
  private static String label(PolicyResult policy, String name) {
    Map<String, String> rest = new LinkedHashMap<>(policy.variant());
    rest.remove(name);
    return policy.plainPolicy() + (rest.isEmpty() ? "" : " [" + PolicyResult.describe(rest) + "]");
  }
}
