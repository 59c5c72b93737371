package org.ambit.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ambit.foundation.Findings;
import org.ambit.foundation.OutputFiles;
import org.ambit.model.ScenarioFile;
import org.ambit.model.scenario.Scenario;
import org.ambit.runner.Study;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that works on one scenario, as {@code --set} and {@code --target} change it. */
abstract class ScenarioSubcommand extends Subcommand {
  @Parameters(paramLabel = "SCENARIO", description = "The .ambit file.")
  Path file;

  @Mixin private SettingOptions settings;

  @Override
  public final Integer call() {
    Scenario scenario = ScenarioFile.read(file);
    Findings findings = new Findings();
    settings.applyTo(scenario, findings);
    return run(scenario, findings);
  }

  /**
   * Does the command's work, and gives its exit code. It adds what is wrong with its own options to
   * the diagnostics, so that the user hears of everything at once.
   */
  abstract int run(Scenario scenario, Findings findings);

  /**
   * Loads the scenario's data if nothing was found wrong with the command, and refuses outputs that
   * would replace any of it. The trace and the outputs may be null.
   */
  final Study load(Scenario scenario, Path trace, Findings findings, Path... outputs) {
    findings.requireNoErrors();
    Study study = Study.load(scenario, file, trace, terminal());
    terminal().warn(findings.warnings());
    terminal().warn(study.warnings());
    List<Path> inputs = Stream.concat(Stream.of(file), study.dataPaths().stream()).toList();
    Stream.of(outputs)
        .filter(Objects::nonNull)
        .forEach(target -> OutputFiles.requireApart(target, inputs));
    return study;
  }
}
