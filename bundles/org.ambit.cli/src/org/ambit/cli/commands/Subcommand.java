package org.ambit.cli.commands;

import java.util.concurrent.Callable;
import org.ambit.cli.output.Terminal;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.Text;
import org.ambit.importer.sites.FleetTable;
import org.ambit.runner.policies.PolicyCatalog;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command below {@code ambit}. */
@NonNullByDefault({DefaultLocation.PARAMETER, DefaultLocation.RETURN_TYPE})
abstract class Subcommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  final AmbitCommand root() {
    return (AmbitCommand) spec.root().userObject();
  }

  final Terminal terminal() {
    return root().terminal;
  }

  static void checkCount(String option, @Nullable Integer count, Diagnostics diagnostics) {
    if (count != null && (count < 1 || count > FleetTable.MOST_AMBULANCES)) {
      diagnostics.error(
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
