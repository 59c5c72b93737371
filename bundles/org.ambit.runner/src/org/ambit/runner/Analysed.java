package org.ambit.runner;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ambit.foundation.Law;
import org.ambit.foundation.Text;
import org.ambit.results.Results;
import org.ambit.results.Target;
import org.ambit.results.plot.Plot;
import org.ambit.results.plot.Plots;

/** Charts of a fleet's sizing and of a calibration. */
public final class Analysed {
  private Analysed() {}

  public static Plot of(FleetSizing sizing) {
    List<Results> curve = sizing.curve();
    Target target = curve.getFirst().targets().getFirst();
    double[] sizes = curve.stream().mapToDouble(Results::ambulances).toArray();
    double allowed = 100 * (1 - target.onTime());
    return new Plot(
        "Late calls by size of fleet",
        "Ambulances",
        target.late(curve.getFirst()).title() + " (%)",
        List.of(
            Plots.banded(
                curve.getFirst().policies().getFirst().policy(),
                Plot.Kind.LINE,
                0,
                sizes,
                curve.stream()
                    .map(each -> each.policies().getFirst().estimate(target.late(each)))
                    .toList(),
                100),
            Plots.banded(
                Text.lower(sizing.leastSureBound().title()),
                Plot.Kind.LINE,
                1,
                sizes,
                curve.stream()
                    .map(each -> FleetSizing.bound(each).estimate(target.priority()))
                    .toList(),
                100),
            new Plot.Series(
                "target",
                Plot.Kind.MARK,
                Plot.INK,
                new double[] {sizes[0], sizes[sizes.length - 1]},
                new double[] {allowed, allowed},
                List.of())));
  }

  public static Plot of(Calibration found) {
    Calibration.Responses all = found.all();
    double[] minutes =
        IntStream.rangeClosed(0, 200)
            .mapToDouble(i -> i * all.recorded().quantile(0.98) / 200)
            .toArray();
    List<Law> laws = List.of(all.recorded(), all.before(), all.after());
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
