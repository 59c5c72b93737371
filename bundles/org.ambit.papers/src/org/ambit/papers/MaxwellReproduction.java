package org.ambit.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.examples.MaxwellCity;
import org.ambit.foundation.Text;
import org.ambit.results.Bound;
import org.ambit.results.PolicyResult;
import org.ambit.results.Target;
import org.ambit.results.statistics.Estimate;
import org.ambit.results.statistics.Measure;
import org.ambit.study.LoadedScenario;

/**
 * The designed experiment of Maxwell et al. (2014): the cover bound beside a tuned policy in 18
 * artificial cities.
 */
public final class MaxwellReproduction {
  private static final String POLICY = "closest+tuned:calls=1000000";

  private final List<Row> rows;

  private record Row(MaxwellCity city, Bound bound, PolicyResult policy) {
    double least() {
      return 100 * bound.estimate(Target.ALL).mean();
    }

    double late() {
      return 100 * policy.estimate(Measure.LATE).mean();
    }

    double gap() {
      return late() - least();
    }
  }

  private MaxwellReproduction(List<Row> rows) {
    this.rows = rows;
  }

  public static Reproduction reproduce(ReproductionRunner runner) {
    MaxwellReproduction found =
        new MaxwellReproduction(
            MaxwellCity.all().stream()
                .map(
                    city -> {
                      LoadedScenario loaded = runner.load(city.in(runner.newFolder()), null);
                      String title = "City " + city.name();
                      return new Row(
                          city,
                          runner.bound(title, loaded),
                          runner.run(title, loaded, List.of(POLICY)).getFirst());
                    })
                .toList());
    return new Reproduction(
        "Maxwell et al. (2014)",
        List.of(found.cities(), found.effects()),
        found.claims(),
        List.of(
            "The cities are synthetic, and their weights are ours, for the paper gives them only in figures.",
            "A cell's demand falls by a factor of 8 (H), 4 (M) or 2 (L) with each step east, west, north or south from the nearest peak.",
            "One peak lies in the centre; two lie beside it, on the hospitals; five are the centre and, at half its height, its diagonal neighbours.",
            "Calls arise at the centre of each square mile. Clustered bases (C) are shared among the cells by demand, at most 9 to a cell; uniform ones (U) stand one in each.",
            "The policy is " + POLICY + ", in place of the paper's ADP.",
            Reproduction.Claim.RULE,
            String.join(" ", found.rows.getFirst().bound.notes())));
  }

  private Reproduction.Exhibit cities() {
    return new Reproduction.Exhibit(
        "Late calls in each city",
        Stream.concat(
                Stream.of(
                    List.of("City", "Bound (%)", "tuned (%)", "Gap (points)", "Utilization (%)")),
                rows.stream()
                    .map(
                        row ->
                            List.of(
                                row.city.name(),
                                percent(row.bound.estimate(Target.ALL)),
                                EstimateFormat.latePercent(row.policy),
                                percent(row.bound.gap(row.policy)),
                                percent(row.policy.estimate(Measure.UTILIZATION)))))
            .toList());
  }

  private static String percent(Estimate estimate) {
    return EstimateFormat.withInterval(estimate, 100, "%.2f");
  }

  /** The mean of a figure at each level of a factor, in the order of the cities. */
  private double[] means(Function<MaxwellCity, Object> factor, ToDoubleFunction<Row> figure) {
    return rows.stream()
        .collect(
            Collectors.groupingBy(
                row -> factor.apply(row.city),
                LinkedHashMap::new,
                Collectors.averagingDouble(figure)))
        .values()
        .stream()
        .mapToDouble(Double::doubleValue)
        .toArray();
  }

  private Reproduction.Exhibit effects() {
    List<List<String>> table =
        new ArrayList<>(List.of(List.of("", "Bound (%)", "tuned (%)", "Gap (points)")));
    addEffect(table, MaxwellCity::peaks, "1 peak", "2 peaks", "5 peaks");
    addEffect(table, MaxwellCity::fall, "Highly concentrated", "Moderately", "Lightly");
    addEffect(table, MaxwellCity::clustered, "Clustered bases", "Uniform bases");
    return new Reproduction.Exhibit("Main effects: means over the cities", table);
  }

  private void addEffect(
      List<List<String>> table, Function<MaxwellCity, Object> factor, String... levels) {
    List<double[]> columns =
        List.of(means(factor, Row::least), means(factor, Row::late), means(factor, Row::gap));
    IntStream.range(0, levels.length)
        .forEach(
            level ->
                table.add(
                    Stream.concat(
                            Stream.of(levels[level]),
                            columns.stream().map(column -> Text.format("%.2f", column[level])))
                        .toList()));
  }

  private List<Reproduction.Claim> claims() {
    DoubleSummaryStatistics busy =
        rows.stream()
            .mapToDouble(row -> 100 * row.policy.estimate(Measure.UTILIZATION).mean())
            .summaryStatistics();
    long beaten = rows.stream().filter(row -> row.bound.gap(row.policy).high() < 0).count();
    return List.of(
        new Reproduction.Claim(
            "The policy stays above the bound",
            "it is clearly below in " + beaten + " of " + rows.size() + " cities",
            beaten == 0),
        rising("The bound rises with the number of peaks", MaxwellCity::peaks, Row::least),
        rising("So do the policy's late calls", MaxwellCity::peaks, Row::late),
        rising("The gap widens with the number of peaks", MaxwellCity::peaks, Row::gap),
        rising("The gap widens as demand is less concentrated", MaxwellCity::fall, Row::gap),
        rising(
            "The policy has fewer late calls with clustered bases than with uniform ones",
            MaxwellCity::clustered,
            Row::late),
        rising(
            "The gap is smaller with clustered bases, but for two anomalous cities",
            MaxwellCity::clustered,
            Row::gap),
        Reproduction.Claim.ofSize("The lowest utilization", 34, busy.getMin(), "%.1f%%"),
        Reproduction.Claim.ofSize("The highest", 39.9, busy.getMax(), "%.1f%%"));
  }

  private Reproduction.Claim rising(
      String claim, Function<MaxwellCity, Object> factor, ToDoubleFunction<Row> figure) {
    double[] means = means(factor, figure);
    return new Reproduction.Claim(
        claim,
        Arrays.stream(means)
            .mapToObj(mean -> Text.format("%.2f", mean))
            .collect(Collectors.joining(", ")),
        IntStream.range(1, means.length).allMatch(level -> means[level] > means[level - 1]));
  }
}
