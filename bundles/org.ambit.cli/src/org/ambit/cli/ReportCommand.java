package org.ambit.cli;

import java.nio.file.Path;
import org.ambit.runner.Assumptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ambit report}. */
@Command(name = "report", description = "Write results as one printable web page.")
final class ReportCommand extends Subcommand {
  @Mixin private ReviewOptions options;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT.html",
      description = "The file to write.")
  private Path output;

  @Override
  public Integer call() {
    Assumptions.writeReport(options.review(output), output);
    terminal().say("Wrote " + output);
    return 0;
  }
}
