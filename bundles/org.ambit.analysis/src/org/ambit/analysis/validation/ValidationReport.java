package org.ambit.analysis.validation;

import java.util.Objects;
import org.ambit.authoring.OriginSummary;
import org.ambit.model.scenario.Scenario;
import org.ambit.results.report.HtmlPage;

/** Writes a validation as one HTML file, with every check, its charts and a map. */
public final class ValidationReport {
  private static final String METHOD =
      "The log's calls were replayed 30 times, at their recorded times and places, and with their recorded times on scene and at hospital."
          + " A check fails if the difference is larger than chance explains, allowing for the number of checks, and also large enough to matter:"
          + " 5% for a priority's mean, 8% for its percentiles, and 10 to 30% for finer groups. Times are in minutes.";

  private ValidationReport() {}

  public static String of(Validation found) {
    ValidationSummary summary = new ValidationSummary(found);
    ValidationPlots plots = new ValidationPlots(found);
    Scenario scenario = found.replay().loaded().scenario();
    String title = "Does " + Objects.toString(scenario.getName(), "the model") + " match its log?";
    HtmlPage html = new HtmlPage().add("h1", title);
    html.add(
        "p class=\"note\"",
        scenario.isSynthetic()
            ? "A validation by Ambit, on synthetic data."
            : "A validation by Ambit.");
    html.add("p class=\"lead\"", summary.headline())
        .add("p", summary.basis() + " " + summary.limits());
    summary.findings().forEach(finding -> html.add("p class=\"alert\"", finding));
    html.add(summary.overview());
    for (Topic topic : Topic.values()) {
      if (found.checks().stream().anyMatch(check -> check.topic() == topic)) {
        html.add("h2", topic.title);
        if (topic == Topic.DISTRICT) {
          plots.map().ifPresent(html::add);
        }
        plots.of(topic).forEach(html::add);
        html.add(summary.table(topic));
      }
    }
    html.add("h2", "Where the model's values come from").add(OriginSummary.fleet(scenario));
    html.add(OriginSummary.settings(scenario));
    html.add("h2", "Method").add("p", METHOD);
    return html.page(title);
  }
}
