package org.ambit.analysis.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.authoring.ImportSummary;
import org.ambit.foundation.Text;
import org.ambit.foundation.distribution.DistributionFunction;
import org.ambit.model.Setting;
import org.ambit.results.review.TextReport;
import org.ambit.runner.policies.PolicyCatalog;

/** What a calibration found, in words and tables. */
public final class CalibrationSummary {
  /** The quantiles at which recorded and simulated responses are compared. */
  public static final List<Double> QUANTILES = List.of(0.1, 0.25, 0.5, 0.75, 0.9, 0.95);

  private CalibrationSummary() {}

  public static TextReport of(Calibration found) {
    return new TextReport()
        .say(
            found.kept().contains(Setting.SPEED)
                ? ""
                : Text.format(
                    "With speed=%s, simulated %s times match those of the first %s.",
                    Text.plain(found.speed()),
                    Text.lower(found.matched().name()),
                    Text.count(found.fittingDays(), "day")))
        .say(kept(found))
        .add(ImportSummary.of(found.fits()))
        .say(
            "Response minutes of "
                + Text.count(found.all().calls(), "call")
                + " on the other "
                + Text.count(found.heldOutDays(), "day")
                + ", replayed under "
                + PolicyCatalog.DEFAULT_POLICY
                + ":")
        .table(List.of("", "Recorded", "Before", "Calibrated"), overallRows(found.all()).stream())
        .table(
            List.of(
                "Hour (calls)", "Median, recorded", "calibrated", "90th, recorded", "calibrated"),
            IntStream.range(0, 24)
                .filter(hour -> found.byHour().get(hour).calls() > 0)
                .mapToObj(hour -> hourRow(hour, found.byHour().get(hour))));
  }

  private static List<List<String>> overallRows(Calibration.Responses all) {
    List<DistributionFunction> laws = List.of(all.recorded(), all.before(), all.after());
    List<List<String>> rows = new ArrayList<>();
    rows.add(minutes("Mean", laws.stream().map(DistributionFunction::mean)));
    for (double chance : QUANTILES) {
      String label = Text.format("%.0fth percentile", 100 * chance);
      rows.add(minutes(label, laws.stream().map(law -> law.quantile(chance))));
    }
    return rows;
  }

  private static List<String> hourRow(int hour, Calibration.Responses responses) {
    return minutes(
        Text.format("%02d (%,d)", hour, responses.calls()),
        Stream.of(
            responses.recorded().quantile(0.5),
            responses.after().quantile(0.5),
            responses.recorded().quantile(0.9),
            responses.after().quantile(0.9)));
  }

  private static String kept(Calibration found) {
    List<String> kept = new ArrayList<>();
    for (Setting setting : found.kept()) {
      kept.add(setting.key() + "=" + setting.valueIn(found.loaded().scenario()).orElseThrow());
    }
    return kept.isEmpty()
        ? ""
        : "What you gave was kept, not fitted: " + String.join(", ", kept) + ".";
  }

  private static List<String> minutes(String label, Stream<Double> values) {
    return TextReport.row(label, values.map(value -> Text.format("%.2f", value)));
  }
}
