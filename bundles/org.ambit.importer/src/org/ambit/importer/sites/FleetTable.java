package org.ambit.importer.sites;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.Text;
import org.ambit.importer.table.CellParser;
import org.ambit.importer.table.NameIndex;
import org.ambit.importer.table.Row;
import org.ambit.importer.table.Table;
import org.ambit.model.ScenarioParts;
import org.ambit.model.scenario.Ambulance;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.model.scenario.Station;

/**
 * Adds a fleet to a scenario: a row for each ambulance or, with a count column, for each station.
 */
public final class FleetTable {
  public static final int MOST_AMBULANCES = 5000;

  private FleetTable() {}

  public static void read(
      Table table, Scenario scenario, SiteTables sites, Diagnostics diagnostics) {
    List<Station> stations = scenario.getStations();
    NameIndex names = new NameIndex();
    IntStream.range(0, stations.size()).forEach(i -> names.add(stations.get(i).getName(), i));
    OptionalInt counts = countColumn(table);
    BiConsumer<Row, Ambulance> duties = duties(table, scenario);
    OptionalInt named = table.find("station");
    int homeColumn =
        named.orElse(
            counts.orElse(-1) == table.lastColumn() ? table.firstColumn() : table.lastColumn());
    if (named.isEmpty()) {
      table.requireHeader(
          homeColumn, cell -> names.contains(cell) || sites.stationIds().contains(cell));
    }
    int nameColumn =
        table
            .find("ambulance", "name", "unit", "vehicle", "call sign", "id")
            .orElse(table.firstColumn());
    table.forEach(
        row -> {
          String home = row.requireText(homeColumn);
          List<Integer> matches = (names.contains(home) ? names : sites.stationIds()).matches(home);
          if (matches.isEmpty()) {
            throw row.refusal(
                "there is no station "
                    + Text.quote(home)
                    + ". Use a name from the stations table, such as "
                    + Text.quote(stations.getFirst().getName())
                    + ".");
          }
          if (matches.stream()
                  .map(stations::get)
                  .map(s -> s.getPlace() + " " + s.getX() + " " + s.getY())
                  .distinct()
                  .count()
              > 1) {
            throw row.refusal(
                matches.size()
                    + " stations are called "
                    + Text.quote(home)
                    + ". Give each its own name.");
          }
          int count = counts.isPresent() ? row.count(counts.getAsInt()) : 1;
          if (count > MOST_AMBULANCES - scenario.getAmbulances().size()) {
            throw row.refusal(
                "this brings the fleet above "
                    + Text.count(MOST_AMBULANCES, "ambulance")
                    + ". Is this the right file?");
          }
          String name = counts.isPresent() || nameColumn == homeColumn ? "" : row.text(nameColumn);
          for (int i = 0; i < count; i++) {
            String own =
                name.isEmpty() ? "Ambulance " + (scenario.getAmbulances().size() + 1) : name;
            duties.accept(
                row, ScenarioParts.addAmbulance(scenario, own, stations.get(matches.getFirst())));
          }
        });
  }

  /** Gives an ambulance the type and the shift that its row names. */
  private static BiConsumer<Row, Ambulance> duties(Table table, Scenario scenario) {
    ScenarioFactory factory = ScenarioFactory.eINSTANCE;
    OptionalInt type = table.find("type", "vehicle type");
    Function<Row, Optional<String>> hours = CellParser.hours(table, "hours", "shift");
    return (row, ambulance) -> {
      if (CellParser.isFilled(row, type)) {
        ambulance.setType(
            CellParser.named(
                scenario.getVehicleTypes(), row.text(type.getAsInt()), factory::createVehicleType));
      }
      hours
          .apply(row)
          .ifPresent(
              text -> {
                ambulance.setShift(
                    CellParser.named(scenario.getShifts(), text, factory::createShift));
                ambulance.getShift().setHours(text);
              });
    };
  }

  /**
   * Finds the column that gives the number of ambulances in each row, if there is one. A column
   * such as "ambulances" could also hold names, so it counts only if it is not the first and starts
   * with a number.
   */
  private static OptionalInt countColumn(Table table) {
    OptionalInt plural = table.find("ambulances", "vehicles", "units");
    boolean counts =
        plural.isPresent()
            && plural.getAsInt() > table.firstColumn()
            && table.firstRow().isNumber(plural.getAsInt());
    return counts ? plural : table.find("count", "quantity", "number of ambulances");
  }
}
