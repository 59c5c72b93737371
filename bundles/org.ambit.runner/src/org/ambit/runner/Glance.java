package org.ambit.runner;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ambit.foundation.Progress;
import org.ambit.foundation.WeeklyHours;
import org.ambit.model.scenario.Scenario;
import org.ambit.policy.Region;
import org.ambit.results.Estimate;
import org.ambit.results.Metric;
import org.ambit.simulation.Problem;
import org.ambit.simulation.ProblemRegion;
import org.ambit.simulation.Totals;

/**
 * A quick look at a scenario, for the workbench to repeat after each edit. Every glance uses the
 * same random streams, so that a change shows even where the intervals overlap.
 *
 * @param trials under closest+home
 * @param cover by point of demand, the ambulances whose homes reach it in time for the first
 *     priority
 */
public record Glance(Study study, List<Totals> trials, int[] cover) {
  private static final int TRIALS = 20;
  private static final int CALLS = 2500;

  public static Glance at(Scenario scenario, Path file, Progress progress) {
    Study study = Study.load(scenario, file, null, progress);
    Problem problem = study.problem();
    Region region = new ProblemRegion(problem);
    double reach =
        region.thresholdMinutes(0)
            - region.dispatchDelayMinutes()
            - region.turnoutMinutes()
            + Region.ROUNDING_MINUTES;
    int[] cover = new int[region.demandPointCount()];
    problem.ambulances().stream()
        .collect(
            Collectors.groupingBy(
                Problem.Ambulance::home,
                Collectors.mapping(Problem.Ambulance::hours, Collectors.toList())))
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
    return new Glance(
        study,
        IntStream.range(0, TRIALS)
            .parallel()
            .mapToObj(trial -> Pilot.run(problem, CALLS, trial, progress).totals())
            .toList(),
        cover);
  }

  public Estimate estimate(Metric metric) {
    return Estimate.of(trials.stream().mapToDouble(metric::of).toArray());
  }

  public Estimate change(Metric metric, Glance earlier) {
    return Estimate.of(
        IntStream.range(0, TRIALS)
            .mapToDouble(i -> metric.of(trials.get(i)) - metric.of(earlier.trials.get(i)))
            .toArray());
  }

  /** The share of demand that at least so many ambulances cover. */
  public double covered(int ambulances) {
    double[] weights = study.problem().demand().weights();
    return IntStream.range(0, cover.length)
            .filter(point -> cover[point] >= ambulances)
            .mapToDouble(point -> weights[point])
            .sum()
        / Arrays.stream(weights).sum();
  }

  public boolean isOverloaded() {
    return Totals.isOverloaded(trials, study.problem().ambulances().size());
  }
}
