package org.ambit.analysis.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambit.foundation.Text;
import org.ambit.results.review.TextReport;

/** What a validation found, in words and tables. */
public record ValidationSummary(Validation found) {
  private static final int MOST_NAMED = 4;

  /** The verdict in one sentence. */
  public String headline() {
    long failed = found.checks().stream().filter(check -> !check.agrees()).count();
    if (failed == 0) {
      return "The model agrees with the log in all " + found.checks().size() + " checks.";
    }
    List<String> topics =
        Stream.of(Topic.values())
            .filter(topic -> !found.failed(topic).isEmpty())
            .map(topic -> Text.lower(topic.title))
            .toList();
    return Text.format(
        "The model does not agree with the log in %d of %d checks: %s.",
        failed, found.checks().size(), String.join("; ", topics));
  }

  /** What was compared, and how much that proves. */
  String basis() {
    LogDays days = found.days();
    return Text.format(
        "It was compared with %s of %s under %s. %s",
        Text.count(found.replay().counted().count(), "call"),
        found.dated() ? days.first() + " to " + days.last() : Text.count(days.count(), "day"),
        found.policy(),
        found.heldOut()
            ? "Those days were not used for fitting."
            : "Those days were used for fitting, so this flatters the model.");
  }

  private Stream<Check> meanResponses() {
    return found.checks().stream()
        .filter(check -> check.topic() == Topic.RESPONSE && check.measure().startsWith("mean"));
  }

  /** The verdict as it goes with the scenario into results. */
  String brief() {
    Check worst =
        meanResponses()
            .max(
                Comparator.comparingDouble(
                    check -> Math.abs(check.simulated() - check.recorded()) / check.allowed()))
            .orElseThrow();
    return Text.format(
        "%s %s Of the mean responses by priority, the farthest off is that %s for %s: %.1f minutes, against %.1f recorded.",
        headline(),
        basis(),
        worst.measure().replace("mean response ", ""),
        worst.group(),
        worst.simulated(),
        worst.recorded());
  }

  /**
   * For each topic with checks that failed, a paragraph that names the worst and the likely cause.
   */
  public List<String> findings() {
    List<String> findings = new ArrayList<>();
    for (Topic topic : Topic.values()) {
      List<Check> failed = found.failed(topic);
      // Of a group's mean and percentiles, naming one is enough.
      Set<String> groups = new HashSet<>();
      List<Check> named =
          failed.stream()
              .filter(check -> topic != Topic.RESPONSE || groups.add(check.group()))
              .limit(topic == Topic.RESPONSE ? Long.MAX_VALUE : MOST_NAMED)
              .toList();
      if (!failed.isEmpty()) {
        findings.add(
            topic.title
                + ": "
                + named.stream().map(Check::finding).collect(Collectors.joining("; "))
                + (failed.size() > named.size()
                    ? "; and " + (failed.size() - named.size()) + " more. "
                    : ". ")
                + topic.cause);
      }
    }
    return findings;
  }

  /**
   * How large an error in a mean response could have gone unseen, and what could not be checked.
   */
  String limits() {
    double finest =
        meanResponses()
            .mapToDouble(check -> check.allowed() / check.recorded())
            .min()
            .orElseThrow();
    List<String> unchecked =
        Stream.of(Topic.values())
            .filter(topic -> found.checks().stream().noneMatch(check -> check.topic() == topic))
            .map(topic -> Text.lower(topic.title))
            .toList();
    return Text.format(
            "With this many calls, an error of under %.0f%% in a priority's mean response passes as agreement.",
            100 * finest)
        + (unchecked.isEmpty()
            ? ""
            : " The log has too little to check: " + String.join("; ", unchecked) + ".");
  }

  /** The verdict, with the responses by priority and a count of each topic's checks. */
  public TextReport report() {
    TextReport report = new TextReport().say(headline() + " " + basis());
    findings().forEach(report::say);
    return report.add(table(Topic.RESPONSE)).add(overview()).say(limits());
  }

  TextReport overview() {
    List<List<String>> rows = new ArrayList<>();
    for (Topic topic : Topic.values()) {
      List<Check> own =
          found.checks().stream()
              .filter(check -> check.topic() == topic && check.recorded() > 0)
              .toList();
      if (!own.isEmpty()) {
        rows.add(
            List.of(
                topic.title,
                String.valueOf(
                    found.checks().stream().filter(check -> check.topic() == topic).count()),
                String.valueOf(found.failed(topic).size()),
                Text.format(
                    "%.1f",
                    100
                        * own.stream()
                            .mapToDouble(check -> Math.abs(check.error()))
                            .average()
                            .orElseThrow())));
      }
    }
    return new TextReport()
        .table(List.of("Checked", "Checks", "Off", "Mean error (%)"), rows.stream());
  }

  /** Every check of a topic. */
  TextReport table(Topic topic) {
    return new TextReport()
        .table(
            List.of(topic.title, "Measure", "Recorded", "Simulated", "Error (%)", "Agrees"),
            found.checks().stream()
                .filter(check -> check.topic() == topic)
                .map(ValidationSummary::row));
  }

  private static List<String> row(Check check) {
    return List.of(
        check.group(),
        check.measure().replace("response of the ", "to "),
        Text.format("%.2f", check.recorded()),
        Text.format("%.2f", check.simulated()),
        check.recorded() > 0 ? Text.format("%+.1f", 100 * check.error()) : "",
        check.agrees() ? "yes" : "NO");
  }
}
