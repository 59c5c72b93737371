package org.ambit.importer;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.ambit.foundation.Findings;
import org.ambit.foundation.Text;
import org.ambit.importer.table.Table;
import org.ambit.model.Scenarios;
import org.ambit.model.Setting;
import org.ambit.model.scenario.Priority;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;

/** Replaces a scenario's priorities with the rows of a table, the most urgent first. */
public final class PriorityTable {
  private static final ScenarioFactory FACTORY = ScenarioFactory.eINSTANCE;

  private PriorityTable() {}

  /** Gives the settings that every row had a value for. */
  public static Set<Setting> read(Table table, Scenario scenario, Findings findings) {
    int name = table.find("name", "priority").orElse(table.firstColumn());
    int share = table.require("share");
    OptionalInt siren = table.find("siren");
    OptionalInt vehicles = table.find("vehicles", "vehicle types", "types");
    OptionalInt threshold = table.find("threshold", "threshold minutes");
    OptionalInt scene = table.find("scene", "scene minutes");
    OptionalInt transport = table.find("transport");
    OptionalInt handover = table.find("handover", "handover minutes");
    table.warnOfUnusedColumns(name);
    Map<Setting, OptionalInt> settings =
        Map.of(
            Setting.SIREN,
            siren,
            Setting.THRESHOLD,
            threshold,
            Setting.SCENE,
            scene,
            Setting.TRANSPORT,
            transport,
            Setting.HANDOVER,
            handover);
    Set<Setting> given = EnumSet.copyOf(settings.keySet());
    List<Priority> priorities = new ArrayList<>();
    boolean clean =
        table.forEach(
            row -> {
              String title = row.requireText(name);
              if (title.matches("(?i)(grand )?totals?:?|sum")) {
                throw row.refusal(
                    "this looks like the sum of the other rows. Remove it, or rename the priority.");
              }
              if (priorities.stream().anyMatch(other -> title.equalsIgnoreCase(other.getName()))) {
                throw row.refusal(
                    "the priority " + Text.quote(title) + " has a row already. Remove one.");
              }
              given.removeIf(setting -> !Cells.isFilled(row, settings.get(setting)));
              Priority priority = Scenarios.add(priorities, FACTORY.createPriority(), title);
              priority.setShare(row.share(share));
              priority.setSiren(!Cells.isFilled(row, siren) || row.flag(siren.getAsInt()));
              if (Cells.isFilled(row, threshold)) {
                priority.setThresholdMinutes(row.amount(threshold.getAsInt()));
              }
              if (Cells.isFilled(row, scene)) {
                priority.setScene(Cells.duration(row, scene.getAsInt()));
              }
              if (Cells.isFilled(row, transport)) {
                priority.setTransportProbability(row.share(transport.getAsInt()));
              }
              if (Cells.isFilled(row, handover)) {
                priority.setHandover(Cells.duration(row, handover.getAsInt()));
              }
              if (Cells.isFilled(row, vehicles)) {
                allow(row.text(vehicles.getAsInt()), priority, scenario);
              }
            });
    if (clean) {
      scenario.getPriorities().clear();
      scenario.getPriorities().addAll(priorities);
    }
    return given;
  }

  private static void allow(String types, Priority priority, Scenario scenario) {
    Stream.of(types.split("[;,|/]"))
        .map(String::strip)
        .filter(type -> !type.matches("(?i)|any|all"))
        .forEach(
            type ->
                priority
                    .getVehicleTypes()
                    .add(
                        Cells.named(scenario.getVehicleTypes(), type, FACTORY::createVehicleType)));
  }

  /** Finds the index of a scenario's priority by what a table calls it. */
  public static Names names(Scenario scenario) {
    Names names = new Names();
    List<Priority> priorities = scenario.getPriorities();
    for (int index = 0; index < priorities.size(); index++) {
      names.add(Scenarios.label(priorities.get(index)), index);
    }
    return names;
  }
}
