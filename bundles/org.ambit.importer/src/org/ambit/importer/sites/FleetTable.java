package org.ambit.importer.sites;

import java.util.List;
import java.util.OptionalInt;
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
import org.ambit.model.scenario.Station;

/** Adds a fleet to a scenario: a row for each unit or, with a count column, for each station. */
public final class FleetTable {
  public static final int MOST_AMBULANCES = 5000;

  private final List<Station> stations;
  private final NameIndex names = new NameIndex();
  private final NameIndex ids;

  private FleetTable(Scenario scenario, SiteTables sites) {
    stations = scenario.getStations();
    ids = sites.stationIds();
    IntStream.range(0, stations.size()).forEach(i -> names.add(stations.get(i).getName(), i));
  }

  public static void read(
      Table table, Scenario scenario, SiteTables sites, Diagnostics diagnostics) {
    FleetTable fleet = new FleetTable(scenario, sites);
    OptionalInt counts = countColumn(table);
    DutyColumns duties = new DutyColumns(table, scenario, diagnostics);
    int homeColumn = fleet.homeColumn(table, counts);
    OptionalInt depot = fleet.depotColumn(table, homeColumn, diagnostics);
    int nameColumn =
        table
            .find("ambulance", "name", "unit", "vehicle", "call sign", "id")
            .orElse(table.firstColumn());
    table.forEach(
        row -> {
          Station home = fleet.station(row, homeColumn);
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
            Ambulance unit = ScenarioParts.addAmbulance(scenario, own, home);
            duties.read(row, unit);
            if (CellParser.isFilled(row, depot)) {
              unit.setDepot(fleet.station(row, depot.getAsInt()));
            }
          }
        });
  }

  private boolean isStation(String cell) {
    return names.contains(cell) || ids.contains(cell);
  }

  private int homeColumn(Table table, OptionalInt counts) {
    OptionalInt named =
        table.called("depot").isPresent()
            ? table.find("station", "post", "home")
            : table.find("station");
    if (named.isPresent()) {
      return named.getAsInt();
    }
    int column = counts.orElse(-1) == table.lastColumn() ? table.firstColumn() : table.lastColumn();
    table.requireHeader(column, this::isStation);
    return column;
  }

  /**
   * The column that says where shifts start. One of that name may instead be the home itself, or
   * name an administrative area.
   */
  private OptionalInt depotColumn(Table table, int homeColumn, Diagnostics diagnostics) {
    if (table.isGiven("depot")) {
      return table.find("depot");
    }
    OptionalInt column = table.called("depot");
    if (column.isEmpty() || column.getAsInt() == homeColumn) {
      return OptionalInt.empty();
    }
    if (table.sample().stream().anyMatch(row -> CellParser.isFilled(row, column))
        && table.sample().stream().noneMatch(row -> isStation(row.text(column.getAsInt())))) {
      diagnostics.warning(
          table.file(),
          "the column \"depot\" names no station, so it is not used. To start shifts at depots, add them to the stations table.");
      return OptionalInt.empty();
    }
    return table.find("depot");
  }

  private Station station(Row row, int column) {
    String name = row.requireText(column);
    List<Integer> matches = (names.contains(name) ? names : ids).matches(name);
    if (matches.isEmpty()) {
      throw row.refusal(
          "there is no station "
              + Text.quote(name)
              + ". Use a name from the stations table, such as "
              + Text.quote(stations.getFirst().getName())
              + ".");
    }
    long places =
        matches.stream()
            .map(stations::get)
            .map(each -> each.getPlace() + " " + each.getX() + " " + each.getY())
            .distinct()
            .count();
    if (places > 1) {
      throw row.refusal(
          matches.size()
              + " stations are called "
              + Text.quote(name)
              + ". Give each its own name.");
    }
    return stations.get(matches.getFirst());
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
