package org.ambit.analysis.planning;

import java.util.List;
import org.ambit.foundation.Text;
import org.ambit.results.Results;
import org.ambit.results.Target;
import org.ambit.results.plot.Plot;
import org.ambit.results.plot.ResultsPlots;

/** The chart of late calls against the size of the fleet. */
public final class FleetSizingPlot {
  private FleetSizingPlot() {}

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
            ResultsPlots.banded(
                curve.getFirst().policies().getFirst().policy(),
                Plot.Kind.LINE,
                0,
                sizes,
                curve.stream()
                    .map(each -> each.policies().getFirst().estimate(target.late(each)))
                    .toList(),
                100),
            ResultsPlots.banded(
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
}
