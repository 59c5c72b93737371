package org.ambit.analysis.calibration;

import java.util.ArrayList;
import java.util.List;
import org.ambit.analysis.validation.ValidationSummary;
import org.ambit.authoring.OriginSummary;
import org.ambit.foundation.Text;
import org.ambit.model.Setting;
import org.ambit.results.review.TextReport;

/** What a calibration found, in words and tables. */
public final class CalibrationSummary {
  private CalibrationSummary() {}

  public static TextReport of(Calibration found) {
    Calibration.Split split = found.split();
    TextReport report =
        new TextReport()
            .say(
                Text.format(
                    "The model was fitted to the log's first %s, and tested on the other %s.%s",
                    Text.count(split.fittingDays(), "day"),
                    Text.count(split.heldOutDays(), "day"),
                    split.refittedToAll()
                        ? " It was then fitted again to all days, which gave the values below."
                        : ""))
            .add(new ValidationSummary(found.validation()).report())
            .table(
                List.of("Calibrated", "Value"),
                found.fitted().parameters().entrySet().stream()
                    .map(each -> List.of("  " + each.getKey(), each.getValue())))
            .say(kept(found))
            .add(OriginSummary.fleet(found.loaded().scenario()));
    found.fitted().notes().forEach(report::say);
    return report;
  }

  private static String kept(Calibration found) {
    List<String> kept = new ArrayList<>();
    for (Setting setting : found.kept()) {
      kept.add(setting.key() + "=" + setting.valueIn(found.loaded().scenario()).orElse("0"));
    }
    return kept.isEmpty()
        ? ""
        : "What you gave was kept, not fitted: " + String.join(", ", kept) + ".";
  }
}
