package org.ambit.results.review;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ambit.foundation.Text;
import org.ambit.results.PolicyBreakdown;
import org.ambit.results.PolicyResult;
import org.ambit.results.Target;
import org.ambit.results.statistics.Estimate;
import org.ambit.results.statistics.Measure;
import org.ambit.results.statistics.OperationMeasure;

/**
 * The work of each group of a policy's units, such as each vehicle type.
 *
 * @param group gives the name of a unit's group
 */
public record WorkloadTable(PolicyResult policy, Function<PolicyBreakdown.Unit, String> group) {
  /**
   * One group's work.
   *
   * @param hoursPerWeek the group's rostered hours
   * @param utilization the share of those hours that it spent on calls
   * @param responsesPerCrewDay how often it was sent in 24 rostered hours
   */
  public record Row(
      String name,
      int units,
      double hoursPerWeek,
      Estimate utilization,
      Estimate responsesPerCrewDay) {}

  public static WorkloadTable byType(PolicyResult policy) {
    return new WorkloadTable(policy, PolicyBreakdown.Unit::typeLabel);
  }

  /** The groups in the fleet's order. There are none for results that lack the figures. */
  public List<Row> rows() {
    PolicyBreakdown details = policy.details();
    if (!details.hasResponses()) {
      return List.of();
    }
    return details.fleet().stream().map(group).distinct().map(this::row).toList();
  }

  private Row row(String name) {
    PolicyBreakdown details = policy.details();
    Predicate<PolicyBreakdown.Unit> member = unit -> group.apply(unit).equals(name);
    return new Row(
        name,
        (int) details.fleet().stream().filter(member).count(),
        details.hoursPerWeek(member),
        details.busy(member).estimate(),
        details.responsesPerCrewDay(member).estimate());
  }

  /** A table of each policy's workload by vehicle type. It is empty if no unit has a type. */
  public static TextReport byType(ResultsSelection selection) {
    TextReport report = new TextReport();
    if (!selection.hasTypes()) {
      return report;
    }
    ResultsText text = new ResultsText(selection.results());
    List<List<String>> rows = new ArrayList<>();
    for (PolicyResult policy : selection.shown()) {
      String label = policy.policy();
      for (Row row : byType(policy).rows()) {
        rows.add(
            List.of(
                label,
                row.name,
                Text.format("%,d", row.units),
                Text.format("%,.0f", row.hoursPerWeek),
                text.figure(Measure.UTILIZATION, row.utilization, ""),
                text.figure(OperationMeasure.UNITS_PER_CALL, row.responsesPerCrewDay, "")));
        label = "";
      }
    }
    return report.table(
        List.of(
            selection.priority() == Target.ALL ? "Workload" : "Workload, all calls",
            "Type",
            "Units",
            "Hours a week",
            "On calls (%)",
            "Calls per crew-day"),
        rows.stream());
  }
}
