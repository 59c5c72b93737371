package org.ambit.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ambit.foundation.DataFile;
import org.ambit.foundation.Findings;
import org.ambit.foundation.OutputFiles;
import org.ambit.foundation.Text;
import org.ambit.foundation.UserFolders;
import org.ambit.model.scenario.Experiment;
import org.ambit.model.scenario.Scenario;
import org.ambit.results.Results;
import org.ambit.results.ResultsFile;
import org.ambit.runner.Annexes;
import org.ambit.runner.Bounds;
import org.ambit.runner.Comparison;
import org.ambit.runner.Journal;
import org.ambit.runner.Study;
import org.ambit.runner.Sweep;
import org.ambit.runner.policies.PolicyCatalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ambit run}. */
@Command(
    name = "run",
    sortOptions = false,
    sortSynopsis = false,
    description = {
      "Simulate a scenario under one or more policies.",
      "What is not given comes from the scenario's first experiment."
    })
final class RunCommand extends ScenarioSubcommand {

  @Mixin private ExperimentOptions experimentOptions;

  @Option(
      names = "--vary",
      paramLabel = "NAME=VALUES",
      description =
          "Run each policy under several values of a setting, a parameter or the fleet, as in \"fleet=14|16|18\"; may be repeated.")
  private List<String> variants = new ArrayList<>();

  @Option(
      names = "--precision",
      paramLabel = "POINTS",
      description =
          "Add replications until each late percentage, and its difference, is known within this.")
  private Double precision;

  @Option(
      names = "--resume",
      description = "Keep the replications that the same run finished before it was stopped.")
  private boolean resume;

  @Option(names = "--bound", description = "Add the cover bound, and each policy's gap to it.")
  private boolean bound;

  @Option(
      names = "--trace",
      paramLabel = "CSV",
      description =
          "Replay recorded calls: minute, place (or lon, lat), scene_minutes, transport,"
              + " handover_minutes; or a call log.")
  private Path trace;

  @Option(names = "--replay", description = "Replay the call log that the scenario was made from.")
  private boolean replay;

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
  int run(Scenario scenario, Findings findings) {
    if (replay && trace != null) {
      findings.error("--replay and --trace both name the calls. Give one.");
    } else if (replay) {
      trace = Study.callLog(scenario, file);
    }
    checkOptions(findings);
    Experiment experiment = experimentOptions.experiment(scenario, trace != null, findings);
    PolicyCatalog catalog = catalog();
    if (!variants.isEmpty()) {
      experiment.getVariants().clear();
      experiment.getVariants().addAll(variants);
    } else if (!experimentOptions.policies.isEmpty()) {
      ExperimentOptions.dropVariants(experiment, "With --policy, give them with --vary.", findings);
    }
    findings
        .attempt(() -> Comparison.plan(experiment, catalog))
        .ifPresent(
            pairs -> findings.check(() -> Sweep.combinations(scenario, experiment, catalog)));
    if (!experiment.getVariants().isEmpty() && (bound || callsCsv != null || export != null)) {
      findings.error(
          "--bound, --calls-csv and --export are for one variant. Choose it with --policy and --set.");
    }
    Study study = load(scenario, trace, findings, output, callsCsv);
    terminal().warn(Sweep.warnings(scenario, experiment));
    Journal journal = Journal.ofUser(resume);
    Sweep sweep =
        new Sweep(study, experiment, catalog, terminal()).with(root().cluster.orElse(journal));
    Results results = sweep.run(experimentOptions.threads, patience);
    if (precision != null) {
      results = sweep.refine(results, precision / 100, experimentOptions.threads, patience);
    }

    if (bound) {
      results = results.with(Bounds.of(study, experiment, Bounds.Options.USUAL, terminal()));
    }
    save(results, study, sweep);
    journal.discard();
    if (resume) {
      terminal()
          .complain("Resumed with " + Text.count(journal.resumed(), "finished replication") + ".");
    }
    if (journal.hasFailed()) {
      terminal()
          .warn(
              List.of(
                  "replications could not be saved for --resume in " + UserFolders.cache() + "."));
    }
    int code = ResultsOutput.print(results, sweep.comparisons(), json.wanted, terminal());
    if (export != null) {
      List<Path> tables = sweep.comparisons().getLast().exportTables(export);
      tables.forEach(table -> terminal().complain("Wrote " + table));
      terminal()
          .warn(
              tables.isEmpty()
                  ? List.of("none of these policies offers a table to export.")
                  : List.of());
    }
    return code;
  }

  private void save(Results results, Study study, Sweep sweep) {
    Stream.of(output, callsCsv)
        .filter(Objects::nonNull)
        .forEach(target -> OutputFiles.requireApart(target, DataFile.paths(sweep.inputs())));
    if (output != null && results.baseline().isPresent()) {
      ResultsFile.write(Annexes.add(results, study, sweep.inputs()), output);
    }
    if (callsCsv != null && results.baseline().isPresent()) {
      sweep.comparisons().getLast().writeCalls(callsCsv);
    }
  }

  private void checkOptions(Findings findings) {
    if (trace != null && bound) {
      findings.error("The bound is for random calls, not for a trace. Leave out --bound.");
    }
    if (precision != null && precision <= 0) {
      findings.error(
          "--precision is " + Text.plain(precision) + ". Give percentage points above 0.");
    }
    if (patience <= 0) {
      findings.error("--patience is " + Text.plain(patience) + ". Give seconds above 0.");
    }
    if (export != null) {
      findings.check(() -> OutputFiles.requireWritable(export.resolve("table.csv")));
    }

    if (output != null
        && callsCsv != null
        && output.toAbsolutePath().normalize().equals(callsCsv.toAbsolutePath().normalize())) {
      findings.error("-o and --calls-csv name the same file. Give each its own.");
    }
  }
}
