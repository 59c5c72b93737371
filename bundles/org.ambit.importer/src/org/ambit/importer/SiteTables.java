package org.ambit.importer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import org.ambit.foundation.Text;
import org.ambit.importer.table.Row;
import org.ambit.importer.table.Table;
import org.ambit.model.Scenarios;
import org.ambit.model.scenario.Hospital;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.model.scenario.Site;
import org.ambit.model.scenario.Station;

/** Adds the rows of station and hospital tables to a scenario. */
public final class SiteTables {
  private final Scenario scenario;
  private final Gazetteer gazetteer;
  private final Map<Site, Spot> spots = new HashMap<>();
  private final Names stationIds = new Names();

  public SiteTables(Scenario scenario, Gazetteer gazetteer) {
    this.scenario = scenario;
    this.gazetteer = gazetteer;
  }

  /** For each site read, its spot, which names the file and row. */
  public Map<Site, Spot> spots() {
    return spots;
  }

  /** The stations by their place or id column, which a fleet may use in place of their names. */
  Names stationIds() {
    return stationIds;
  }

  /** Says whether every row could be read. */
  public boolean readStations(Table table) {
    OptionalInt capacity = table.find("capacity");
    OptionalInt id = table.find("id", "station id", "index", "number");
    return read(
        table,
        "Station",
        scenario.getStations(),
        row -> {
          Station station = ScenarioFactory.eINSTANCE.createStation();
          if (capacity.isPresent() && !row.isMissing(capacity.getAsInt())) {
            station.setCapacity(row.count(capacity.getAsInt()));
          }
          id.ifPresent(column -> stationIds.add(row.text(column), scenario.getStations().size()));
          return station;
        });
  }

  /** Says whether every row could be read. */
  public boolean readHospitals(Table table) {
    OptionalInt share = table.find("share");
    OptionalInt handover = table.find("handover", "handover minutes");
    return read(
        table,
        "Hospital",
        scenario.getHospitals(),
        row -> {
          Hospital hospital = ScenarioFactory.eINSTANCE.createHospital();
          share.ifPresent(column -> hospital.setShare(row.share(column)));
          if (Cells.isFilled(row, handover)) {
            hospital.setHandover(Cells.duration(row, handover.getAsInt()));
          }
          return hospital;
        });
  }

  private <T extends Site> boolean read(
      Table table, String kind, List<T> sites, Function<Row, T> create) {
    SpotColumns columns = gazetteer.columnsOf(table);
    int nameColumn = nameColumn(table, kind);
    return table.forEach(
        row -> {
          String given = nameColumn < 0 ? "" : row.text(nameColumn);
          Spot spot =
              columns.read(row, given.isEmpty() ? "the " + Text.lower(kind) : Text.quote(given));
          T site = create.apply(row);
          String name = given;
          if (spot instanceof Spot.At && gazetteer.header().equals(List.of("place"))) {
            spot = new Spot.Id(spot.subject(), gazetteer.cells(spot).getFirst());
          }
          if (spot instanceof Spot.Id id) {
            site.setPlace(id.place());
            name = given.isEmpty() ? id.place() : given;
            if (site instanceof Station) {
              stationIds.add(id.place(), sites.size());
            }
          } else if (spot instanceof Spot.At at) {
            site.setX(at.location().x());
            site.setY(at.location().y());
          }
          spots.put(
              Scenarios.add(sites, site, name.isEmpty() ? kind + " " + (sites.size() + 1) : name),
              spot);
        });
  }

  /** -1 if there is none. */
  private static int nameColumn(Table table, String kind) {
    OptionalInt named = table.find("name", kind + " name");
    if (named.isPresent() || table.isGiven("name")) {
      return named.orElse(-1);
    }
    int column =
        table
            .findContaining("name")
            .orElse(table.called(kind, "label", "id", kind + " id").orElse(textColumn(table)));
    return column < 0 ? column : table.assume("name", column);
  }

  /** The first column, if it holds words rather than numbers or coordinates; else -1. */
  private static int textColumn(Table table) {
    return table.firstRow().text(table.firstColumn()).matches("(?i)(?!point *\\().*\\p{L}.*")
            && !table.firstRow().isNumber(table.firstColumn())
        ? table.firstColumn()
        : -1;
  }
}
