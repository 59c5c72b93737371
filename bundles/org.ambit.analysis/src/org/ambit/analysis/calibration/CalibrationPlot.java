package org.ambit.analysis.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ambit.foundation.distribution.DistributionFunction;
import org.ambit.results.plot.Plot;

/** The chart of recorded and simulated responses on the days that calibration held out. */
public final class CalibrationPlot {
  private CalibrationPlot() {}

  public static Plot of(Calibration found) {
    Calibration.Responses all = found.responses(any -> true);
    double[] minutes =
        IntStream.rangeClosed(0, 200)
            .mapToDouble(i -> i * all.recorded().quantile(0.98) / 200)
            .toArray();
    return new Plot(
        "Recorded against simulated, on the days held out",
        "The ambulance's response (minutes)",
        "Calls (%)",
        List.of(
            line("recorded", 0, minutes, all.recorded()),
            line("simulated before", 1, minutes, all.before()),
            line("calibrated", 2, minutes, all.after())));
  }

  private static Plot.Series line(
      String name, int colour, double[] minutes, DistributionFunction responses) {
    double[] percent = Arrays.stream(minutes).map(each -> 100 * responses.atMost(each)).toArray();
    return Plot.Series.line(name, colour, minutes, percent);
  }
}
