package org.ambit.importer.sites;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.ambit.foundation.Text;
import org.ambit.importer.geo.PlaceColumns;
import org.ambit.importer.geo.PlaceReference;
import org.ambit.importer.geo.PlaceResolver;
import org.ambit.importer.table.CellParser;
import org.ambit.importer.table.NameIndex;
import org.ambit.importer.table.Row;
import org.ambit.importer.table.Table;
import org.ambit.model.ScenarioParts;
import org.ambit.model.scenario.Hospital;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.model.scenario.Site;
import org.ambit.model.scenario.Station;
import org.ambit.model.scenario.StationKind;

/** Adds the rows of station and hospital tables to a scenario. */
public final class SiteTables {
  private final Scenario scenario;
  private final PlaceResolver resolver;
  private final Map<Site, PlaceReference> references = new HashMap<>();
  private final NameIndex stationIds = new NameIndex();

  public SiteTables(Scenario scenario, PlaceResolver resolver) {
    this.scenario = scenario;
    this.resolver = resolver;
  }

  /** Where each site that was read is, with the file and the row that it came from. */
  public Map<Site, PlaceReference> references() {
    return references;
  }

  /** The stations by their place or id column, which a fleet may use in place of their names. */
  NameIndex stationIds() {
    return stationIds;
  }

  /** Says whether every row could be read. */
  public boolean readStations(Table table) {
    OptionalInt capacity = table.find("capacity");
    OptionalInt id = table.find("id", "station id", "index", "number");
    OptionalInt kind = kindColumn(table);
    return read(
        table,
        "Station",
        scenario.getStations(),
        row -> {
          Station station = ScenarioFactory.eINSTANCE.createStation();
          if (capacity.isPresent() && !row.isMissing(capacity.getAsInt())) {
            station.setCapacity(row.count(capacity.getAsInt()));
          }
          if (CellParser.isFilled(row, kind)) {
            station.setKind(kind(row, kind.getAsInt()));
          }
          id.ifPresent(column -> stationIds.add(row.text(column), scenario.getStations().size()));
          return station;
        });
  }

  /**
   * The column that tells stations from posts and depots. Agencies' files have columns with these
   * names for other purposes, so the name alone is not enough.
   */
  private static OptionalInt kindColumn(Table table) {
    if (table.isGiven("kind")) {
      return table.find("kind");
    }
    for (String name : List.of("kind", "type", "station type", "site type")) {
      String telling = name.equals("kind") ? "(?i)post|depot" : "(?i)post";
      OptionalInt column = table.called(name);
      if (column.isPresent()
          && table
              .first(
                  row -> Optional.of(row.text(column.getAsInt())).filter(t -> t.matches(telling)))
              .isPresent()) {
        return OptionalInt.of(table.assume("kind", column.getAsInt()));
      }
    }
    return OptionalInt.empty();
  }

  private static StationKind kind(Row row, int column) {
    StationKind kind = StationKind.get(Text.lower(row.text(column)));
    if (kind == null) {
      throw row.wrong(column, "station, post or depot");
    }
    return kind;
  }

  /** Says whether every row could be read. */
  public boolean readHospitals(Table table) {
    OptionalInt bays = table.find("bays", "offload bays", "ambulance bays");
    OptionalInt share = table.find("share");
    OptionalInt handover = table.find("handover", "handover minutes");
    return read(
        table,
        "Hospital",
        scenario.getHospitals(),
        row -> {
          Hospital hospital = ScenarioFactory.eINSTANCE.createHospital();
          share.ifPresent(column -> hospital.setShare(row.share(column)));
          if (CellParser.isFilled(row, handover)) {
            hospital.setHandover(CellParser.duration(row, handover.getAsInt()));
          }
          if (CellParser.isFilled(row, bays)) {
            hospital.setBays(row.count(bays.getAsInt()));
            if (hospital.getBays() == 0) {
              throw row.wrong(bays.getAsInt(), "1 or more, or leave it empty for no limit");
            }
          }
          return hospital;
        });
  }

  private <T extends Site> boolean read(
      Table table, String kind, List<T> sites, Function<Row, T> create) {
    PlaceColumns columns = resolver.columnsOf(table);
    int nameColumn = nameColumn(table, kind);
    return table.forEach(
        row -> {
          String given = nameColumn < 0 ? "" : row.text(nameColumn);
          PlaceReference reference =
              columns.read(row, given.isEmpty() ? "the " + Text.lower(kind) : Text.quote(given));
          T site = create.apply(row);
          String name = given;
          if (reference instanceof PlaceReference.At
              && resolver.header().equals(List.of("place"))) {
            reference =
                new PlaceReference.Id(reference.subject(), resolver.cells(reference).getFirst());
          }
          if (reference instanceof PlaceReference.Id id) {
            site.setPlace(id.place());
            name = given.isEmpty() ? id.place() : given;
            if (site instanceof Station) {
              stationIds.add(id.place(), sites.size());
            }
          } else if (reference instanceof PlaceReference.At at) {
            site.setX(at.location().x());
            site.setY(at.location().y());
          }
          references.put(
              ScenarioParts.add(
                  sites, site, name.isEmpty() ? kind + " " + (sites.size() + 1) : name),
              reference);
        });
  }

  /** The column with the sites' names, or -1 if there is none. */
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
