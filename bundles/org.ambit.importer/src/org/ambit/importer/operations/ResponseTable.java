package org.ambit.importer.operations;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.ambit.foundation.Text;
import org.ambit.importer.table.CellParser;
import org.ambit.importer.table.NameIndex;
import org.ambit.importer.table.Row;
import org.ambit.importer.table.Table;
import org.ambit.model.ResponsePlans;
import org.ambit.model.ScenarioParts;
import org.ambit.model.scenario.Priority;
import org.ambit.model.scenario.Role;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.model.scenario.VehicleType;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Gives a scenario's priorities the response plans of a table, which has a row for each role. The
 * fleet must have been read, since the rows name its types.
 */
public final class ResponseTable {
  private final Scenario scenario;
  private final NameIndex priorities;
  private final int priority;
  private final OptionalInt name;
  private final int vehicles;
  private final OptionalInt chance;
  private final int transports;
  private final OptionalInt stopsClock;
  private final OptionalInt optional;
  private final OptionalInt standDown;
  private final OptionalInt scene;

  private ResponseTable(Table table, Scenario scenario) {
    this.scenario = scenario;
    priorities = PriorityTable.names(scenario);
    priority = table.require("priority");
    name = table.find("role", "name");
    vehicles = table.require("vehicles", "vehicle types", "vehicle", "types", "type");
    chance = table.find("chance", "probability");
    transports = table.require("transports", "transport");
    stopsClock = table.find("stops clock", "stops the clock", "clock");
    optional = table.find("optional");
    standDown = table.find("stand down", "stood down");
    scene = table.find("scene", "scene minutes");
    table.warnOfUnusedColumns(-1);
  }

  /**
   * Reads the table. A type that it names only in roles that do not transport becomes that of first
   * responders, unless a priority names it among its vehicles.
   */
  public static void read(Table table, Scenario scenario) {
    table.forEach(new ResponseTable(table, scenario)::add);
    Set<VehicleType> responding = new HashSet<>();
    Set<VehicleType> transporting = new HashSet<>();
    for (Role role : ResponsePlans.allRoles(scenario)) {
      (role.isTransports() ? transporting : responding).addAll(role.getVehicleTypes());
    }
    scenario.getPriorities().forEach(each -> transporting.addAll(each.getVehicleTypes()));
    responding.removeAll(transporting);
    for (VehicleType type : responding) {
      type.setTransports(false);
      type.setBreaks(false);
    }
  }

  private void add(Row row) {
    Role role = ScenarioFactory.eINSTANCE.createRole();
    role.setTransports(row.flag(transports));
    role.setName(
        CellParser.isFilled(row, name) ? row.text(name.getAsInt()) : ResponsePlans.label(role));
    for (String type : CellParser.names(row, vehicles)) {
      role.getVehicleTypes().add(VehicleTable.typeInFleet(type, row, vehicles, scenario));
    }
    if (CellParser.isFilled(row, chance)) {
      role.setChance(CellParser.probability(row, chance.getAsInt()));
    }
    role.setStopsClock(CellParser.flag(row, stopsClock, role.isTransports()));
    role.setOptional(CellParser.flag(row, optional, false));
    if (CellParser.isFilled(row, standDown)) {
      role.setStandDown(CellParser.probability(row, standDown.getAsInt()));
    }
    if (CellParser.isFilled(row, scene)) {
      role.setScene(CellParser.duration(row, scene.getAsInt()));
    }
    for (Priority each : prioritiesOf(row)) {
      if (each.getRoles().stream()
          .anyMatch(other -> other.getName().equalsIgnoreCase(role.getName()))) {
        throw row.refusal(
            Text.format(
                "the %s has the role %s already. Remove one row or, to send two such units, give each role its own name.",
                ScenarioParts.describe(each), Text.quote(role.getName())));
      }
      each.getRoles().add(EcoreUtil.copy(role));
    }
  }

  private List<Priority> prioritiesOf(Row row) {
    String text = row.requireText(priority);
    List<Integer> matches = priorities.matches(text);
    if (matches.size() == 1) {
      return List.of(scenario.getPriorities().get(matches.getFirst()));
    }
    if (matches.isEmpty() && text.matches("(?i)all|any|\\*")) {
      return scenario.getPriorities();
    }
    String names =
        scenario.getPriorities().stream()
            .map(each -> Text.quote(ScenarioParts.label(each)))
            .collect(Collectors.joining(", "));
    throw row.wrong(priority, "the name of a priority (" + names + "), or \"all\"");
  }
}
