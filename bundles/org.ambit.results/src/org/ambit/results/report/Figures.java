package org.ambit.results.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ambit.foundation.Text;
import org.ambit.results.Atlas;
import org.ambit.results.Bound;
import org.ambit.results.Details;
import org.ambit.results.Estimate;
import org.ambit.results.Measure;
import org.ambit.results.Metric;
import org.ambit.results.PolicyResult;
import org.ambit.results.PriorityMetric;
import org.ambit.results.Ratio;
import org.ambit.results.Review;
import org.ambit.results.Summary;
import org.ambit.simulation.Breakdown;

/**
 * Every figure of a review as rows of text and numbers, alike in all tables. Fractions are not in
 * percent.
 */
final class Figures {
  static final List<String> HEADER =
      List.of(
          "table",
          "policy",
          "priority",
          "group",
          "measure",
          "mean",
          "low",
          "high",
          "baseline",
          "difference",
          "difference_low",
          "difference_high",
          "finding");
  private static final List<Measure> BY_CELL = List.of(Measure.LATE, Measure.MEAN_RESPONSE);

  private final Review review;
  private final List<List<Object>> rows = new ArrayList<>();

  private Figures(Review review) {
    this.review = review;
  }

  /** A cell is a string or a double, which is not a number if it is unknown. */
  static List<List<Object>> of(Review review) {
    Figures figures = new Figures(review);
    figures.addSummary();
    if (review.hasDetails()) {
      review.policies().forEach(figures::addDetails);
    }
    review.policies().forEach(figures::addReplications);
    return figures.rows;
  }

  private String priority(Metric metric) {
    return metric instanceof PriorityMetric own ? own.name() : "";
  }

  private void add(
      String table,
      PolicyResult policy,
      String priority,
      String group,
      String measure,
      Estimate estimate,
      Optional<Estimate> difference,
      String finding) {
    Estimate less = difference.orElse(plain(Double.NaN));
    rows.add(
        List.of(
            table,
            policy.policy(),
            priority,
            group,
            measure,
            estimate.mean(),
            estimate.low(),
            estimate.high(),
            difference.isPresent() ? review.baseline().policy() : "",
            less.mean(),
            less.low(),
            less.high(),
            finding));
  }

  private static Estimate plain(double value) {
    return new Estimate(value, Double.NaN, Double.NaN);
  }

  private void addSummary() {
    new Summary(review)
        .rows()
        .forEach(
            row ->
                add(
                    "summary",
                    row.policy(),
                    priority(row.metric()),
                    "",
                    row.metric().key(),
                    row.estimate(),
                    row.difference(),
                    row.finding()));
    if (review.results().bound() instanceof Bound bound) {
      add(
          "summary",
          review.baseline(),
          priority(review.metric(Measure.LATE)),
          "",
          "coverBound",
          bound.estimate(review.priority()),
          Optional.empty(),
          bound.isGuide() ? "only a guide" : "");
    }
  }

  private void addDetails(PolicyResult policy) {
    addCells(
        "hours",
        policy,
        review::byHour,
        IntStream.range(0, Breakdown.HOURS)
            .mapToObj(hour -> Text.format("%02d:00", hour))
            .toList());
    addCells(
        "areas", policy, review::byArea, review.areas().stream().map(Atlas.Area::name).toList());
    addBusy("ambulances", policy, Details.Unit::name);
    addBusy("stations", policy, Details.Unit::station);
  }

  private void addCells(
      String table,
      PolicyResult policy,
      BiFunction<PolicyResult, Measure, List<Ratio>> cells,
      List<String> names) {
    String priority = priority(review.metric(Measure.LATE));
    for (Measure measure : BY_CELL) {
      List<Ratio> own = cells.apply(policy, measure);
      List<Ratio> base = cells.apply(review.baseline(), measure);
      for (int i = 0; i < names.size(); i++) {
        if (measure == Measure.LATE) {
          add(
              table,
              policy,
              priority,
              names.get(i),
              "calls",
              plain(own.get(i).whole()),
              Optional.empty(),
              "");
        }
        add(
            table,
            policy,
            priority,
            names.get(i),
            measure.key(),
            own.get(i).estimate(),
            policy == review.baseline()
                ? Optional.empty()
                : Optional.of(own.get(i).less(base.get(i))),
            review.hasEnoughCalls(own.get(i)) ? "" : "too few calls");
      }
    }
  }

  private void addBusy(String table, PolicyResult policy, Function<Details.Unit, String> group) {
    policy.details().fleet().stream()
        .map(group)
        .distinct()
        .forEach(
            name ->
                add(
                    table,
                    policy,
                    "",
                    name,
                    Measure.UTILIZATION.key(),
                    policy.details().busy(unit -> group.apply(unit).equals(name)).estimate(),
                    Optional.empty(),
                    ""));
  }

  private void addReplications(PolicyResult policy) {
    for (Metric metric : review.metrics()) {
      for (int i = 0; i < policy.replications().size(); i++) {
        add(
            "replications",
            policy,
            priority(metric),
            String.valueOf(i + 1),
            metric.key(),
            plain(metric.of(policy.replications().get(i))),
            Optional.empty(),
            "");
      }
    }
  }
}
