package org.ambit.runner;

import static java.util.Objects.requireNonNull;

import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.ambit.foundation.Findings;
import org.ambit.foundation.InputException;
import org.ambit.foundation.OutputFiles;
import org.ambit.foundation.Progress;
import org.ambit.model.ScenarioFile;
import org.ambit.model.Validator;
import org.ambit.model.scenario.Experiment;
import org.ambit.model.scenario.Scenario;
import org.ambit.policy.DispatchPolicy;
import org.ambit.policy.Dispatcher;
import org.ambit.policy.Preparation;
import org.ambit.policy.Redeployer;
import org.ambit.policy.RedeploymentPolicy;
import org.ambit.policy.Region;
import org.ambit.results.CsvOutput;
import org.ambit.results.PolicyResult;
import org.ambit.results.Results;
import org.ambit.runner.policies.ConfiguredPolicy;
import org.ambit.runner.policies.PolicyCatalog;
import org.ambit.runner.policies.PolicyPair;
import org.ambit.simulation.Outcome;
import org.ambit.simulation.Problem;
import org.ambit.simulation.ProblemRegion;
import org.ambit.simulation.Replication;
import org.ambit.simulation.Streams;
import org.ambit.simulation.Workload;

/** An experiment on a study: each pair of policies on the same calls. */
public final class Comparison {
  private final Study study;
  private final Experiment experiment;
  private final List<PolicyPair> pairs;
  private final Workload workload;
  private final Progress progress;
  private final Region region;

  /** By label and kind, so that a policy in several pairs prepares once. */
  private final Map<String, Supplier<Dispatcher>> dispatchers = new HashMap<>();

  private final Map<String, Supplier<Redeployer>> redeployers = new HashMap<>();
  private final List<PolicyPair> succeeded = new ArrayList<>();
  private long simulationNanos;

  /** The pairs take the place of the experiment's own list. */
  public Comparison(Study study, Experiment experiment, List<PolicyPair> pairs, Progress progress) {
    this.study = study;
    this.experiment = experiment;
    this.pairs = pairs;
    this.progress = progress;
    this.region = new ProblemRegion(study.problem());
    Long maxCalls = experiment.getMaxCalls();
    this.workload =
        study
            .trace()
            .<Workload>map(Study.Replay::calls)
            .orElse(
                maxCalls == null
                    ? Workload.Generated.days(experiment.getWarmUpDays(), experiment.getDays())
                    : Workload.Generated.calls(experiment.getWarmUpDays(), maxCalls));
  }

  /** Checks an experiment, and reads its policies. Refuses all that is wrong at once. */
  public static List<PolicyPair> plan(Experiment experiment, PolicyCatalog catalog) {
    Findings findings = new Findings();
    Validator.flaws(experiment).forEach(flaw -> findings.error("For this run, " + flaw.cause()));
    Optional<List<PolicyPair>> pairs =
        findings.attempt(() -> catalog.parse(experiment.getPolicies()));
    findings.requireNoErrors();
    return pairs.orElseThrow();
  }

  /**
   * Runs everything. A policy that fails is reported in its result, and the others go on.
   *
   * @throws CancellationException if the progress is cancelled
   */
  public Results run(int threads) {
    List<PolicyResult> policies = pairs.stream().map(pair -> run(pair, threads)).toList();
    if (policies.stream().anyMatch(policy -> !policy.failed() && policy.calls() == 0)) {
      throw new InputException(
          "No call arose in the time simulated. Run for more days, or raise calls-per-hour.");
    }
    Scenario scenario = study.scenario();
    Problem problem = study.problem();
    return new Results(
        Objects.toString(scenario.getName(), "Unnamed scenario"),
        scenario.isSynthetic(),
        ScenarioFile.toXml(scenario),
        study.fingerprints(),
        settings(),
        problem.ambulances().size(),
        problem.priorities().stream()
            .map(Problem.Priority::thresholdMinutes)
            .distinct()
            .sorted()
            .toList(),
        Outcome.curveStepMinutes(problem),
        policies);
  }

  /** The wall time spent in replications, without loading or preparing. */
  public double simulationSeconds() {
    return simulationNanos / 1e9;
  }

  private PolicyResult run(PolicyPair pair, int threads) {
    PolicyResult.Used dispatch = pair.dispatch().used();
    PolicyResult.Used redeployment = pair.redeployment().used();
    try {
      prepare(pair);
      ReplicationPool pool =
          new ReplicationPool(
              experiment.getReplications(),
              (index, share) ->
                  PolicyFailure.guard(
                      "in replication " + (index + 1),
                      share,
                      () -> replication(pair, index).run(share)),
              progress);
      long start = System.nanoTime();
      ReplicationPool.Pooled pooled = pool.run(threads, "Simulating " + pair.label());
      simulationNanos += System.nanoTime() - start;
      succeeded.add(pair);
      boolean exact =
          study.trace().isPresent()
              && study.problem().replaysExactly()
              && !pooled.policyDrewRandom();
      return new PolicyResult(
          pair.label(),
          dispatch,
          redeployment,
          null,
          pooled.replications(),
          pooled.reachedWithin(),
          exact);
    } catch (PolicyFailure e) {
      return new PolicyResult(
          pair.label(), dispatch, redeployment, e.getMessage(), List.of(), List.of(), false);
    }
  }

  private void prepare(PolicyPair pair) {
    dispatchers.computeIfAbsent(
        pair.dispatch().label(),
        label -> prepare(pair.dispatch(), DispatchPolicy.class, DispatchPolicy::prepare));
    redeployers.computeIfAbsent(
        pair.redeployment().label(),
        label ->
            prepare(pair.redeployment(), RedeploymentPolicy.class, RedeploymentPolicy::prepare));
  }

  private <P, D> Supplier<D> prepare(
      ConfiguredPolicy policy, Class<P> type, BiFunction<P, Preparation, Supplier<D>> step) {
    Preparation preparation =
        new PolicyPreparation(study, region, policy, experiment.getSeed(), progress);
    return PolicyFailure.guard(
        "while preparing " + policy.descriptor().id(),
        progress,
        () ->
            requireNonNull(step.apply(policy.create(type), preparation), "prepare returned null"));
  }

  private Replication replication(PolicyPair pair, int index) {
    return new Replication(
        study.problem(),
        workload,
        new Streams(experiment.getSeed(), index, false),
        dispatchers.get(pair.dispatch().label()).get(),
        redeployers.get(pair.redeployment().label()).get());
  }

  private Results.Run settings() {
    long seed = experiment.getSeed();
    int replications = experiment.getReplications();
    Long maxCalls = experiment.getMaxCalls();
    return study
        .trace()
        .map(replay -> new Results.Run(seed, replications, 0, null, null, replay.name()))
        .orElse(
            new Results.Run(
                seed,
                replications,
                experiment.getWarmUpDays(),
                maxCalls == null ? Double.valueOf(experiment.getDays()) : null,
                maxCalls,
                null));
  }

  /**
   * After {@link #run}, writes every counted call. They are simulated again, so that none is held
   * in memory.
   */
  public void writeCalls(Path file) {
    OutputFiles.write(
        file,
        out -> {
          CsvOutput csv = new CsvOutput(new OutputStreamWriter(out, StandardCharsets.UTF_8));
          CallRows rows = new CallRows(study);
          csv.row(rows.header());
          int count = experiment.getReplications();
          for (PolicyPair pair : succeeded) {
            for (int index = 0; index < count; index++) {
              int number = index + 1;
              replication(pair, index)
                  .logTo(call -> csv.row(rows.of(pair.label(), number, call)))
                  .run(
                      (task, fraction) ->
                          progress.step(
                              "Writing the calls of " + pair.label(),
                              (number - 1 + fraction) / count));
            }
          }
          csv.flush();
        });
  }
}
