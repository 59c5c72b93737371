package org.ambit.results.plot;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.Text;
import org.ambit.results.Estimate;
import org.ambit.results.PolicyResult;
import org.ambit.results.Results;
import org.ambit.simulation.Outcome;

/** The charts of results. */
public final class Plots {
  private final Results results;

  public Plots(Results results) {
    this.results = results;
  }

  /** The share of calls reached within each time. */
  public Plot responses() {
    List<PolicyResult> policies = results.succeeded();
    double[] minutes = shownMinutes();
    return new Plot(
        "Calls reached within each time",
        "Response time (minutes)",
        "Calls (%)",
        Stream.concat(
                IntStream.range(0, policies.size())
                    .mapToObj(
                        i ->
                            Plot.Series.line(
                                policies.get(i).policy(),
                                i,
                                minutes,
                                reached(policies.get(i), minutes.length))),
                thresholds(0, 100))
            .toList());
  }

  /** Estimates with their intervals, times a scale. */
  public static Plot.Series banded(
      String name, Plot.Kind kind, int colour, double[] x, List<Estimate> estimates, double scale) {
    Function<ToDoubleFunction<Estimate>, double[]> values =
        part -> estimates.stream().mapToDouble(part).map(value -> scale * value).toArray();
    return new Plot.Series(
        name,
        kind,
        colour,
        x,
        values.apply(Estimate::mean),
        List.of(values.apply(Estimate::low), values.apply(Estimate::high)));
  }

  private Stream<Plot.Series> thresholds(double low, double high) {
    return results.thresholdMinutes().stream()
        .map(
            minutes ->
                new Plot.Series(
                    "threshold, " + Text.plain(minutes) + " min",
                    Plot.Kind.MARK,
                    Plot.INK,
                    new double[] {minutes, minutes},
                    new double[] {low, high},
                    List.of()));
  }

  private static double[] reached(PolicyResult policy, int steps) {
    double calls = policy.calls();
    return policy.reachedWithin().stream()
        .limit(steps)
        .mapToDouble(count -> 100 * count / calls)
        .toArray();
  }

  /**
   * Far enough for every threshold, and for 99% of each policy's calls where the curves reach that.
   */
  private double[] shownMinutes() {
    double step = results.curveStepMinutes();
    double longest =
        Math.max(
            1,
            1.25
                * results.thresholdMinutes().stream()
                    .mapToDouble(Double::doubleValue)
                    .max()
                    .orElse(0));
    for (PolicyResult policy : results.succeeded()) {
      double nearlyAll = 0.99 * policy.calls();
      longest =
          Math.max(
              longest,
              step
                  * policy.reachedWithin().stream()
                      .skip(1)
                      .filter(count -> count < nearlyAll)
                      .count());
    }
    return IntStream.rangeClosed(
            0, (int) Math.min(Outcome.CURVE_POINTS - 1, Math.ceil(longest) / step))
        .mapToDouble(i -> i * step)
        .toArray();
  }
}
