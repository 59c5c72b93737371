package org.ambit.authoring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ambit.foundation.Text;
import org.ambit.foundation.WeeklyHours;
import org.ambit.model.FittedPart;
import org.ambit.model.ScenarioParts;
import org.ambit.model.Setting;
import org.ambit.model.SettingOrigins;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.VehicleType;
import org.ambit.results.review.TextReport;

/** Says which parts of a scenario that has a log were given, fitted to that log, or assumed. */
public final class OriginSummary {
  private OriginSummary() {}

  /**
   * The word "given", "fitted" or "assumed" for each setting that has a value, and for each larger
   * part.
   */
  public static Map<String, String> origins(Scenario scenario) {
    Map<String, String> origins = new LinkedHashMap<>();
    for (FittedPart part : FittedPart.values()) {
      origins.put(part.key(), part.sourceIn(scenario).word());
    }
    for (Setting setting : Setting.values()) {
      if (setting.valueIn(scenario).isPresent()) {
        origins.put(setting.key(), SettingOrigins.of(setting, scenario).word());
      }
    }
    Setting.ownValuesIn(scenario).forEach(own -> origins.put(own.name(), own.source().word()));
    return origins;
  }

  /** A table of the settings, each with its value and origin. The facts of roles are left out. */
  public static TextReport settings(Scenario scenario) {
    List<List<String>> rows = new ArrayList<>();
    for (Setting setting : Setting.values()) {
      setting
          .valueIn(scenario)
          .ifPresent(
              value ->
                  rows.add(
                      List.of(setting.key(), value, SettingOrigins.of(setting, scenario).word())));
    }
    Setting.ownValuesIn(scenario).stream()
        .filter(own -> !own.ofRole())
        .forEach(own -> rows.add(List.of(own.name(), own.value(), own.source().word())));
    return new TextReport().table(List.of("Setting", "Value", "Origin"), rows.stream());
  }

  /**
   * The origins of the larger parts and, if the fleet was fitted, its units on duty. It is empty
   * without a log.
   */
  public static TextReport fleet(Scenario scenario) {
    TextReport report = new TextReport();
    if (scenario.getLogReading() == null) {
      return report;
    }
    report.say(
        Text.format(
            "The fleet is %s, the responses are %s, and the choice of hospital is %s.",
            FittedPart.FLEET.sourceIn(scenario).word(),
            FittedPart.RESPONSES.sourceIn(scenario).word(),
            FittedPart.HOSPITALS.sourceIn(scenario).word()));
    if (FittedPart.FLEET.isGivenIn(scenario)) {
      return report;
    }
    return report.table(
        List.of("Type", "Units", "Hours a week", "On duty at 05:00", "12:00", "21:00"),
        scenario.getVehicleTypes().stream()
            .sorted(Comparator.comparing(type -> !type.isTransports()))
            .map(type -> row(type, scenario)));
  }

  private static List<String> row(VehicleType type, Scenario scenario) {
    List<WeeklyHours> hours =
        scenario.getAmbulances().stream()
            .filter(unit -> unit.getType() == type)
            .map(ScenarioParts::hours)
            .toList();
    List<String> cells =
        new ArrayList<>(
            List.of(
                ScenarioParts.label(type),
                Text.format("%,d", hours.size()),
                Text.format("%,.0f", 168 * hours.stream().mapToDouble(WeeklyHours::share).sum())));
    for (int hour : List.of(5, 12, 21)) {
      long crewDays =
          IntStream.range(0, 7)
              .mapToLong(
                  day ->
                      hours.stream()
                          .filter(each -> each.contains(day * WeeklyHours.DAY + 60 * hour))
                          .count())
              .sum();
      cells.add(Text.plain(Math.rint(crewDays / 0.7) / 10));
    }
    return cells;
  }
}
