package org.ambit.analysis.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.Progress;
import org.ambit.foundation.Text;
import org.ambit.foundation.WeeklyHours;
import org.ambit.model.scenario.Experiment;
import org.ambit.optimization.bound.CoverBound;
import org.ambit.results.Bound;
import org.ambit.runner.PolicyComparison;
import org.ambit.simulation.RandomStreams;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.Workload;
import org.ambit.study.LoadedScenario;
import org.ambit.study.SimulationInputBuilder;

/** The cover bound of a study, for its own fleet or for others. */
public final class CoverBoundAnalysis {
  /** With more of the calls waiting than this, those answered from a scene or a hospital matter. */
  private static final double FEW_WAITING = 0.01;

  /**
   * How the bound is computed.
   *
   * @param anywhere whether ambulances may also wait at hospitals and points of demand
   * @param seconds for all covering programs together
   */
  public record Options(boolean anywhere, double seconds) {
    public static final Options USUAL = new Options(false, 60);
  }

  private final SimulationInput input;
  private final Options options;
  private final Progress progress;
  private final CoverBound tables;

  CoverBoundAnalysis(SimulationInput input, int mostOnDuty, Options options, Progress progress) {
    this.input = input;
    this.options = options;
    this.progress = progress;
    IntStream sites =
        input.stations().stream()
            .filter(station -> station.capacity() > 0)
            .mapToInt(SimulationInput.Station::place);
    if (options.anywhere) {
      sites =
          Stream.of(
                  sites,
                  input.hospitals().stream().mapToInt(SimulationInput.Hospital::place),
                  Arrays.stream(input.demand().places()))
              .flatMapToInt(each -> each);
    }
    tables = new CoverBound(input, sites.toArray(), mostOnDuty, options.seconds, progress);
  }

  /** The bound on the calls that the experiment's policies meet. */
  public static Bound of(
      LoadedScenario loaded, Experiment experiment, Options options, Progress progress) {
    List<WeeklyHours> roster = loaded.input().roster();
    return new CoverBoundAnalysis(loaded.input(), WeeklyHours.mostAtOnce(roster), options, progress)
        .with(roster, experiment);
  }

  Bound with(List<WeeklyHours> roster, Experiment experiment) {
    Workload.Generated workload = SimulationInputBuilder.workload(experiment);
    int replications = experiment.getReplications();
    long seed = experiment.getSeed();
    AtomicInteger done = new AtomicInteger();
    List<CoverBound.Count> counts =
        IntStream.range(0, replications)
            .parallel()
            .mapToObj(
                index -> {
                  progress.step(
                      "Simulating the bounding queue",
                      (double) done.getAndIncrement() / replications);
                  return tables.simulate(roster, workload, new RandomStreams(seed, index, false));
                })
            .toList();
    long calls = counts.stream().flatMapToLong(count -> Arrays.stream(count.calls())).sum();
    if (calls == 0) {
      throw PolicyComparison.noCalls();
    }
    return new Bound(
        IntStream.rangeClosed(1, WeeklyHours.mostAtOnce(roster))
            .mapToObj(tables::uncovered)
            .toList(),
        options.anywhere,
        tables.isExact(),
        doubts((double) counts.stream().mapToLong(CoverBound.Count::waiting).sum() / calls),
        counts.stream()
            .map(
                count ->
                    new Bound.Sums(
                        Arrays.stream(count.calls()).boxed().toList(),
                        Arrays.stream(count.late()).boxed().toList()))
            .toList());
  }

  private List<String> doubts(double waiting) {
    SimulationInput.Rules rules = input.rules();
    List<String> doubts = new ArrayList<>();
    if (rules.dispatchReturning()) {
      doubts.add("ambulances can be dispatched on their way back (dispatch-returning)");
    }
    if (!options.anywhere && waiting > FEW_WAITING) {
      doubts.add(
          Text.format(
              "at least %.0f%% of the calls wait, and are then answered from a scene or a hospital",
              Math.floor(100 * waiting)));
    }
    if (rules.queue() == SimulationInput.QueueRule.CLOSEST) {
      doubts.add("a freed ambulance picks the closest waiting call (queue)");
    }
    if (rules.diversion() && input.priorities().size() > 1) {
      doubts.add("an ambulance on its way to a call can take another (diversion)");
    }
    if (input.ambulances().stream()
        .anyMatch(
            each ->
                IntStream.range(0, input.priorities().size())
                    .anyMatch(priority -> !each.takes()[priority]))) {
      doubts.add("a call can wait while an ambulance of another type is free");
    }
    return doubts;
  }
}
