package org.ambit.cli;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambit.foundation.Text;
import org.ambit.importer.RoadSummary;
import org.ambit.model.Scenarios;
import org.ambit.model.Setting;
import org.ambit.model.scenario.Named;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.StraightLineTravel;
import org.ambit.runner.Geography;
import org.ambit.runner.Study;
import org.ambit.simulation.Problem;

/** Prints what a scenario holds. */
final class StudyOutput {
  private StudyOutput() {}

  static void print(Study study, Function<Setting, String> remark, Terminal terminal) {
    Problem problem = study.problem();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of());
    settings(study)
        .forEach(
            (setting, value) ->
                rows.add(List.of("  " + setting.key(), value, remark.apply(setting))));
    terminal.explain(
        Text.format(
            "%s%s, %s, %s and %s; travel %s.",
            study.scenario().isSynthetic() ? "Synthetic: " : "",
            Text.count(problem.stations().size(), "station"),
            Text.count(problem.hospitals().size(), "hospital"),
            Text.count(problem.ambulances().size(), "ambulance"),
            Text.count(problem.demand().places().length, "demand point"),
            travel(study)));
    operations(study.scenario()).forEach(terminal::explain);
    terminal.table(rows);
  }

  /** A sentence for each part of the operation that the scenario has. */
  private static List<String> operations(Scenario scenario) {
    List<String> lines = new ArrayList<>();
    List<Double> rates = scenario.getDemand().getHourlyRates();
    if (!rates.isEmpty()) {
      double scale =
          scenario.getDemand().getCallsPerHour()
              * rates.size()
              / rates.stream().mapToDouble(Double::doubleValue).sum();
      lines.add(
          Text.format(
              "Calls vary through the %s from %.2f to %.2f an hour.",
              rates.size() == 24 ? "day" : "week",
              scale * Collections.min(rates),
              scale * Collections.max(rates)));
    }
    list(
        "Priorities",
        scenario.getPriorities().size() > 1 ? scenario.getPriorities() : List.of(),
        lines);
    list("Periods", scenario.getPeriods(), lines);
    list("Shifts", scenario.getShifts(), lines);
    list("Vehicle types", scenario.getVehicleTypes(), lines);
    if (!scenario.getCatchments().isEmpty()) {
      lines.add("Hospital shares for " + Text.count(scenario.getCatchments().size(), "zone") + ".");
    }
    return lines;
  }

  private static void list(String title, List<? extends Named> parts, List<String> lines) {
    if (!parts.isEmpty()) {
      lines.add(
          parts.stream()
              .map(Scenarios::label)
              .collect(Collectors.joining(" / ", title + ": ", ".")));
    }
  }

  private static String travel(Study study) {
    Geography geography = study.geography();
    if (study.scenario().getTravel() instanceof StraightLineTravel line) {
      return "in straight lines at " + Text.plain(line.getSirenKmh()) + " km/h";
    }
    return geography
        .roads()
        .map(RoadSummary::of)
        .map(
            roads ->
                Text.format(
                    "on %,.0f km of road (%,.1f km more cannot be both reached and left)",
                    roads.km(), roads.droppedKm()))
        .orElse(
            "by a matrix of "
                + Text.count(geography.ids().size(), "place")
                + (geography.locations().isEmpty() ? " without coordinates" : ""));
  }

  private static Map<Setting, String> settings(Study study) {
    Map<Setting, String> values = new EnumMap<>(Setting.class);
    Stream.of(Setting.values())
        .forEach(
            setting ->
                setting.valueIn(study.scenario()).ifPresent(value -> values.put(setting, value)));
    return values;
  }

  static JsonObject json(Study study) {
    Problem problem = study.problem();
    JsonObject json = new JsonObject();
    json.addProperty("valid", true);
    json.addProperty("stations", problem.stations().size());
    json.addProperty("hospitals", problem.hospitals().size());
    json.addProperty("ambulances", problem.ambulances().size());
    json.addProperty("demandPoints", problem.demand().places().length);
    JsonObject settings = new JsonObject();
    settings(study).forEach((setting, value) -> settings.addProperty(setting.key(), value));
    json.add("settings", settings);
    json.add("warnings", JsonValues.of(study.warnings()));
    return json;
  }
}
