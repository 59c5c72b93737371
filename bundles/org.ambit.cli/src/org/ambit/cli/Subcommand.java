package org.ambit.cli;

import java.util.concurrent.Callable;
import org.ambit.runner.policies.PolicyCatalog;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command below {@code ambit}. */
abstract class Subcommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  final Terminal terminal() {
    return ((AmbitCommand) spec.root().userObject()).terminal;
  }

  /** The installed policies, after a warning for each that cannot be used. */
  final PolicyCatalog catalog() {
    PolicyCatalog catalog = PolicyCatalog.installed();
    terminal().warn(catalog.problems());
    return catalog;
  }
}
