package org.ambit.analysis.validation;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Progress;
import org.ambit.importer.calls.CallLog;
import org.ambit.model.ScenarioParts;
import org.ambit.model.scenario.Scenario;
import org.ambit.study.LoadedScenario;
import org.ambit.study.ScenarioLog;
import org.ambit.study.ValidationStanding;

/**
 * A scenario set against a log: the log's calls are replayed many times, and each recorded figure
 * is checked against the replays.
 *
 * @param heldOut whether the calls are from days that the scenario was not fitted to
 * @param dated whether the log's days are real dates
 */
public record Validation(
    LogReplay replay,
    List<Observations> replays,
    List<Check> checks,
    boolean heldOut,
    boolean dated,
    String policy) {
  /** Of a longer stretch, only the last so many calls are compared. */
  private static final int MOST_CALLS = 30_000;

  private static final int REPLAYS = 30;

  /**
   * Validates a scenario that is saved at {@code file}. Of its own log, only the days that
   * calibration held out are used, if there are any.
   *
   * @param other a log to use in place of its own
   */
  public static Validation of(
      Scenario scenario,
      Path file,
      Optional<Path> other,
      Diagnostics diagnostics,
      Progress progress) {
    CallLog log =
        ScenarioLog.read(
            scenario,
            file,
            other.orElseGet(() -> LoadedScenario.callLog(scenario, file)),
            diagnostics,
            progress);
    Optional<LogDays> fitted = LogDays.fittedIn(scenario);
    int seen =
        (int)
            log.calls().stream()
                .filter(call -> fitted.filter(days -> days.contains(call)).isPresent())
                .count();
    if (other.isPresent()) {
      // The days of a simulated log are made up, so they say nothing of what was fitted.
      return of(
          scenario,
          file,
          log,
          0,
          seen == 0 || log.traits().timing() == CallLog.Timing.MINUTES,
          diagnostics,
          progress);
    }
    boolean heldOut = fitted.isPresent() && !fitted.get().contains(log.calls().getLast());
    return of(scenario, file, log, heldOut ? seen : 0, heldOut, diagnostics, progress);
  }

  /** Validates a scenario on a log's calls from one index on. */
  public static Validation of(
      Scenario scenario,
      Path file,
      CallLog log,
      int from,
      boolean heldOut,
      Diagnostics diagnostics,
      Progress progress) {
    LogReplay replay = replayOf(scenario, file, log, from, diagnostics, progress);
    String policy = LogReplay.policyOf(scenario);
    LogReplay.Simulator simulator =
        replay.simulator(policy, ScenarioParts.experiment(scenario).getSeed());
    AtomicInteger done = new AtomicInteger();
    List<Observations> replays =
        IntStream.range(0, REPLAYS)
            .parallel()
            .mapToObj(
                index -> {
                  progress.step("Replaying the log", (double) done.getAndIncrement() / REPLAYS);
                  return simulator.simulate(replay.loaded().input(), index);
                })
            .toList();
    List<Check> checks = new CheckList(replay).judge(replays);
    if (checks.stream().noneMatch(check -> check.topic() == Topic.RESPONSE)) {
      throw tooFewResponses(log);
    }
    return new Validation(
        replay, replays, checks, heldOut, log.traits().timing() != CallLog.Timing.MINUTES, policy);
  }

  /** Loads the calls that a validation from one index on compares. */
  public static LogReplay replayOf(
      Scenario scenario,
      Path file,
      CallLog log,
      int from,
      Diagnostics diagnostics,
      Progress progress) {
    int end = log.calls().size();
    return new LogReplay(
        scenario, file, log, Math.max(from, end - MOST_CALLS), end, diagnostics, progress);
  }

  public static InputException tooFewResponses(CallLog log) {
    return new InputException(
        log.table().file(),
        "too few calls have a response time. Give a log that says when units reached the scene; \"ambit import calls\" shows which columns are used.");
  }

  public boolean agrees() {
    return checks.stream().allMatch(Check::agrees);
  }

  List<Check> failed(Topic topic) {
    return checks.stream().filter(check -> check.topic() == topic && !check.agrees()).toList();
  }

  LogDays days() {
    return LogDays.of(replay.counted().mapToObj(replay::call).toList());
  }

  /**
   * Whether this verdict should replace a scenario's. One from days that were fitted to replaces
   * none that was fairer and still holds.
   */
  public boolean replaces(Scenario scenario, Path file) {
    return heldOut
        || !ValidationStanding.isCurrent(scenario, file)
        || !scenario.getValidation().isHeldOut();
  }

  /**
   * Keeps the verdict in a scenario that is saved at {@code file}, and is the one that was
   * validated.
   */
  public void recordIn(Scenario scenario, Path file) {
    ValidationStanding.record(
        scenario, file, agrees(), heldOut, new ValidationSummary(this).brief());
  }
}
