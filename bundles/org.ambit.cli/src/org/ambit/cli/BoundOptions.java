package org.ambit.cli;

import java.util.List;
import org.ambit.foundation.Findings;
import org.ambit.foundation.Text;
import org.ambit.runner.Bounds;
import picocli.CommandLine.Option;

/** The flags that say how the cover bound is computed. */
final class BoundOptions {
  @Option(
      names = "--candidates",
      paramLabel = "WHERE",
      description =
          "Where the bound lets ambulances wait: stations (the default), or demand for any point of demand too.")
  private String candidates = "stations";

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "For all covering programs together; 60 by default.")
  private double seconds = Bounds.Options.USUAL.seconds();

  Bounds.Options options(Findings findings) {
    if (!List.of("stations", "demand").contains(Text.lower(candidates))) {
      findings.error("--candidates is " + Text.quote(candidates) + ". Choose stations or demand.");
    }
    checkTimeLimit(seconds, findings);
    return new Bounds.Options(candidates.equalsIgnoreCase("demand"), seconds);
  }

  static void checkTimeLimit(double seconds, Findings findings) {
    if (seconds <= 0) {
      findings.error("--time-limit is " + Text.plain(seconds) + ". Give seconds above 0.");
    }
  }
}
