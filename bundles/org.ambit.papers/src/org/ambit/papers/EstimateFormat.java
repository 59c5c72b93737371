package org.ambit.papers;

import java.util.ArrayList;
import java.util.List;
import org.ambit.foundation.Text;
import org.ambit.results.PolicyResult;
import org.ambit.results.statistics.Estimate;
import org.ambit.results.statistics.Measure;

/** Turns estimates into the tables and claims of a reproduction. */
final class EstimateFormat {
  private EstimateFormat() {}

  static String minutes(PolicyResult result) {
    return withInterval(result.estimate(Measure.MEAN_RESPONSE), 1, "%.3f");
  }

  static String latePercent(PolicyResult result) {
    return withInterval(result.estimate(Measure.LATE), 100, "%.2f");
  }

  static String withInterval(Estimate estimate, double scale, String pattern) {
    return Text.format(
        pattern + " ± " + pattern,
        scale * estimate.mean(),
        scale * (estimate.high() - estimate.mean()));
  }

  /** A row for each policy, with its late calls, mean response and utilization. */
  static Reproduction.Exhibit table(String title, List<String> names, List<PolicyResult> results) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("", "Late (%)", "Mean response (min)", "Utilization (%)"));
    for (int i = 0; i < names.size(); i++) {
      PolicyResult result = results.get(i);
      rows.add(
          List.of(
              names.get(i),
              latePercent(result),
              minutes(result),
              withInterval(result.estimate(Measure.UTILIZATION), 100, "%.1f")));
    }
    return new Reproduction.Exhibit(title, rows);
  }

  /**
   * The claim that one policy has a lower value of a measure than another. It holds if the whole
   * confidence interval of the difference is below 0.
   */
  static Reproduction.Claim less(
      String claim, Measure measure, PolicyResult result, PolicyResult other) {
    return new Reproduction.Claim(
        claim, against(measure, result, other), result.difference(measure, other).high() < 0);
  }

  /** The claim that one policy's value of a measure is within 3% of another's. */
  static Reproduction.Claim alike(
      String claim, Measure measure, PolicyResult result, PolicyResult other) {
    return new Reproduction.Claim(
        claim + " (within 3%)",
        against(measure, result, other),
        Math.abs(change(measure, result, other)) <= 3);
  }

  /**
   * By how many percent one policy's value of a measure exceeds another's. It is negative if the
   * value is lower.
   */
  static double change(Measure measure, PolicyResult result, PolicyResult other) {
    return 100 * (result.estimate(measure).mean() / other.estimate(measure).mean() - 1);
  }

  private static String against(Measure measure, PolicyResult result, PolicyResult other) {
    double scale = measure.isFraction() ? 100 : 1;
    return Text.format(
        "%.2f against %.2f%s",
        scale * result.estimate(measure).mean(),
        scale * other.estimate(measure).mean(),
        measure.isFraction() ? "% late" : " minutes");
  }
}
