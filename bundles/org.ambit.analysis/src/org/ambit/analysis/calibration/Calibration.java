package org.ambit.analysis.calibration;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Progress;
import org.ambit.foundation.Text;
import org.ambit.foundation.distribution.DistributionFunction;
import org.ambit.importer.calls.CallInterval;
import org.ambit.importer.calls.DurationFit;
import org.ambit.importer.calls.LogFit;
import org.ambit.importer.calls.LoggedCall;
import org.ambit.model.ScenarioParts;
import org.ambit.model.Setting;
import org.ambit.model.SettingOrigins;
import org.ambit.model.scenario.Scenario;
import org.ambit.network.TravelByPeriod;
import org.ambit.simulation.RandomStreams;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.Workload;
import org.ambit.simulation.engine.Replication;
import org.ambit.study.LoadedScenario;
import org.ambit.study.PilotRun;
import org.ambit.study.ScenarioLog;
import org.ambit.study.SimulationInputBuilder;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Fits a scenario's speed to a call log, and tests the fit on days that were held out.
 *
 * <p>The log is split by day. Its first days give the dispatch delay and the turnout, and are
 * replayed at different speeds until the simulated times match the recorded ones. The remaining
 * days are then replayed before and after calibration, to show how well the model predicts calls
 * that it has not seen.
 *
 * @param loaded the scenario with the fitted speed, dispatch delay and turnout
 * @param speed the factor on all driving speeds
 * @param matched the interval that the speed was fitted to: the drive or, if the log has too few
 *     drives, the whole response
 * @param fits the durations that were fitted
 * @param kept the settings that were not fitted, because the user gave them
 * @param all the response times on the held-out days
 * @param byHour those response times for each hour of the day
 */
public record Calibration(
    LoadedScenario loaded,
    double speed,
    CallInterval matched,
    int fittingDays,
    int heldOutDays,
    List<LogFit.Fitted> fits,
    List<Setting> kept,
    Responses all,
    List<Responses> byHour) {
  private static final double SLOWEST = 0.2;
  private static final double FASTEST = 5;
  private static final int HALVINGS = 12;

  /** Of a long log, only the last so many calls of the fitting days are replayed. */
  private static final int MOST_FITTED = 30_000;

  /** Short logs are replayed until about this many calls have been simulated. */
  private static final int SIMULATED_CALLS = 20_000;

  /**
   * Three distributions of the response minutes of the same calls: recorded, simulated before
   * calibration, and simulated after it.
   */
  public record Responses(
      int calls,
      DistributionFunction recorded,
      DistributionFunction before,
      DistributionFunction after) {}

  /**
   * How to calibrate.
   *
   * @param heldOut the share of the log's days, at its end, that is not fitted to
   * @param refits whether to fit even the settings that the user gave
   */
  public record Options(double heldOut, boolean refits) {}

  /** Calibrates a copy of the scenario to a log. The scenario itself is not changed. */
  public static Calibration of(
      Scenario scenario, Path file, Path log, Options options, Progress progress) {
    LoadedScenario loaded =
        LoadedScenario.load(
            scenario,
            file,
            progress,
            new LoadedScenario.Additions(Optional.of(log), true, Optional.empty()));
    LoadedScenario.Replay replay = loaded.trace().orElseThrow();
    List<LoggedCall> logged = replay.logged();
    long[] days = logged.stream().mapToLong(call -> call.received().day()).distinct().toArray();
    if (days.length < 2) {
      throw new InputException(
          log, "all its calls are of one day, so none can be held out. Give a longer log.");
    }
    int fittingDays =
        Math.clamp(Math.round((1 - options.heldOut) * days.length), 1, days.length - 1);
    int split =
        (int) logged.stream().takeWhile(call -> call.received().day() != days[fittingDays]).count();
    Replays fitting = new Replays(replay, Math.max(0, split - MOST_FITTED), split, progress);
    Replays testing = new Replays(replay, split, logged.size(), progress);
    fitting.requireResponses(log);
    testing.requireResponses(log);
    Scenario copy = withOrigins(scenario, file, options, progress);
    List<Setting> kept =
        SettingOrigins.CALIBRATED.stream()
            .filter(setting -> SettingOrigins.isGiven(setting, copy))
            .toList();
    LogFit fit = new LogFit(logged.subList(0, split), copy);
    fit.fitStart();
    CallInterval matched =
        fitting.recorded(CallInterval.DRIVE, any -> true).length < DurationFit.FEWEST_VALUES
            ? CallInterval.RESPONSE
            : CallInterval.DRIVE;
    double present = ScenarioParts.speed(scenario);
    DoubleFunction<SimulationInput> atSpeed =
        speed ->
            loaded
                .input()
                .with(
                    TravelByPeriod.faster(loaded.input().travel(), speed / present),
                    SimulationInputBuilder.rules(copy.getRules()));
    if (!kept.contains(Setting.SPEED)) {
      copy.getTravel().setSpeed(speed(fitting, matched, atSpeed, log, progress));
      SettingOrigins.noteFitted(Setting.SPEED, copy);
    }
    double speed = ScenarioParts.speed(copy);
    SimulationInput calibrated = atSpeed.apply(speed);
    List<double[]> before = testing.simulate(loaded.input(), CallInterval.RESPONSE);
    List<double[]> after = testing.simulate(calibrated, CallInterval.RESPONSE);

    return new Calibration(
        new LoadedScenario(
            copy,
            file,
            calibrated,
            loaded.geography(),
            loaded.dataFiles(),
            Optional.empty(),
            loaded.warnings()),
        speed,
        matched,
        fittingDays,
        days.length - fittingDays,
        fit.fits(),
        kept,
        testing.compare(before, after, any -> true),
        IntStream.range(0, 24)
            .mapToObj(hour -> testing.compare(before, after, each -> each == hour))
            .toList());
  }

  /**
   * Copies the scenario. In the copy, every setting that may be fitted again is marked as fitted,
   * and not as given by the user.
   */
  private static Scenario withOrigins(
      Scenario scenario, Path file, Options options, Progress progress) {
    Scenario copy = EcoreUtil.copy(scenario);
    if (options.refits) {
      SettingOrigins.CALIBRATED.forEach(setting -> SettingOrigins.noteFitted(setting, copy));
    }
    ScenarioLog.recogniseEarlierFit(copy, file, progress);
    return copy;
  }

  /**
   * Sets the fitted values in the scenario that was calibrated, which may have been edited since.
   */
  public void applyTo(Scenario scenario) {
    for (LogFit.Fitted fitted : fits) {
      Setting.apply(fitted.name() + "=" + fitted.fit().text(), scenario);
      SettingOrigins.noteFitted(fitted.setting(), scenario);
    }
    if (!kept.contains(Setting.SPEED)) {
      scenario.getTravel().setSpeed(speed);
      SettingOrigins.noteFitted(Setting.SPEED, scenario);
    }
  }

  private static DistributionFunction law(double[] values) {
    return new DistributionFunction.Listed(
        values.length == 0 ? new double[] {Double.NaN} : Arrays.stream(values).sorted().toArray());
  }

  /**
   * Finds by bisection the speed at which the simulated and recorded means agree. Every time is
   * first capped at the recorded 95th percentile, since a log's longest times are mostly recording
   * errors.
   */
  private static double speed(
      Replays fitting,
      CallInterval matched,
      DoubleFunction<SimulationInput> atSpeed,
      Path log,
      Progress progress) {
    double[] recorded = fitting.recorded(matched, any -> true);
    double cap = law(recorded).quantile(0.95);
    ToDoubleFunction<double[]> mean =
        values -> Arrays.stream(values).map(value -> Math.min(value, cap)).average().orElseThrow();
    double low = SLOWEST;
    double high = FASTEST;
    for (int step = 0; step < HALVINGS; step++) {
      progress.step("Calibrating", (double) step / HALVINGS);
      double middle = Math.sqrt(low * high);
      if (mean.applyAsDouble(
              fitting.pick(fitting.simulate(atSpeed.apply(middle), matched), matched, any -> true))
          > mean.applyAsDouble(recorded)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    if (low == SLOWEST || high == FASTEST) {
      throw new InputException(
          log,
          "no speed from a fifth to five times the usual gives its "
              + Text.lower(matched.name())
              + " times. Check the stations, the fleet, and the columns of the log.");
    }
    return Math.rint(1000 * Math.sqrt(low * high)) / 1000;
  }

  /**
   * The calls of a log from one index up to, but not including, another. They are replayed under
   * closest+home.
   */
  private record Replays(LoadedScenario.Replay replay, int from, int to, Progress progress) {
    /**
     * The indices of the calls in the chosen hours of the day for which the log has an interval.
     */
    private IntStream known(CallInterval interval, IntPredicate hours) {
      return IntStream.range(from, to)
          .filter(
              i ->
                  !Double.isNaN(replay.logged().get(i).minutes(interval))
                      && hours.test((int) (replay.calls().calls().get(i).minute() / 60) % 24));
    }

    void requireResponses(Path log) {
      if (recorded(CallInterval.RESPONSE, any -> true).length < DurationFit.FEWEST_VALUES) {
        throw new InputException(
            log,
            "too few calls have a response time. Give a log that says when units reached the scene; \"ambit import calls\" shows which columns are used.");
      }
    }

    double[] recorded(CallInterval interval, IntPredicate hours) {
      return known(interval, hours)
          .mapToDouble(i -> replay.logged().get(i).minutes(interval))
          .toArray();
    }

    Responses compare(List<double[]> before, List<double[]> after, IntPredicate hours) {
      double[] recorded = recorded(CallInterval.RESPONSE, hours);
      return new Responses(
          recorded.length,
          law(recorded),
          law(pick(before, CallInterval.RESPONSE, hours)),
          law(pick(after, CallInterval.RESPONSE, hours)));
    }

    /**
     * Picks, from every replay, the simulated minutes of the calls that also have recorded ones.
     */
    double[] pick(List<double[]> simulated, CallInterval interval, IntPredicate hours) {
      return simulated.stream()
          .flatMapToDouble(run -> known(interval, hours).mapToDouble(i -> run[i - from]))
          .filter(Double::isFinite)
          .toArray();
    }

    /**
     * Replays the calls several times, and returns for each replay the drive or response minutes of
     * every call. Those of a call that was cancelled are NaN.
     */
    List<double[]> simulate(SimulationInput input, CallInterval interval) {
      Workload workload = new Workload.Trace(replay.calls().calls().subList(from, to));
      return IntStream.range(0, Math.ceilDiv(SIMULATED_CALLS, to - from))
          .parallel()
          .mapToObj(index -> simulateOnce(input, workload, index, interval))
          .toList();
    }

    private double[] simulateOnce(
        SimulationInput input, Workload workload, int index, CallInterval interval) {
      boolean drives = interval == CallInterval.DRIVE;
      DoubleStream.Builder minutes = DoubleStream.builder();
      RandomStreams streams = new RandomStreams(0, index, true);
      new Replication(input, workload, streams, PilotRun.CLOSEST, PilotRun.home(input))
          .logTo(
              call ->
                  minutes.add(
                      drives && !call.isCancelled() ? call.driveMinutes() : call.responseMinutes()))
          .run(progress.silent());
      return minutes.build().toArray();
    }
  }
}
