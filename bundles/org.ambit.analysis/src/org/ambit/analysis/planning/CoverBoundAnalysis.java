package org.ambit.analysis.planning;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.Progress;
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

/**
 * Computes the cover bound of a scenario, for its own fleet or for others. The costly tables of
 * {@link CoverBound} are computed once, for the largest fleet, and then serve every smaller one.
 */
public final class CoverBoundAnalysis {

  /**
   * How the bound is computed.
   *
   * @param anywhere whether ambulances may also wait at hospitals and points of demand
   * @param seconds the time limit for solving all covering programs together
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

  /**
   * Computes the bound for the scenario's own fleet, on the calls that the experiment's policies
   * meet.
   */
  public static Bound of(
      LoadedScenario loaded, Experiment experiment, Options options, Progress progress) {
    List<WeeklyHours> roster = loaded.input().roster();
    return new CoverBoundAnalysis(loaded.input(), WeeklyHours.mostAtOnce(roster), options, progress)
        .with(roster, experiment);
  }

  /** Computes the bound for a fleet, given the hours on duty of each of its ambulances. */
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
        BoundDoubts.of(
            input,
            options.anywhere,
            (double) counts.stream().mapToLong(CoverBound.Count::waiting).sum() / calls),
        counts.stream().map(CoverBoundAnalysis::sums).toList());
  }

  private static Bound.Sums sums(CoverBound.Count count) {
    return new Bound.Sums(
        Arrays.stream(count.calls()).boxed().toList(),
        Arrays.stream(count.late()).boxed().toList());
  }
}
