package org.ambit.analysis.validation;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Progress;
import org.ambit.foundation.WeeklyHours;
import org.ambit.importer.calls.CallInterval;
import org.ambit.importer.calls.CallLog;
import org.ambit.importer.calls.LoggedCall;
import org.ambit.importer.calls.LoggedUnit;
import org.ambit.importer.calls.UnitKinds;
import org.ambit.model.ScenarioParts;
import org.ambit.model.scenario.Experiment;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.runner.PolicyComparison;
import org.ambit.runner.policies.PolicyCatalog;
import org.ambit.runner.preparation.PolicyFailure;
import org.ambit.simulation.ServedCall;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.UnitResponse;
import org.ambit.simulation.Workload;
import org.ambit.study.LoadedScenario;
import org.ambit.study.ScenarioLoader;

/** A stretch of a log, loaded into a scenario so that it can be replayed under one policy. */
public final class LogReplay {
  /**
   * So long before the first counted call, the replay starts, so that units are as busy as they
   * were.
   */
  private static final double WARM_UP_MINUTES = 360;

  private final ScenarioLoader loader;
  private final LoadedScenario loaded;
  private final List<LoggedCall> calls;
  private final double[] received;
  private final int firstCounted;
  private final Observations recorded;
  private final Progress progress;

  /**
   * Loads a scenario that is saved at {@code file} with the calls of a log from one index up to
   * another.
   */
  public LogReplay(
      Scenario scenario,
      Path file,
      CallLog log,
      int from,
      int to,
      Diagnostics diagnostics,
      Progress progress) {
    this.progress = progress;
    double counted = log.calls().get(from).received().second();
    int start = from;
    while (start > 0
        && counted - log.calls().get(start - 1).received().second() < 60 * WARM_UP_MINUTES) {
      start--;
    }
    loader =
        ScenarioLoader.prepared(
            scenario,
            file,
            LoadedScenario.Additions.of(log.withOnly(log.calls().subList(start, to))),
            diagnostics,
            progress);
    loaded = loader.finish();
    calls = loaded.trace().orElseThrow().logged();
    received = traced().stream().mapToDouble(Workload.RecordedCall::minute).toArray();
    firstCounted =
        (int) calls.stream().takeWhile(call -> call.received().second() < counted).count();
    recorded = new Observations(received, firstCounted);
    UnitKinds kinds = new UnitKinds(calls, scenario);
    for (int call = 0; call < calls.size(); call++) {
      recorded.add(
          call, calls.get(call).units().stream().map(unit -> visit(unit, kinds.of(unit))).toList());
    }
    recorded.finish();
  }

  private List<Workload.RecordedCall> traced() {
    return loaded.trace().orElseThrow().calls().calls();
  }

  private static Observations.Visit visit(LoggedUnit unit, UnitKinds.Kind kind) {
    double[] stages =
        Stream.of(
                CallInterval.TURNOUT,
                CallInterval.DRIVE,
                CallInterval.SCENE,
                CallInterval.TRANSPORT,
                CallInterval.HANDOVER)
            .mapToDouble(unit::minutes)
            .toArray();
    return new Observations.Visit(
        unit.name(),
        kind.name(),
        kind.ambulance(),
        unit.minutes(CallInterval.DELAY),
        unit.minutes(CallInterval.RESPONSE),
        unit.clearedMinutes(),
        stages);
  }

  private static Observations.Visit visit(
      UnitResponse sent, ServedCall call, List<SimulationInput.Unit> units, int ambulances) {
    double arrived = sent.arrived() ? 1 : Double.NaN;
    double carried = sent.ending() == UnitResponse.Ending.TRANSPORTED ? 1 : Double.NaN;
    double[] stages = {
      arrived * sent.turnoutMinutes(),
      arrived * sent.driveMinutes(),
      arrived * sent.sceneMinutes(),
      carried * sent.transportMinutes(),
      carried * (sent.offloadWaitMinutes() + sent.handoverMinutes())
    };
    SimulationInput.Unit unit = units.get(sent.unit());
    double start = call.receivedMinute();
    return new Observations.Visit(
        unit.name(),
        unit.type().name(),
        sent.unit() < ambulances,
        sent.sentMinute() - start,
        arrived * (sent.tripEndsMinute() - start),
        sent.freeMinute() - start,
        stages);
  }

  /** The scenario as it was when it was loaded. */
  public LoadedScenario loaded() {
    return loaded;
  }

  /**
   * The engine's input for the scenario as it now is, which may have changed in its times and
   * speeds.
   */
  public SimulationInput input() {
    return loader.input();
  }

  public Observations recorded() {
    return recorded;
  }

  /** The indices of the calls that count. */
  public IntStream counted() {
    return IntStream.range(firstCounted, calls.size());
  }

  LoggedCall call(int index) {
    return calls.get(index);
  }

  /** When a call was received, in minutes since a Monday began. */
  public double minute(int call) {
    return received[call];
  }

  public int place(int call) {
    return traced().get(call).place();
  }

  /** The index of a call's priority in the scenario, or -1. */
  public int priority(int call) {
    return traced().get(call).priority();
  }

  /** The days over which the counted calls came. */
  double days() {
    return Math.max(
        1.0 / 24, (received[received.length - 1] - received[firstCounted]) / WeeklyHours.DAY);
  }

  /** The policy that stands for today's service: the first of the scenario's first experiment. */
  public static String policyOf(Scenario scenario) {
    return ScenarioParts.experiment(scenario).getPolicies().stream()
        .findFirst()
        .orElse(PolicyCatalog.DEFAULT_POLICY);
  }

  /** Replays the calls once. The same number gives the same luck, whatever the input. */
  public interface Simulator {
    Observations simulate(SimulationInput input, int replication);
  }

  /** Prepares a policy for the scenario as it now is. */
  public Simulator simulator(String policy, long seed) {
    Experiment experiment = ScenarioFactory.eINSTANCE.createExperiment();
    experiment.setSeed(seed);
    PolicyComparison comparison =
        new PolicyComparison(
            loaded.with(input()),
            experiment,
            List.of(PolicyCatalog.installed().parse(policy)),
            progress.silent());
    comparison.prepare();
    return (input, replication) -> {
      Observations simulated = new Observations(received, firstCounted);
      List<SimulationInput.Unit> units = input.units();
      try {
        comparison.readCalls(
            input,
            replication,
            call ->
                simulated.add(
                    (int) call.number() - 1,
                    call.units().stream()
                        .map(sent -> visit(sent, call, units, input.ambulances().size()))
                        .toList()));
      } catch (PolicyFailure e) {
        throw new InputException(
            "The scenario's first policy failed: " + e.getMessage() + " Put another first.");
      }
      return simulated.finish();
    };
  }
}
