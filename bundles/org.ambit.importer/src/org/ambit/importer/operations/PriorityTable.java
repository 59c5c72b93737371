package org.ambit.importer.operations;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.Text;
import org.ambit.importer.table.CellParser;
import org.ambit.importer.table.NameIndex;
import org.ambit.importer.table.Row;
import org.ambit.importer.table.Table;
import org.ambit.model.ScenarioParts;
import org.ambit.model.Setting;
import org.ambit.model.scenario.Priority;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.model.scenario.VehicleType;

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
    BiConsumer<Row, Priority> dispatchRules = dispatchRules(table);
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
              priority.getVehicleTypes().addAll(types(row, vehicles, scenario));
              dispatchRules.accept(row, priority);
            });
    if (clean) {
      scenario.getPriorities().clear();
      scenario.getPriorities().addAll(priorities);
    }
    return given;
  }

  /** Reads the columns that say how a priority's calls are dispatched and driven to. */
  private static BiConsumer<Row, Priority> dispatchRules(Table table) {
    OptionalInt delay = table.find("dispatch delay", "dispatch delay minutes", "delay");
    OptionalInt speed = table.find("speed", "speed factor");
    OptionalInt extra = table.find("extra overhead", "extra overhead minutes");
    OptionalInt standDown = table.find("stand down", "stood down");
    OptionalInt interrupts = table.find("interrupts breaks");
    OptionalInt reserve = table.find("reserve");
    OptionalInt holdLimit = table.find("hold limit", "hold limit minutes");
    return (row, priority) -> {
      if (CellParser.isFilled(row, delay)) {
        priority.setDispatchDelay(CellParser.duration(row, delay.getAsInt()));
      }
      if (CellParser.isFilled(row, speed)) {
        priority.setSpeed(CellParser.factor(row, speed.getAsInt()));
      }
      if (CellParser.isFilled(row, extra)) {
        priority.setExtraOverheadMinutes(row.amount(extra.getAsInt()));
      }
      if (CellParser.isFilled(row, standDown)) {
        priority.setStandDown(CellParser.probability(row, standDown.getAsInt()));
      }
      priority.setInterruptsBreaks(CellParser.flag(row, interrupts, false));
      if (CellParser.isFilled(row, reserve)) {
        priority.setReserve(row.count(reserve.getAsInt()));
      }
      if (CellParser.isFilled(row, holdLimit)) {
        priority.setHoldMinutes(row.amount(holdLimit.getAsInt()));
      }
    };
  }

  /** The vehicle types that a cell names. Those that the scenario lacks are added to it. */
  static List<VehicleType> types(Row row, OptionalInt column, Scenario scenario) {
    if (!CellParser.isFilled(row, column)) {
      return List.of();
    }
    return CellParser.names(row, column.getAsInt()).stream()
        .map(name -> CellParser.named(scenario.getVehicleTypes(), name, FACTORY::createVehicleType))
        .toList();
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
