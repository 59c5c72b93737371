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
    Calibration.Responses all = found.all();
    double[] minutes =
        IntStream.rangeClosed(0, 200)
            .mapToDouble(i -> i * all.recorded().quantile(0.98) / 200)
            .toArray();
    List<DistributionFunction> laws = List.of(all.recorded(), all.before(), all.after());
    List<String> names = List.of("recorded", "simulated before", "calibrated");
    return new Plot(
        "Recorded against simulated, on the days held out",
        "Response time (minutes)",
        "Calls (%)",
        IntStream.range(0, 3)
            .mapToObj(
                i ->
                    Plot.Series.line(
                        names.get(i),
                        i,
                        minutes,
                        Arrays.stream(minutes)
                            .map(each -> 100 * laws.get(i).atMost(each))
                            .toArray()))
            .toList());
  }
}
