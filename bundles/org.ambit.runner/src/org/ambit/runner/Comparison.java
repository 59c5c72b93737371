package org.ambit.runner;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ambit.foundation.CsvOutput;
import org.ambit.foundation.DataFile;
import org.ambit.foundation.Findings;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Progress;
import org.ambit.model.ScenarioFile;
import org.ambit.model.Validator;
import org.ambit.model.scenario.Experiment;
import org.ambit.model.scenario.Priority;
import org.ambit.model.scenario.Scenario;
import org.ambit.policy.DispatchPolicy;
import org.ambit.policy.Dispatcher;
import org.ambit.policy.Redeployer;
import org.ambit.policy.RedeploymentPolicy;
import org.ambit.results.Annex;
import org.ambit.results.Details;
import org.ambit.results.PolicyResult;
import org.ambit.results.Results;
import org.ambit.results.Target;
import org.ambit.runner.policies.PolicyCatalog;
import org.ambit.runner.policies.PolicyPair;
import org.ambit.simulation.Outcome;
import org.ambit.simulation.Problem;
import org.ambit.simulation.Replication;
import org.ambit.simulation.ServedCall;
import org.ambit.simulation.Streams;
import org.ambit.simulation.Workload;

/** An experiment on a study: each pair of policies on the same calls. */
public final class Comparison {
  /** How long a decision may take before its policy is given up. */
  public static final double USUAL_PATIENCE_SECONDS = 10;

  private final Study study;
  private final Experiment experiment;
  private final List<PolicyPair> pairs;
  private final Workload workload;
  private final int[] areaOfPlace;
  private final Progress progress;
  private final PreparedPolicies<DispatchPolicy, Dispatcher> dispatchers =
      new PreparedPolicies<>(DispatchPolicy.class, DispatchPolicy::prepare);
  private final PreparedPolicies<RedeploymentPolicy, Redeployer> redeployers =
      new PreparedPolicies<>(RedeploymentPolicy.class, RedeploymentPolicy::prepare);
  private final List<PolicyPair> succeeded = new ArrayList<>();
  private double patienceSeconds = USUAL_PATIENCE_SECONDS;
  private Ledger ledger = Ledger.NONE;
  private long preparationNanos;
  private long simulationNanos;

  /** The pairs take the place of the experiment's own list. */
  public Comparison(Study study, Experiment experiment, List<PolicyPair> pairs, Progress progress) {
    this.study = study;
    this.experiment = experiment;
    this.pairs = pairs;
    this.progress = progress;
    areaOfPlace = Areas.of(study).ofPlace();

    this.workload =
        study.trace().<Workload>map(Study.Replay::calls).orElse(Problems.workload(experiment));
  }

  static InputException noCalls() {
    return new InputException(
        "No call arose in the time simulated. Run for more days, or raise calls-per-hour.");
  }

  public Comparison withPatience(double seconds) {
    patienceSeconds = seconds;
    return this;
  }

  Comparison with(Ledger given) {
    ledger = given;
    return this;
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
   * @throws InputException if a policy refuses the scenario
   * @throws CancellationException if the progress is cancelled
   */
  public Results run(int threads) {
    prepare();
    List<PolicyResult> policies = pairs.stream().map(pair -> run(pair, threads)).toList();
    if (policies.stream().anyMatch(policy -> !policy.failed() && policy.calls() == 0)) {
      throw noCalls();
    }
    Scenario scenario = study.scenario();
    Problem problem = study.problem();
    return new Results(
        Objects.toString(scenario.getName(), "Unnamed scenario"),
        scenario.isSynthetic(),
        ScenarioFile.toXml(scenario),
        DataFile.digests(inputs()),
        settings(),
        problem.ambulances().size(),
        problem.priorities().stream()
            .map(Problem.Priority::thresholdMinutes)
            .distinct()
            .sorted()
            .toList(),
        problem.priorities().size() == 1
            ? List.of()
            : problem.priorities().stream().map(Problem.Priority::name).toList(),
        Outcome.curveStepMinutes(problem),
        policies,
        targets(scenario),
        null,
        Annex.NONE);
  }

  void prepare() {
    long start = System.nanoTime();
    for (PolicyPair pair : pairs) {
      dispatchers.prepare(pair.dispatch(), study, experiment.getSeed(), patienceSeconds, progress);
      redeployers.prepare(
          pair.redeployment(), study, experiment.getSeed(), patienceSeconds, progress);
    }
    preparationNanos = System.nanoTime() - start;
  }

  static List<Target> targets(Scenario scenario) {
    List<Target> targets = new ArrayList<>();
    List<Priority> priorities = scenario.getPriorities();
    if (scenario.getRules().getTarget() instanceof Double share) {
      boolean alike =
          priorities.stream().map(Priority::getThresholdMinutes).distinct().count() == 1;
      targets.add(
          new Target(
              Target.ALL,
              share,
              alike ? Double.valueOf(priorities.getFirst().getThresholdMinutes()) : null));
    }
    for (Priority priority : priorities) {
      if (priority.getTarget() instanceof Double share) {
        targets.add(
            new Target(
                priorities.size() == 1 ? Target.ALL : priorities.indexOf(priority),
                share,
                priority.getThresholdMinutes()));
      }
    }
    return targets;
  }

  /** The study's data files and, after {@link #run}, those that the policies read. */
  public List<DataFile> inputs() {
    Stream<DataFile> tables = reports().flatMap(report -> report.inputs().stream());
    return Stream.concat(study.dataFiles().stream(), tables).distinct().toList();
  }

  private Stream<PolicyReport> reports() {
    return Stream.concat(dispatchers.succeeded(), redeployers.succeeded());
  }

  public double preparationSeconds() {
    return preparationNanos / 1e9;
  }

  /** The wall time spent in replications, without loading or preparing. */
  public double simulationSeconds() {
    return simulationNanos / 1e9;
  }

  private PolicyResult run(PolicyPair pair, int threads) {
    PolicyResult.Used dispatch = dispatchers.used(pair.dispatch());
    PolicyResult.Used redeployment = redeployers.used(pair.redeployment());
    try {
      ReplicationPool pool =
          new ReplicationPool(
              experiment.getReplications(), simulator(pair), patienceSeconds, progress);
      Job job = new Job(study, experiment, pair, inputs());
      long start = System.nanoTime();
      ledger.recall(job, pool::take, progress);
      ReplicationPool.Pooled pooled =
          pool.run(threads, "Simulating " + pair.label(), finished -> ledger.keep(job, finished));
      simulationNanos += System.nanoTime() - start;
      succeeded.add(pair);
      boolean exact =
          workload instanceof Workload.Trace trace
              && trace.isExactIn(study.problem())
              && !pooled.policyDrewRandom();
      return new PolicyResult(
          pair.label(),
          dispatch,
          redeployment,
          null,
          pooled.replications(),
          pooled.reachedWithin(),
          exact,
          Map.of(),
          new Details(
              study.problem().ambulances().stream()
                  .map(
                      each ->
                          new Details.Unit(
                              each.name(), study.problem().stations().get(each.home()).name()))
                  .toList(),
              pooled.batches()));
    } catch (PolicyFailure e) {
      return new PolicyResult(
          pair.label(),
          dispatch,
          redeployment,
          e.getMessage(),
          List.of(),
          List.of(),
          false,
          Map.of(),
          Details.NONE);
    }
  }

  BiFunction<Integer, Pulse, Outcome> simulator(PolicyPair pair) {
    BiFunction<Integer, Pulse, Replication> replications = replications(pair);
    return (index, pulse) -> replications.apply(index, pulse).brokenDown(areaOfPlace).run(pulse);
  }

  /** Throws the failure of a policy that did not prepare. */
  BiFunction<Integer, Pulse, Replication> replications(PolicyPair pair) {
    Supplier<Dispatcher> dispatcher = dispatchers.source(pair.dispatch());
    Supplier<Redeployer> redeployer = redeployers.source(pair.redeployment());
    return (index, pulse) ->
        new Replication(
            study.problem(),
            workload,
            new Streams(experiment.getSeed(), index, false),
            PolicyCalls.marked(pulse.watch(PolicyCalls.make(dispatcher))),
            PolicyCalls.marked(PolicyCalls.make(redeployer)));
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

  /** Told of each call that a replication, numbered from 1, counted. */
  public interface CallReader {
    void read(String policy, int replication, ServedCall call);
  }

  /**
   * After {@link #run}, hands over every counted call. They are simulated again, so that none is
   * held in memory.
   */
  public void readCalls(CallReader reader) {
    int count = experiment.getReplications();
    for (PolicyPair pair : succeeded) {
      for (int index = 0; index < count; index++) {
        int number = index + 1;
        Pulse pulse =
            new Pulse(
                (task, fraction) ->
                    progress.step(
                        "Listing the calls of " + pair.label(), (number - 1 + fraction) / count));
        Consumer<ServedCall> log = call -> reader.read(pair.label(), number, call);
        int replication = index;
        PolicyFailure.guardDecisions(
            "While listing the calls of " + pair.label(),
            progress,
            () -> replications(pair).apply(replication, pulse).logTo(log).run(pulse));
      }
    }
  }

  /** The same, into a CSV file. */
  public void writeCalls(Path file) {
    CsvOutput.write(
        file,
        csv -> {
          CallRows rows = new CallRows(study);
          csv.row(rows.header());
          readCalls((policy, replication, call) -> csv.row(rows.of(policy, replication, call)));
        });
  }

  /** After {@link #run}, writes the tables that the policies offer, and gives their files. */
  public List<Path> exportTables(Path folder) {
    List<Path> written = new ArrayList<>();
    reports().forEach(report -> report.export(folder, DataFile.paths(inputs()), written, progress));
    return written;
  }
}
