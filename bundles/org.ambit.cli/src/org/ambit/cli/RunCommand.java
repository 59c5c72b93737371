package org.ambit.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.ambit.foundation.Findings;
import org.ambit.foundation.OutputFiles;
import org.ambit.foundation.Text;
import org.ambit.importer.ObservedDurations;
import org.ambit.model.ScenarioFile;
import org.ambit.model.Scenarios;
import org.ambit.model.Setting;
import org.ambit.model.scenario.Experiment;
import org.ambit.model.scenario.Scenario;
import org.ambit.results.Results;
import org.ambit.results.ResultsFile;
import org.ambit.runner.Comparison;
import org.ambit.runner.Study;
import org.ambit.runner.policies.PolicyPair;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ambit run}. */
@Command(
    name = "run",
    sortOptions = false,
    sortSynopsis = false,
    description = {
      "Simulate a scenario under one or more policies.",
      "What is not given comes from the scenario's first experiment."
    })
final class RunCommand extends Subcommand {
  @Parameters(paramLabel = "SCENARIO", description = "The .ambit file.")
  private Path file;

  @Option(
      names = "--policy",
      paramLabel = "POLICY",
      description =
          "DISPATCH[:k=v,...][+REDEPLOYMENT[:k=v,...]], such as closest+nearest. Repeat it to"
              + " compare; the first is the baseline. \"ambit policies\" lists them.")
  private List<String> policies = new ArrayList<>();

  @Mixin private SettingOptions settings;

  @Option(names = "--days", paramLabel = "D", description = "Days counted in each replication.")
  private Double days;

  @Option(
      names = "--max-calls",
      paramLabel = "N",
      description = "Calls counted in each replication, in place of --days.")
  private Long maxCalls;

  @Option(
      names = "--warm-up",
      paramLabel = "DAYS",
      description = "Days simulated before counting starts.")
  private Double warmUpDays;

  @Option(
      names = "--replications",
      paramLabel = "R",
      description = "Independent runs of each policy; 1 by default for a trace.")
  private Integer replications;

  @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same calls.")
  private Long seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "All cores by default. Results do not depend on it.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--trace",
      paramLabel = "CSV",
      description =
          "Replay recorded calls: minute, place (or lon, lat), scene_minutes, transport,"
              + " handover_minutes.")
  private Path trace;

  @Option(names = "--calls-csv", paramLabel = "OUT", description = "Write a row for each call.")
  private Path callsCsv;

  @Option(
      names = "--export",
      paramLabel = "FOLDER",
      description = "Write the tables that policies offer, such as the MDP's decisions.")
  private Path export;

  @Option(
      names = "--patience",
      paramLabel = "SECONDS",
      description = "Give up on a policy whose decision takes longer; 10 by default.")
  private double patience = Comparison.USUAL_PATIENCE_SECONDS;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.results",
      description = "Save the results.")
  private Path output;

  @Mixin private JsonOption json;

  @Override
  public Integer call() {
    Scenario scenario = ScenarioFile.read(file);
    Findings findings = new Findings();
    checkOptions(findings);
    settings.assignments.forEach(
        assignment ->
            findings.check(
                () -> Setting.apply(ObservedDurations.resolve(assignment, findings), scenario)));
    Experiment experiment = experiment(scenario);
    Optional<List<PolicyPair>> pairs =
        findings.attempt(() -> Comparison.plan(experiment, catalog()));
    findings.requireNoErrors();

    Study study = Study.load(scenario, file, trace, terminal());
    terminal().warn(findings.warnings());
    terminal().warn(study.warnings());
    List<Path> inputs =
        Stream.concat(Stream.of(file), study.dataFiles().values().stream()).toList();
    Stream.of(output, callsCsv)
        .filter(Objects::nonNull)
        .forEach(target -> OutputFiles.requireApart(target, inputs));

    Comparison comparison =
        new Comparison(study, experiment, pairs.orElseThrow(), terminal()).withPatience(patience);
    Results results = comparison.run(threads);
    Stream.of(output, callsCsv)
        .filter(Objects::nonNull)
        .forEach(target -> OutputFiles.requireApart(target, comparison.inputs().values()));
    if (output != null && results.baseline().isPresent()) {
      ResultsFile.write(results, output);
    }
    if (callsCsv != null && results.baseline().isPresent()) {
      comparison.writeCalls(callsCsv);
    }
    int code = ResultsOutput.print(results, comparison, json.wanted, terminal());
    if (export != null) {
      List<Path> tables = comparison.exportTables(export);
      tables.forEach(table -> terminal().complain("Wrote " + table));
      terminal()
          .warn(
              tables.isEmpty()
                  ? List.of("none of these policies offers a table to export.")
                  : List.of());
    }
    return code;
  }

  private void checkOptions(Findings findings) {
    if (days != null && maxCalls != null) {
      findings.error("--days and --max-calls both set the length of the run. Give one.");
    }
    if (trace != null
        && (days != null || maxCalls != null || warmUpDays != null && warmUpDays != 0)) {
      findings.error(
          "A trace is replayed whole and without warm-up. Leave out --days, --max-calls and"
              + " --warm-up.");
    }
    if (patience <= 0) {
      findings.error("--patience is " + Text.plain(patience) + ". Give seconds above 0.");
    }
    if (export != null) {
      findings.check(() -> OutputFiles.requireWritable(export.resolve("table.csv")));
    }
    if (threads < 1 || threads > 4096) {
      findings.error("--threads is " + threads + ". Give a number from 1 to 4,096.");
    }
    if (output != null
        && callsCsv != null
        && output.toAbsolutePath().normalize().equals(callsCsv.toAbsolutePath().normalize())) {
      findings.error("-o and --calls-csv name the same file. Give each its own.");
    }
  }

  private Experiment experiment(Scenario scenario) {
    Experiment experiment = Scenarios.experiment(scenario);
    if (!policies.isEmpty()) {
      experiment.getPolicies().clear();
      experiment.getPolicies().addAll(policies);
    }
    if (days != null || maxCalls != null) {
      experiment.setDays(requireNonNullElse(days, experiment.getDays()));
      experiment.setMaxCalls(maxCalls);
    }
    experiment.setWarmUpDays(requireNonNullElse(warmUpDays, experiment.getWarmUpDays()));
    experiment.setReplications(
        requireNonNullElse(replications, trace == null ? experiment.getReplications() : 1));
    experiment.setSeed(requireNonNullElse(seed, experiment.getSeed()));
    return experiment;
  }
}
