package org.ambit.analysis.calibration;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.analysis.validation.LogReplay;
import org.ambit.analysis.validation.Observations;
import org.ambit.analysis.validation.Quantity;
import org.ambit.analysis.validation.Statistic;
import org.ambit.analysis.validation.Validation;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Progress;
import org.ambit.foundation.Text;
import org.ambit.foundation.distribution.DistributionFunction;
import org.ambit.importer.calls.CallInterval;
import org.ambit.importer.calls.CallLog;
import org.ambit.importer.calls.LogFit;
import org.ambit.model.ScenarioValidator;
import org.ambit.model.Setting;
import org.ambit.model.SettingOrigins;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioPackage.Literals;
import org.ambit.study.LoadedScenario;
import org.ambit.study.ScenarioLog;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * A scenario fitted to the first days of a log, and validated on the rest.
 *
 * @param loaded the calibrated scenario, which holds the verdict
 * @param fitted what was fitted
 * @param kept the general settings that were not fitted, because the user gave them
 * @param validation of the scenario as fitted to the first days, on the days held out
 * @param before replays of the held-out days in the scenario as it was
 */
public record Calibration(
    LoadedScenario loaded,
    Fitted fitted,
    Split split,
    List<Setting> kept,
    Validation validation,
    List<Observations> before) {
  private static final int REPLAYS_BEFORE = 8;

  /**
   * How to calibrate.
   *
   * @param heldOut the share of the log's days, at its end, that is not fitted to
   * @param refits whether to fit even the delays, speeds and noise that the user gave
   * @param usesAllDays whether to fit once more, to every day, after the validation
   */
  public record Options(double heldOut, boolean refits, boolean usesAllDays) {}

  /** How the log's days were used. */
  public record Split(int fittingDays, int heldOutDays, boolean refittedToAll) {}

  /**
   * What was fitted.
   *
   * @param parameters the value of each parameter that was kept, by the name that sets it
   * @param matched the drive or, if the log has too few drives, the whole response
   */
  public record Fitted(
      List<LogFit.Fitted> durations,
      Map<String, String> parameters,
      CallInterval matched,
      List<String> notes) {}

  /** Calibrates a copy of the scenario to a log. The scenario itself is not changed. */
  public static Calibration of(
      Scenario scenario, Path file, Path logFile, Options options, Progress progress) {
    Diagnostics diagnostics = new Diagnostics();
    ScenarioValidator.flaws(scenario).forEach(flaw -> diagnostics.add(flaw.in(file)));
    CallLog log = ScenarioLog.read(scenario, file, logFile, diagnostics, progress);
    long[] days =
        log.calls().stream().mapToLong(call -> call.received().day()).distinct().toArray();
    if (days.length < 2) {
      throw new InputException(
          logFile, "all its calls are of one day, so none can be held out. Give a longer log.");
    }
    int fittingDays =
        Math.clamp(Math.round((1 - options.heldOut) * days.length), 1, days.length - 1);
    int split =
        (int)
            log.calls().stream()
                .takeWhile(call -> call.received().day() != days[fittingDays])
                .count();
    List<Observations> before = replayAsItIs(scenario, file, log, split, diagnostics, progress);

    Scenario copy = EcoreUtil.copy(scenario);
    if (options.refits) {
      SettingOrigins.release(copy);
    }
    ScenarioLog.recogniseEarlierFit(copy, file, progress);
    List<Setting> kept =
        SettingOrigins.CALIBRATED.stream()
            .filter(setting -> SettingOrigins.isGiven(setting, copy))
            .toList();
    Scenario tested = EcoreUtil.copy(copy);
    ModelFit first =
        new ModelFit(tested, file, log.withOnly(log.calls().subList(0, split)), progress);
    Fitted fitted = describe(first, first.run(), tested);
    Validation validation =
        Validation.of(tested, file, log, split, true, new Diagnostics(), progress);
    Scenario result = options.usesAllDays ? copy : tested;
    if (options.usesAllDays) {
      ModelFit again = new ModelFit(result, file, log, progress.within("All days"));
      fitted = describe(again, again.runLike(first), result);
    }
    validation.recordIn(result, file);
    if (options.usesAllDays) {
      result
          .getValidation()
          .setSummary(
              result.getValidation().getSummary()
                  + " The model was then fitted again, in the same way, to all days.");
    }
    LoadedScenario loaded =
        LoadedScenario.load(result, file, progress, LoadedScenario.Additions.NONE, diagnostics);
    return new Calibration(
        loaded,
        fitted,
        new Split(fittingDays, days.length - fittingDays, options.usesAllDays),
        kept,
        validation,
        before);
  }

  private static List<Observations> replayAsItIs(
      Scenario scenario,
      Path file,
      CallLog log,
      int split,
      Diagnostics diagnostics,
      Progress progress) {
    LogReplay replay = Validation.replayOf(scenario, file, log, split, diagnostics, progress);
    LogReplay.Simulator simulator = replay.simulator(LogReplay.policyOf(scenario), 1);
    return IntStream.range(0, REPLAYS_BEFORE)
        .parallel()
        .mapToObj(index -> simulator.simulate(replay.loaded().input(), index))
        .toList();
  }

  private static Fitted describe(ModelFit fit, Map<Parameter, Double> values, Scenario scenario) {
    Map<String, String> settings = new HashMap<>();
    Stream.of(Setting.values())
        .forEach(
            setting ->
                setting.valueIn(scenario).ifPresent(value -> settings.put(setting.key(), value)));
    scenario
        .getPriorities()
        .forEach(
            each ->
                settings.put(
                    SettingOrigins.key(each, Literals.PRIORITY__EXTRA_OVERHEAD_MINUTES),
                    Text.plain(each.getExtraOverheadMinutes())));
    Setting.ownValuesIn(scenario).forEach(own -> settings.put(own.name(), own.value()));
    Map<String, String> parameters = new LinkedHashMap<>();
    values.forEach(
        (parameter, value) ->
            parameters.put(
                parameter.name(),
                settings.getOrDefault(parameter.name(), Text.plain(Math.rint(value)))));
    return new Fitted(
        fit.durations.fits(),
        parameters,
        fit.tellsDrives() ? CallInterval.DRIVE : CallInterval.RESPONSE,
        fit.notes());
  }

  /** Three distributions of the ambulances' response minutes for the same held-out calls. */
  public record Responses(
      int calls,
      DistributionFunction recorded,
      DistributionFunction before,
      DistributionFunction after) {}

  /** The responses to the held-out calls of some hours of the day. */
  public Responses responses(IntPredicate hours) {
    LogReplay replay = validation.replay();
    int[] calls =
        replay
            .counted()
            .filter(call -> hours.test((int) (replay.minute(call) / 60) % 24))
            .toArray();
    Statistic.Sample sample = Statistic.Sample.of(replay.recorded(), Quantity.AMBULANCE, calls);
    return new Responses(
        sample.recorded().length,
        sample.pooled(List.of(replay.recorded())),
        sample.pooled(before),
        sample.pooled(validation.replays()));
  }
}
