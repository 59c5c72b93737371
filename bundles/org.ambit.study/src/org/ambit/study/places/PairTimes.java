package org.ambit.study.places;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.Progress;
import org.ambit.foundation.Text;
import org.ambit.foundation.files.Cache;
import org.ambit.foundation.files.CsvOutput;
import org.ambit.importer.geo.CoordinateSystem;
import org.ambit.importer.geo.PlaceColumns;
import org.ambit.importer.geo.PlaceReference;
import org.ambit.importer.roads.RoadImporter;
import org.ambit.importer.table.Table;
import org.ambit.importer.ways.ImportedRoads;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.network.Pace;
import org.ambit.network.road.RoadNetwork;
import org.ambit.network.road.RoadPoint;
import org.ambit.network.road.Router;

/** Driving times for a table of origins and destinations. */
public final class PairTimes {
  private static final List<String> COORDINATES =
      List.of("from_lon", "from_lat", "to_lon", "to_lat");

  private PairTimes() {}

  /**
   * The table with a header and a last column {@code minutes}, which replaces any that it had.
   *
   * @param kmh one speed for every road and off-road leg; if empty, siren speeds
   */
  public static List<List<String>> compute(
      Path roadFile,
      Path pairs,
      OptionalDouble kmh,
      double maxOffRoadKm,
      Diagnostics diagnostics,
      Progress progress) {
    Table table = Table.open(pairs, diagnostics);
    PlaceColumns origins = PlaceColumns.coordinates(table, "from_", CoordinateSystem.DEGREES);
    PlaceColumns destinations = PlaceColumns.coordinates(table, "to_", CoordinateSystem.DEGREES);
    RoadNetwork roads =
        RoadImporter.read(roadFile, new ImportedRoads.Options(), diagnostics, progress).network();
    CheckedSnapper snapper = new CheckedSnapper(roads, maxOffRoadKm);
    double offRoadKmh = kmh.orElse(ScenarioFactory.eINSTANCE.createRoadTravel().getOffRoadKmh());
    Router router =
        new Router(
            roads,
            arc -> kmh.orElse(roads.kmh(arc, Pace.SIREN)),
            offRoadKmh,
            Cache.ofUser(),
            progress);

    int replaced = table.find("minutes").orElse(-1);
    Set<Integer> numeric =
        COORDINATES.stream()
            .flatMap(name -> table.find(name).stream().boxed())
            .collect(Collectors.toSet());
    List<List<String>> rows = new ArrayList<>();
    rows.add(with(table, replaced, table.header()::get, "minutes"));
    table.forEach(
        row -> {
          RoadPoint from = snapper.call((PlaceReference.At) origins.read(row, "the origin"));
          RoadPoint to =
              snapper.call((PlaceReference.At) destinations.read(row, "the destination"));
          rows.add(
              with(
                  table,
                  replaced,
                  column ->
                      numeric.contains(column) ? Text.plain(row.number(column)) : row.text(column),
                  CsvOutput.minutes(router.minutes(from, to))));
        });
    diagnostics.requireNoErrors();
    return rows;
  }

  private static List<String> with(
      Table table, int replaced, IntFunction<String> cell, String last) {
    return Stream.concat(
            IntStream.range(0, table.header().size())
                .filter(column -> column != replaced)
                .mapToObj(cell),
            Stream.of(last))
        .toList();
  }
}
