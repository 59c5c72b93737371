package org.ambit.cli.options;

import java.util.List;
import org.ambit.analysis.planning.CoverBoundAnalysis;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.Text;
import picocli.CommandLine.Option;

/** The flags that say how the cover bound is computed. */
public final class BoundOptions {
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
  private double seconds = CoverBoundAnalysis.Options.USUAL.seconds();

  public CoverBoundAnalysis.Options options(Diagnostics diagnostics) {
    if (!List.of("stations", "demand").contains(Text.lower(candidates))) {
      diagnostics.error(
          "--candidates is " + Text.quote(candidates) + ". Choose stations or demand.");
    }
    checkTimeLimit(seconds, diagnostics);
    return new CoverBoundAnalysis.Options(candidates.equalsIgnoreCase("demand"), seconds);
  }

  public static void checkTimeLimit(double seconds, Diagnostics diagnostics) {
    if (seconds <= 0) {
      diagnostics.error("--time-limit is " + Text.plain(seconds) + ". Give seconds above 0.");
    }
  }
}
