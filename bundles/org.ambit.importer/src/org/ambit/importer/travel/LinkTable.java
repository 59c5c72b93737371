package org.ambit.importer.travel;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.Text;
import org.ambit.importer.geo.CoordinateSystem;
import org.ambit.importer.geo.PlaceColumns;
import org.ambit.importer.geo.PlaceReference;
import org.ambit.importer.table.CellParser;
import org.ambit.importer.table.Row;
import org.ambit.importer.table.Table;
import org.ambit.network.Location;
import org.ambit.network.Pace;
import org.ambit.network.Surface;
import org.ambit.network.road.RoadNetwork;
import org.ambit.network.road.RoadPoint;
import org.ambit.network.road.Snapper;

/** Reads a table of speeds on single links, each found by a point on it. */
public final class LinkTable {
  private static final double MOST_METRES_AWAY = 50;
  private static final double SLOWEST = 0.01;
  private static final double FASTEST = 20;

  private LinkTable() {}

  /**
   * Gives the factor on the speeds of each arc that the table names. A speed in km/h is that of
   * traffic, which the siren speed follows in proportion.
   */
  public static Map<Integer, Double> read(
      Path file, RoadNetwork roads, CoordinateSystem system, Diagnostics diagnostics) {
    Table table = Table.open(file, diagnostics);
    PlaceColumns placeColumns = PlaceColumns.coordinates(table, "", system);
    OptionalInt heading = table.find("heading", "bearing");
    OptionalInt kmh = table.find("kmh", "speed kmh");
    int speed =
        kmh.orElseGet(
            () ->
                table
                    .find("factor", "speed factor")
                    .orElseThrow(() -> table.lacks("a column \"kmh\" or \"factor\"")));
    Snapper snapper = new Snapper(roads);
    Map<Integer, List<Double>> factors = new HashMap<>();
    table.forEach(
        row -> {
          RoadPoint point =
              snapper.call(((PlaceReference.At) placeColumns.read(row, "the link")).location());
          if (point.offRoadMetres() > MOST_METRES_AWAY) {
            throw row.refusal(
                Text.format(
                    "the point is %,.0f m from the nearest road. Give a point on the link, with longitude and latitude the right way round.",
                    point.offRoadMetres()));
          }
          for (int arc : arcs(roads, point, row, heading)) {
            double factor = row.share(speed) / (kmh.isPresent() ? roads.kmh(arc, Pace.NORMAL) : 1);
            if (factor < SLOWEST || factor > FASTEST) {
              throw row.wrong(speed, "a speed from a hundredth to 20 times the road's own");
            }
            factors.computeIfAbsent(arc, any -> new ArrayList<>()).add(factor);
          }
        });
    long shared = factors.values().stream().filter(values -> values.size() > 1).count();
    if (shared > 0) {
      diagnostics.warning(
          file,
          "several rows fall on "
              + Text.count(shared, "link")
              + ", for which the mean of their driving times is used.");
    }
    Map<Integer, Double> means = new HashMap<>();
    factors.forEach(
        (arc, values) ->
            means.put(arc, values.size() / values.stream().mapToDouble(value -> 1 / value).sum()));
    return means;
  }

  /**
   * The arcs that a row applies to. These are all open directions of the edge, or only the one that
   * fits the row's heading, in degrees from north.
   */
  private static int[] arcs(RoadNetwork roads, RoadPoint point, Row row, OptionalInt heading) {
    IntStream open = IntStream.of(2 * point.edge(), 2 * point.edge() + 1).filter(roads::isOpen);
    if (!CellParser.isFilled(row, heading)) {
      return open.toArray();
    }
    double radians = Math.toRadians(row.number(heading.getAsInt()));
    Location along = direction(roads, point);
    boolean forward =
        along.x() * StrictMath.sin(radians) + along.y() * StrictMath.cos(radians) >= 0;
    int[] arcs = open.filter(arc -> arc % 2 == 0 == forward).toArray();
    if (arcs.length == 0) {
      throw row.refusal(
          "the nearest road is one-way against this heading. Move the point onto the right carriageway.");
    }
    return arcs;
  }

  /**
   * The direction of an edge at a point, as the metres east and north that its segment there runs.
   */
  private static Location direction(RoadNetwork roads, RoadPoint point) {
    List<Location> shape = roads.shape(point.edge());
    double rest = point.fraction() * roads.metres(point.edge());
    int end = 1;
    for (; end + 1 < shape.size(); end++) {
      rest -= Surface.GLOBE.metres(shape.get(end - 1), shape.get(end));
      if (rest < 0) {
        break;
      }
    }
    return Surface.GLOBE.flatten(shape.get(end), shape.get(end - 1));
  }
}
