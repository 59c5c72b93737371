package org.ambit.analysis.planning;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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
 * A quick estimate of how a scenario performs, which the workbench repeats after each edit. Every
 * estimate uses the same random streams, so the effect of an edit can show even where the intervals
 * overlap.
 *
 * @param trials the statistics of short runs under closest+home
 * @param cover for each point of demand, how many ambulances can reach it from their home stations
 *     within the first priority's threshold. A station counts the most that it has on duty at once.
 */
public record WhatIfEstimate(LoadedScenario loaded, List<Totals> trials, int[] cover) {
  private static final int TRIALS = 20;
  private static final int CALLS = 2500;

  public static WhatIfEstimate at(Scenario scenario, Path file, Progress progress) {
    LoadedScenario loaded = LoadedScenario.load(scenario, file, null, progress);
    SimulationInput input = loaded.input();
    int[] cover = cover(input);
    List<Totals> trials =
        IntStream.range(0, TRIALS)
            .parallel()
            .mapToObj(trial -> PilotRun.run(input, CALLS, trial, progress).totals())
            .toList();
    return new WhatIfEstimate(loaded, trials, cover);
  }

  private static int[] cover(SimulationInput input) {
    Region region = new SimulatedRegion(input);
    int[] cover = new int[region.demandPointCount()];
    Map<Integer, List<WeeklyHours>> hoursByHome = new TreeMap<>();
    for (SimulationInput.Unit ambulance : input.ambulances()) {
      hoursByHome
          .computeIfAbsent(ambulance.home(), any -> new ArrayList<>())
          .add(ambulance.hours());
    }
    for (Map.Entry<Integer, List<WeeklyHours>> home : hoursByHome.entrySet()) {
      int place = region.stationPlace(home.getKey());
      double reach =
          region.thresholdMinutes(0)
              - region.dispatchDelayMinutes(0)
              - (region.isPost(home.getKey()) ? 0 : region.turnoutMinutes())
              + Region.ROUNDING_MINUTES;
      int housed = WeeklyHours.mostAtOnce(home.getValue());
      for (int point = 0; point < cover.length; point++) {
        if (region.driveMinutes(place, region.demandPlace(point), 0) <= reach) {
          cover[point] += housed;
        }
      }
    }
    return cover;
  }

  public Estimate estimate(Metric metric) {
    return Estimate.of(trials.stream().mapToDouble(metric::of).toArray());
  }

  /** This estimate minus an earlier one, paired by trial. */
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
