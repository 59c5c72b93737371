package org.ambit.analysis.calibration;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.analysis.validation.LogReplay;
import org.ambit.analysis.validation.Quantity;
import org.ambit.analysis.validation.Statistic;
import org.ambit.analysis.validation.Validation;
import org.ambit.authoring.inference.InferredFleet;
import org.ambit.authoring.inference.PostLayout;
import org.ambit.authoring.inference.ServiceInference;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Progress;
import org.ambit.importer.calls.CallLog;
import org.ambit.importer.calls.LogFit;
import org.ambit.model.FittedPart;
import org.ambit.model.ScenarioParts;
import org.ambit.model.SettingOrigins;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.runner.policies.PolicyCatalog;
import org.ambit.simulation.SimulationInput;

/**
 * Fits a scenario to some days of a log. What the log shows directly is inferred first. The
 * parameters are then searched for. If the ambulances roam, a few layouts of posts and a few
 * redeployment policies are tried next. Last, needless parameters are dropped.
 */
final class ModelFit {
  /** Only the last so many calls are replayed for each trial. */
  private static final int MOST_REPLAYED = 20_000;

  /** A shorter log is replayed until about this many calls have been simulated. */
  private static final int SIMULATED_CALLS = 12_000;

  /**
   * Validation and experiments start from seed 1, so they do not meet the luck that was fitted to.
   */
  private static final long SEED = 7919;

  private static final List<String> POLICIES =
      List.of(
          PolicyCatalog.DEFAULT_POLICY,
          "closest+priority-list",
          "closest+dmexclp",
          "closest+nearest");

  /**
   * Another layout or policy replaces the present one if it lowers the sum of squares by this
   * share.
   */
  private static final double CLEARLY_BETTER = 0.03;

  /** Where roaming ambulances wait, and the sum of squares that this could reach. */
  private record Waiting(PostLayout layout, String policy, double squares) {}

  private final Scenario scenario;
  private final Path file;
  private final CallLog log;
  private final Progress progress;
  final LogFit durations;
  private final ServiceInference inferred;
  private final Optional<InferredFleet> fleet;
  private final CalibrationTargets targets;
  private final ParameterSearch search;
  private LogReplay replay;
  private int stage;

  private PostLayout layout = PostLayout.GIVEN_SITES;

  /**
   * Infers what it can, which changes the scenario. {@link #run} or {@link #runLike} does the rest.
   */
  ModelFit(Scenario scenario, Path file, CallLog log, Progress progress) {
    this.scenario = scenario;
    this.file = file;
    this.log = log;
    this.progress = progress;
    ParameterChoice.clearEarlier(scenario);
    if (FittedPart.POLICY.sourceIn(scenario) == SettingOrigins.Source.FITTED) {
      setPolicy(PolicyCatalog.DEFAULT_POLICY);
    }
    new LogFit(LogFit.ofAmbulances(log, scenario), scenario).refitService();
    durations = new LogFit(List.of(), scenario);
    inferred = ServiceInference.fit(scenario, file, log, durations, progress);

    fleet = inferred.fleet();
    fleet.ifPresent(found -> layout = found.layouts().getFirst());
    replay = load();
    if (!Statistic.Sample.of(replay.recorded(), Quantity.AMBULANCE, replay.counted().toArray())
        .mean()
        .isTelling()) {
      throw Validation.tooFewResponses(log);
    }
    targets = new CalibrationTargets(replay, fleet.filter(InferredFleet::allRoam).isEmpty());
    search = new ParameterSearch(ParameterChoice.of(replay, fleet), targets.weights(false));
  }

  private LogReplay load() {
    int end = log.calls().size();
    return new LogReplay(
        scenario,
        file,
        log,
        Math.max(0, end - MOST_REPLAYED),
        end,
        new Diagnostics(),
        progress.silent());
  }

  /** What was found, and what the log could not tell. */
  List<String> notes() {
    boolean chosen = FittedPart.POLICY.sourceIn(scenario) == SettingOrigins.Source.FITTED;
    String policy =
        "Of the ways to redeploy that were tried, "
            + LogReplay.policyOf(scenario)
            + " fits the log best, so it is the scenario's first policy.";
    return Stream.concat(inferred.notes().stream(), Stream.of(policy).filter(any -> chosen))
        .toList();
  }

  /** Whether the log times the drive apart from the rest of the response. */
  boolean tellsDrives() {
    return Statistic.Sample.of(replay.recorded(), Quantity.DRIVE, replay.counted().toArray())
        .mean()
        .isTelling();
  }

  /** Returns the parameters that were kept, with their values on the search's scale. */
  Map<Parameter, Double> run() {
    search.run(trials(LogReplay.policyOf(scenario)));
    stage++;
    if (fleet.isPresent() && chooseWaiting(fleet.get())) {
      search.run(trials(LogReplay.policyOf(scenario)));
    }
    stage++;
    search.dropNeedless();
    return finish();
  }

  /**
   * Takes the layout, the policy and the choice of parameters from a fit to fewer days, and
   * searches from its values.
   */
  Map<Parameter, Double> runLike(ModelFit earlier) {
    if (fleet.isPresent() && fleet.get().layouts().contains(earlier.layout)) {
      fleet.get().post(earlier.layout);
      replay = load();
      if (fleet.get().allRoam() && !FittedPart.POLICY.isGivenIn(scenario)) {
        setPolicy(LogReplay.policyOf(earlier.scenario));
      }
    }
    stage = 2;
    search.startFrom(earlier.search);
    return finish();
  }

  private Map<Parameter, Double> finish() {
    search.weigh(targets.weights(true));
    search.run(trials(LogReplay.policyOf(scenario)));
    search
        .values()
        .forEach(
            (parameter, value) -> {
              if (parameter.remover().isEmpty()
                  && (value <= parameter.span().least() + 1e-6
                      || value >= parameter.span().most() - 1e-6)) {
                throw new InputException(
                    log.table().file(),
                    "no speed from a fifth to five times the usual gives its response times. Check the stations, the fleet, and the columns of the log.");
              }
            });
    return search.values();
  }

  /**
   * Tries each layout of posts under the likeliest policies, and then the other policies in the
   * best layout. Returns whether the best is not the present one.
   */
  private boolean chooseWaiting(InferredFleet crews) {
    Waiting present = new Waiting(layout, LogReplay.policyOf(scenario), Double.POSITIVE_INFINITY);
    List<String> policies =
        crews.allRoam() && !FittedPart.POLICY.isGivenIn(scenario)
            ? POLICIES
            : List.of(present.policy);
    if (crews.layouts().size() * policies.size() == 1) {
      return false;
    }
    int likeliest = Math.min(2, policies.size());
    Waiting best = present;
    for (PostLayout each : crews.layouts()) {
      post(each, crews);
      best = bestOf(best, policies.subList(0, likeliest));
    }
    post(best.layout, crews);
    best = bestOf(best, policies.subList(likeliest, policies.size()));
    if (policies.size() > 1) {
      setPolicy(best.policy);
    }
    return !best.layout.equals(present.layout) || !best.policy.equals(present.policy);
  }

  private void post(PostLayout wanted, InferredFleet crews) {
    if (!wanted.equals(layout)) {
      layout = wanted;
      crews.post(wanted);
      replay = load();
    }
  }

  private Waiting bestOf(Waiting known, List<String> policies) {
    Waiting best = known;
    for (String policy : policies) {
      ParameterSearch.Trials trials = trials(policy);
      double squares = search.bestReachable(trials.residuals(List.of(trials.input())).getFirst());
      // Going to the nearest site drains outlying posts, which can mimic other faults of a model.
      squares *= policy.endsWith("nearest") ? 1.25 : 1;
      best =
          squares < best.squares * (1 - CLEARLY_BETTER)
              ? new Waiting(layout, policy, squares)
              : best;
    }
    return best;
  }

  private void setPolicy(String policy) {
    if (scenario.getExperiments().isEmpty()) {
      ScenarioParts.add(
          scenario.getExperiments(), ScenarioFactory.eINSTANCE.createExperiment(), "Baseline");
    }
    List<String> policies = scenario.getExperiments().getFirst().getPolicies();
    List<String> others = policies.stream().skip(1).filter(other -> !other.equals(policy)).toList();
    policies.clear();
    policies.add(policy);
    policies.addAll(others);
    FittedPart.POLICY.noteFitted(scenario);
  }

  private ParameterSearch.Trials trials(String policy) {
    LogReplay.Simulator simulator = replay.simulator(policy, SEED);
    int replications = Math.ceilDiv(SIMULATED_CALLS, (int) replay.counted().count());
    return new ParameterSearch.Trials() {
      private int rounds;

      @Override
      public SimulationInput input() {
        return replay.input();
      }

      @Override
      public List<double[]> residuals(List<SimulationInput> inputs) {
        rounds++;
        progress.step("Calibrating", (stage + rounds / (rounds + 5.0)) / 3);
        return inputs.parallelStream()
            .map(
                input ->
                    targets.residuals(
                        IntStream.range(0, replications)
                            .parallel()
                            .mapToObj(index -> simulator.simulate(input, index))
                            .toList()))
            .toList();
      }
    };
  }
}
