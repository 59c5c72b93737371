package org.ambit.importer.operations;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.ambit.foundation.Text;
import org.ambit.importer.table.CellParser;
import org.ambit.importer.table.Row;
import org.ambit.importer.table.Table;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.VehicleType;

/** Describes the types of a scenario's fleet, from a table with a row for each type. */
public final class VehicleTable {
  private VehicleTable() {}

  public static void read(Table table, Scenario scenario) {
    int name = table.find("type", "name", "vehicle type", "vehicle").orElse(table.firstColumn());
    OptionalInt transports = table.find("transports", "transport");
    OptionalInt speed = table.find("speed", "speed factor");
    OptionalInt turnout = table.find("turnout", "turnout minutes");
    OptionalInt overhead = table.find("trip overhead", "trip overhead minutes");
    OptionalInt noise = table.find("travel noise");
    OptionalInt breaks = table.find("breaks");
    table.warnOfUnusedColumns(name);
    Set<VehicleType> seen = new HashSet<>();
    table.forEach(
        row -> {
          VehicleType type = typeInFleet(row.requireText(name), row, name, scenario);
          if (!seen.add(type)) {
            throw row.refusal(
                "the type " + Text.quote(type.getName()) + " has a row already. Remove one.");
          }
          type.setTransports(CellParser.flag(row, transports, type.isTransports()));
          type.setBreaks(CellParser.flag(row, breaks, type.isTransports()));
          if (CellParser.isFilled(row, speed)) {
            type.setSpeed(CellParser.factor(row, speed.getAsInt()));
          }
          if (CellParser.isFilled(row, turnout)) {
            type.setTurnout(CellParser.duration(row, turnout.getAsInt()));
          }
          if (CellParser.isFilled(row, noise)) {
            type.setTravelNoise(row.amount(noise.getAsInt()));
          }
          if (CellParser.isFilled(row, overhead)) {
            type.setTripOverheadMinutes(row.amount(overhead.getAsInt()));
          }
        });
  }

  /** Finds a type that some unit has, or refuses the cell that names it. */
  static VehicleType typeInFleet(String name, Row row, int column, Scenario scenario) {
    List<VehicleType> used =
        scenario.getVehicleTypes().stream()
            .filter(type -> scenario.getAmbulances().stream().anyMatch(u -> u.getType() == type))
            .toList();
    for (VehicleType type : used) {
      if (name.equalsIgnoreCase(type.getName())) {
        return type;
      }
    }
    String known =
        used.stream().map(type -> Text.quote(type.getName())).collect(Collectors.joining(", "));
    throw row.refusal(
        column,
        Text.format(
            "no unit has the type %s. %s it in the fleet table's column \"type\".",
            Text.quote(name), used.isEmpty() ? "Give" : "Choose from " + known + ", or give"));
  }
}
