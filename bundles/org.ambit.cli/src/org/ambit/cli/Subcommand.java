package org.ambit.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.ambit.foundation.Findings;
import org.ambit.foundation.InputException;
import org.ambit.foundation.OutputFiles;
import org.ambit.foundation.Text;
import org.ambit.importer.FleetTable;
import org.ambit.model.scenario.Scenario;
import org.ambit.runner.Study;
import org.ambit.runner.policies.PolicyCatalog;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command below {@code ambit}. */
abstract class Subcommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  final AmbitCommand root() {
    return (AmbitCommand) spec.root().userObject();
  }

  final Terminal terminal() {
    return root().terminal;
  }

  /**
   * Loads a scenario if nothing was found wrong with the command, and refuses outputs that would
   * replace its files. Outputs may be null.
   */
  final Study load(Scenario scenario, Path file, Path trace, Findings findings, Path... outputs) {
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

  /**
   * Refuses an output that is one of the command's other files, whether or not it exists yet. Those
   * may be null.
   */
  static void requireOwnFile(Path output, Path... others) {
    List<Path> files = Stream.of(others).filter(Objects::nonNull).toList();
    OutputFiles.requireApart(output, files);
    if (files.stream()
        .anyMatch(
            other ->
                other.toAbsolutePath().normalize().equals(output.toAbsolutePath().normalize()))) {
      throw new InputException(output, "two options name this file. Give each its own.");
    }
  }

  static void checkCount(String option, Integer count, Findings findings) {
    if (count != null && (count < 1 || count > FleetTable.MOST_AMBULANCES)) {
      findings.error(
          Text.format(
              "%s is %d. Give a number from 1 to %,d.", option, count, FleetTable.MOST_AMBULANCES));
    }
  }

  /** The installed policies, after a warning for each that cannot be used. */
  final PolicyCatalog catalog() {
    PolicyCatalog catalog = PolicyCatalog.installed();
    terminal().warn(catalog.problems());
    return catalog;
  }
}
