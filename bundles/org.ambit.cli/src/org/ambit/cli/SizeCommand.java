package org.ambit.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambit.foundation.Findings;
import org.ambit.foundation.Text;
import org.ambit.model.ScenarioFile;
import org.ambit.model.scenario.Experiment;
import org.ambit.model.scenario.Scenario;
import org.ambit.results.Bound;
import org.ambit.results.Estimate;
import org.ambit.results.Measure;
import org.ambit.results.Results;
import org.ambit.results.ResultsText;
import org.ambit.results.Target;
import org.ambit.results.Verdict;
import org.ambit.runner.Comparison;
import org.ambit.runner.FleetSizing;
import org.ambit.runner.policies.PolicyPair;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ambit size}. */
@Command(
    name = "size",
    sortOptions = false,
    sortSynopsis = false,
    description = {
      "Find how many ambulances a target takes.",
      "Gives the fewest that the cover bound allows, and the fewest with which one policy meets it."
    })
final class SizeCommand extends Subcommand {
  @Parameters(paramLabel = "SCENARIO", description = "The .ambit file.")
  private Path file;

  @Option(names = "--max-fleet", paramLabel = "N", description = "The largest fleet to try.")
  private Integer maxFleet;

  @Mixin private BoundOptions boundOptions;
  @Mixin private SettingOptions settings;
  @Mixin private ExperimentOptions experimentOptions;
  @Mixin private JsonOption json;

  @Override
  public Integer call() {
    Scenario scenario = ScenarioFile.read(file);
    Findings findings = new Findings();
    settings.applyTo(scenario, findings);
    FleetSizing.Limits limits =
        new FleetSizing.Limits(maxFleet, boundOptions.options(findings), experimentOptions.threads);
    Experiment experiment = experimentOptions.experiment(scenario, false, findings);
    if (experimentOptions.policies.size() > 1) {
      findings.error("A fleet is sized for one policy. Give --policy once.");
    }
    if (experiment.getReplications() == 1) {
      findings.error("Judging a target needs an interval. Give --replications 2 or more.");
    }
    checkCount("--max-fleet", maxFleet, findings);
    Optional<List<PolicyPair>> pairs =
        findings.attempt(() -> Comparison.plan(experiment, catalog()));
    FleetSizing sizing =
        FleetSizing.of(
            load(scenario, file, null, findings),
            experiment,
            pairs.orElseThrow().getFirst(),
            limits,
            terminal());
    if (json.wanted) {
      terminal().json(json(sizing));
    } else {
      print(sizing);
    }
    return 0;
  }

  private static Bound bound(Results results) {
    return Optional.ofNullable(results.bound()).orElseThrow();
  }

  private static JsonObject json(FleetSizing sizing) {
    JsonObject json = new JsonObject();
    Results last = sizing.curve().getLast();
    json.addProperty("policy", last.policies().getFirst().policy());
    json.addProperty(
        "boundFleet",
        sizing.allowed().isPresent() ? Integer.valueOf(sizing.allowed().getAsInt()) : null);
    json.addProperty(
        "policyFleet",
        sizing.needed().isPresent() ? Integer.valueOf(sizing.needed().getAsInt()) : null);
    json.addProperty("maxFleet", sizing.most());
    json.addProperty("guide", bound(sizing.curve().getFirst()).isGuide());
    json.add("boundNotes", JsonOption.tree(bound(sizing.curve().getFirst()).notes()));
    JsonArray curve = new JsonArray();
    for (Results results : sizing.curve()) {
      JsonObject point = new JsonObject();
      point.addProperty("ambulances", results.ambulances());
      point.add("bound", ResultsOutput.json(bound(results).estimate(Target.ALL)));
      point.add("late", ResultsOutput.json(results.policies().getFirst().estimate(Measure.LATE)));
      point.addProperty("outcome", Verdict.of(results).orElseThrow().outcome().key());
      curve.add(point);
    }
    json.add("curve", curve);
    return json;
  }

  private void print(FleetSizing sizing) {
    Results first = sizing.curve().getFirst();
    String policy = first.policies().getFirst().policy();
    ResultsText text = new ResultsText(first);
    terminal().say(text.title() + ": " + text.heading() + "\n");
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        row(
            "Ambulances",
            first.targets().stream()
                .flatMap(
                    target ->
                        Stream.of(target.late(first).title() + ", at least", "With " + policy)),
            "Target"));
    for (Results results : sizing.curve()) {
      rows.add(
          row(
              String.valueOf(results.ambulances()),
              first.targets().stream()
                  .flatMap(
                      target ->
                          Stream.of(
                              bound(results).estimate(target.priority()),
                              results.policies().getFirst().estimate(target.late(results))))
                  .map(Estimate::percent),
              Verdict.of(results).orElseThrow().outcome().key().replace('-', ' ')));
    }
    terminal().table(rows);
    String none = "no fleet of up to " + sizing.most();
    terminal()
        .explain(
            first.targets().stream()
                    .map(target -> target.describe(first))
                    .collect(Collectors.joining(" and ", "\nFor ", ", "))
                + "the cover bound allows "
                + (sizing.allowed().isPresent()
                    ? "no fewer than " + Text.count(sizing.allowed().getAsInt(), "ambulance")
                    : none)
                + ", and "
                + policy
                + (sizing.needed().isPresent()
                    ? " needs " + sizing.needed().getAsInt() + "."
                    : " meets it with "
                        + none
                        + ". More ambulances cannot reach calls that no station reaches; \"ambit locate\" finds new sites."));
    terminal()
        .explain(
            "\n± gives the 95% interval. Each fleet keeps the scenario's mix of shifts and types, and has its homes by MEXCLP. "
                + String.join(" ", bound(first).notes()));
  }

  private static List<String> row(String first, Stream<String> middle, String last) {
    return Stream.of(Stream.of(first), middle, Stream.of(last)).flatMap(cells -> cells).toList();
  }
}
