package org.ambit.analysis.planning;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ambit.foundation.Progress;
import org.ambit.foundation.WeeklyHours;
import org.ambit.model.scenario.Scenario;
import org.ambit.policy.Region;
import org.ambit.results.statistics.Estimate;
import org.ambit.results.statistics.Metric;
import org.ambit.simulation.SimulatedRegion;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.Totals;
import org.ambit.study.LoadedScenario;
import org.ambit.study.PilotRun;

/**
 * A quick look at a scenario, for the workbench to repeat after each edit. Every glance uses the
 * same random streams, so that a change shows even where the intervals overlap.
 *
 * @param trials under closest+home
 * @param cover by point of demand, the ambulances whose homes reach it in time for the first
 *     priority
 */
public record WhatIfEstimate(LoadedScenario loaded, List<Totals> trials, int[] cover) {
  private static final int TRIALS = 20;
  private static final int CALLS = 2500;

  public static WhatIfEstimate at(Scenario scenario, Path file, Progress progress) {
    LoadedScenario loaded = LoadedScenario.load(scenario, file, null, progress);
    SimulationInput input = loaded.input();
    Region region = new SimulatedRegion(input);
    double reach =
        region.thresholdMinutes(0)
            - region.dispatchDelayMinutes()
            - region.turnoutMinutes()
            + Region.ROUNDING_MINUTES;
    int[] cover = new int[region.demandPointCount()];
    input.ambulances().stream()
        .collect(
            Collectors.groupingBy(
                SimulationInput.Ambulance::home,
                Collectors.mapping(SimulationInput.Ambulance::hours, Collectors.toList())))
        .forEach(
            (station, hours) -> {
              int housed = WeeklyHours.mostAtOnce(hours);
              Arrays.setAll(
                  cover,
                  point ->
                      cover[point]
                          + (region.driveMinutes(
                                      region.stationPlace(station), region.demandPlace(point), 0)
                                  <= reach
                              ? housed
                              : 0));
            });
    return new WhatIfEstimate(
        loaded,
        IntStream.range(0, TRIALS)
            .parallel()
            .mapToObj(trial -> PilotRun.run(input, CALLS, trial, progress).totals())
            .toList(),
        cover);
  }

  public Estimate estimate(Metric metric) {
    return Estimate.of(trials.stream().mapToDouble(metric::of).toArray());
  }

  public Estimate change(Metric metric, WhatIfEstimate earlier) {
    return Estimate.of(
        IntStream.range(0, TRIALS)
            .mapToDouble(i -> metric.of(trials.get(i)) - metric.of(earlier.trials.get(i)))
            .toArray());
  }

  /** The share of demand that at least so many ambulances cover. */
  public double covered(int ambulances) {
    double[] weights = loaded.input().demand().weights();
    return IntStream.range(0, cover.length)
            .filter(point -> cover[point] >= ambulances)
            .mapToDouble(point -> weights[point])
            .sum()
        / Arrays.stream(weights).sum();
  }

  public boolean isOverloaded() {
    return Totals.isOverloaded(trials, loaded.input().ambulances().size());
  }
}
