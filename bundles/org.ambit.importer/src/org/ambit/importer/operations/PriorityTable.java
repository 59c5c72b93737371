package org.ambit.importer.operations;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.Text;
import org.ambit.importer.table.CellParser;
import org.ambit.importer.table.NameIndex;
import org.ambit.importer.table.Table;
import org.ambit.model.ScenarioParts;
import org.ambit.model.Setting;
import org.ambit.model.scenario.Priority;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;

/** Replaces a scenario's priorities with the rows of a table, the most urgent first. */
public final class PriorityTable {
  private static final ScenarioFactory FACTORY = ScenarioFactory.eINSTANCE;

  private PriorityTable() {}

  /**
   * Reads the table, and returns the settings for which every row has a value. If a row is refused,
   * the priorities stay as they were.
   */
  public static Set<Setting> read(Table table, Scenario scenario, Diagnostics diagnostics) {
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
              given.removeIf(setting -> !CellParser.isFilled(row, settings.get(setting)));
              Priority priority = ScenarioParts.add(priorities, FACTORY.createPriority(), title);
              priority.setShare(row.share(share));
              priority.setSiren(!CellParser.isFilled(row, siren) || row.flag(siren.getAsInt()));
              if (CellParser.isFilled(row, threshold)) {
                priority.setThresholdMinutes(row.amount(threshold.getAsInt()));
              }
              if (CellParser.isFilled(row, scene)) {
                priority.setScene(CellParser.duration(row, scene.getAsInt()));
              }
              if (CellParser.isFilled(row, transport)) {
                priority.setTransportProbability(row.share(transport.getAsInt()));
              }
              if (CellParser.isFilled(row, handover)) {
                priority.setHandover(CellParser.duration(row, handover.getAsInt()));
              }
              if (CellParser.isFilled(row, vehicles)) {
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
    for (String part : types.split("[;,|/]")) {
      String name = part.strip();
      if (!name.matches("(?i)|any|all")) {
        priority
            .getVehicleTypes()
            .add(CellParser.named(scenario.getVehicleTypes(), name, FACTORY::createVehicleType));
      }
    }
  }

  /** Finds the index of a scenario's priority by what a table calls it. */
  public static NameIndex names(Scenario scenario) {
    NameIndex names = new NameIndex();
    List<Priority> priorities = scenario.getPriorities();
    for (int index = 0; index < priorities.size(); index++) {
      names.add(ScenarioParts.label(priorities.get(index)), index);
    }
    return names;
  }
}
