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

/**
 * Computes the cover bound of a scenario, for its own fleet or for others. The costly tables of
 * {@link CoverBound} are computed once, for the largest fleet, and then serve every smaller one.
 */
public final class CoverBoundAnalysis {
  /**
   * A call that waits is answered from a scene or a hospital, not from a station. If more than this
   * share of calls wait, a bound for stations is only a guide.
   */
  private static final double FEW_WAITING = 0.01;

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
        doubts((double) counts.stream().mapToLong(CoverBound.Count::waiting).sum() / calls),
        counts.stream().map(CoverBoundAnalysis::sums).toList());
  }

  private static Bound.Sums sums(CoverBound.Count count) {
    return new Bound.Sums(
        Arrays.stream(count.calls()).boxed().toList(),
        Arrays.stream(count.late()).boxed().toList());
  }

  /**
   * Lists the ways in which the scenario breaks the assumptions of the bound's proof, given the
   * share of calls that wait.
   */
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
    if (!input.ambulances().stream().allMatch(this::takesEveryPriority)) {
      doubts.add("a call can wait while an ambulance of another type is free");
    }
    return doubts;
  }

  private boolean takesEveryPriority(SimulationInput.Ambulance ambulance) {
    return IntStream.range(0, input.priorities().size())
        .allMatch(priority -> ambulance.takes()[priority]);
  }
}
