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
import org.ambit.examples.MaxwellCity;
import org.ambit.foundation.Text;
import org.ambit.results.Bound;
import org.ambit.results.PolicyResult;
import org.ambit.results.Target;
import org.ambit.results.statistics.Estimate;
import org.ambit.results.statistics.Measure;
import org.ambit.study.LoadedScenario;

/**
 * Repeats the designed experiment of Maxwell et al. (2014), which compares the cover bound with a
 * tuned policy in 18 artificial cities.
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
    List<Row> rows = new ArrayList<>();
    for (MaxwellCity city : MaxwellCity.all()) {
      LoadedScenario loaded = runner.load(city.in(runner.newFolder()), null);
      String title = "City " + city.name();
      Bound bound = runner.bound(title, loaded);
      PolicyResult policy = runner.run(title, loaded, List.of(POLICY)).getFirst();
      rows.add(new Row(city, bound, policy));
    }
    MaxwellReproduction found = new MaxwellReproduction(rows);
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
    List<List<String>> table = new ArrayList<>();
    table.add(List.of("City", "Bound (%)", "tuned (%)", "Gap (points)", "Utilization (%)"));
    for (Row row : rows) {
      table.add(
          List.of(
              row.city.name(),
              percent(row.bound.estimate(Target.ALL)),
              EstimateFormat.latePercent(row.policy),
              percent(row.bound.gap(row.policy)),
              percent(row.policy.estimate(Measure.UTILIZATION))));
    }
    return new Reproduction.Exhibit("Late calls in each city", table);
  }

  private static String percent(Estimate estimate) {
    return EstimateFormat.withInterval(estimate, 100, "%.2f");
  }

  /**
   * Groups the cities by their level of one factor, such as the number of peaks, and returns the
   * mean of a figure in each group. The levels are in the order in which they first occur.
   */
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
    for (int level = 0; level < levels.length; level++) {
      List<String> cells = new ArrayList<>(List.of(levels[level]));
      for (double[] column : columns) {
        cells.add(Text.format("%.2f", column[level]));
      }
      table.add(cells);
    }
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
