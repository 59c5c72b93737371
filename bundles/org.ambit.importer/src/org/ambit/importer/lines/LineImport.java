package org.ambit.importer.lines;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToIntBiFunction;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Progress;
import org.ambit.foundation.Text;
import org.ambit.importer.geo.CoordinateSystem;
import org.ambit.importer.geo.PlaceColumns;
import org.ambit.importer.geo.PlaceReference;
import org.ambit.importer.geo.ShapeReader;
import org.ambit.importer.table.NameIndex;
import org.ambit.importer.table.Row;
import org.ambit.importer.table.Table;
import org.ambit.importer.ways.ImportedRoads;
import org.ambit.importer.ways.WayRules;
import org.ambit.network.Location;
import org.ambit.network.Surface;
import org.ambit.network.road.Road;
import org.ambit.network.road.RoadNetworkBuilder;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.LineString;

/** Imports a layer of lines, or a table of edges with one of nodes. */
public final class LineImport {
  private final Table table;
  private final ImportedRoads.Options options;
  private final CoordinateSystem system;
  private final Diagnostics diagnostics;
  private final Progress progress;
  private final WayRules rules = new WayRules();
  private final RoadNetworkBuilder builder;
  private int ways;

  private LineImport(
      Table table, ImportedRoads.Options options, Diagnostics diagnostics, Progress progress) {
    this.table = table;
    this.options = options;
    this.diagnostics = diagnostics;
    this.progress = progress;
    system = CoordinateSystem.of(options.crs(), true);
    builder = new RoadNetworkBuilder("Roads from " + table.file().getFileName());
  }

  public static ImportedRoads read(
      Path file, ImportedRoads.Options options, Diagnostics diagnostics, Progress progress) {
    Diagnostics own = new Diagnostics();
    LineImport reader =
        new LineImport(options.mapping().open("roads", file, own), options, own, progress);
    Optional<ShapeReader> shapes = ShapeReader.of(reader.table, 1, reader.system);
    shapes.ifPresentOrElse(reader::readLines, reader::readEdges);
    own.requireNoErrors();
    own.warnings().forEach(diagnostics::warning);
    return new ImportedRoads(
        reader.builder.build(), Optional.of(reader.rules.reading(reader.ways, 0, 0)));
  }

  private void readLines(ShapeReader shapes) {
    RoadColumns columns = new RoadColumns(table);
    List<LineSplitter.Way> lines = new ArrayList<>();
    table.forEach(
        row -> {
          progress.checkCancelled();
          List<List<Location>> drawn = linesIn(shapes.read(row));
          Optional<Road> road =
              drawn.isEmpty()
                  ? rules.leaveOut("no line, or one of no length")
                  : rules.read(columns.tags(row, false));
          if (road.isPresent()) {
            ways++;
            drawn.forEach(points -> lines.add(new LineSplitter.Way(points, road.get())));
          }
        });
    columns.report(false, false, diagnostics);
    LineSplitter.addEdges(lines, builder);
  }

  /** The points of each line in a shape, without the lines that have no length. */
  private static List<List<Location>> linesIn(Geometry shape) {
    List<List<Location>> lines = new ArrayList<>();
    GeometryFilter collect =
        part -> {
          if (part instanceof LineString line) {
            lines.add(distinctPoints(line));
          }
        };
    shape.apply(collect);
    lines.removeIf(points -> points.size() < 2);
    return lines;
  }

  private static List<Location> distinctPoints(LineString line) {
    List<Location> points = new ArrayList<>();
    for (Coordinate point : line.getCoordinates()) {
      Location at = new Location(point.x, point.y);
      if (points.isEmpty() || LineSplitter.id(points.getLast()) != LineSplitter.id(at)) {
        points.add(at);
      }
    }
    return points;
  }

  private void readEdges() {
    OptionalInt from =
        table.find("from", "u", "source", "from node", "from node id", "from index", "start node");
    OptionalInt to =
        table.find("to", "v", "target", "to node", "to node id", "to index", "end node");
    if (from.isEmpty() || to.isEmpty() || table.isLayer()) {
      throw ImportedRoads.notRoads(table.file());
    }
    NameIndex ids = new NameIndex();
    List<Location> nodes = readNodes(ids);
    ToIntBiFunction<Row, OptionalInt> node =
        (row, column) ->
            ids.matches(row.requireText(column.getAsInt())).stream()
                .findFirst()
                .orElseThrow(() -> row.wrong(column.getAsInt(), "the id of a node"));
    Set<List<Integer>> pairs = new HashSet<>();
    table.forEach(row -> pairs.add(List.of(node.applyAsInt(row, from), node.applyAsInt(row, to))));
    diagnostics.requireNoErrors();
    // A table that lists most roads in both directions means each row as one direction.
    boolean directed =
        2 * pairs.stream().filter(pair -> pairs.contains(pair.reversed())).count() > pairs.size();
    RoadColumns columns = new RoadColumns(table);
    OptionalInt minutes = table.find("minutes", "travel minutes");
    OptionalInt seconds = table.find("seconds", "travel seconds");
    OptionalInt length = table.find("metres", "meters", "length m", "length");
    EdgeMeasures measures = new EdgeMeasures(minutes, seconds, length);
    table.forEach(
        row -> {
          int tail = node.applyAsInt(row, from);
          int head = node.applyAsInt(row, to);
          List<Location> ends = List.of(nodes.get(tail), nodes.get(head));
          Optional<Road> road = rules.read(columns.tags(row, directed));
          if (road.isPresent()) {
            ways++;
            builder.add(tail, head, ends, measures.straightened(road.get(), row, ends));
          }
        });
    columns.report(directed, measures.isTimed(), diagnostics);
  }

  /** The columns of a table of edges that give each edge's driving time or its true length. */
  private record EdgeMeasures(OptionalInt minutes, OptionalInt seconds, OptionalInt length) {
    boolean isTimed() {
      return minutes.isPresent() || seconds.isPresent();
    }

    /**
     * The network measures an edge by its shape, which here is a straight line. This changes the
     * road's speeds so that driving that line takes as long as the real road does.
     */
    Road straightened(Road road, Row row, List<Location> ends) {
      double straightMetres = Math.max(0.01, Surface.GLOBE.metres(ends.getFirst(), ends.getLast()));
      DoubleUnaryOperator change = kmh -> normalKmh(kmh, row, straightMetres);
      return new Road(
          road.roadClass(),
          road.traits(),
          changed(road.forward(), change),
          changed(road.backward(), change));
    }

    private double normalKmh(double kmh, Row row, double straightMetres) {
      if (isTimed()) {
        double driveMinutes =
            minutes.isPresent()
                ? row.amount(minutes.getAsInt())
                : row.amount(seconds.getAsInt()) / 60;
        return 0.06 * straightMetres / Math.max(1e-4, driveMinutes);
      }
      if (length.isEmpty()) {
        return kmh;
      }
      double trueMetres = metres(row, length.getAsInt(), straightMetres);
      return kmh * straightMetres / Math.max(straightMetres, trueMetres);
    }
  }

  private static double metres(Row row, int column, double straight) {
    if (row.amount(column) < 0.7 * straight - 20) {
      throw row.wrong(
          column,
          "metres, at least the "
              + Math.round(straight)
              + " between its nodes; or ignore the column with --column roads.metres=");
    }
    return row.amount(column);
  }

  private static Road.Speeds changed(Road.Speeds speeds, DoubleUnaryOperator change) {
    if (speeds.equals(Road.Speeds.CLOSED)) {
      return speeds;
    }
    double kmh = Math.clamp(change.applyAsDouble(speeds.normalKmh()), 0.01, 1000);
    return new Road.Speeds(kmh * speeds.sirenKmh() / speeds.normalKmh(), kmh);
  }

  private List<Location> readNodes(NameIndex ids) {
    String name = String.valueOf(table.file().getFileName());
    Path file =
        options.nodes() instanceof Path given
            ? given
            : table.file().resolveSibling(name.replaceFirst("(?i)edge|arc|link", "node"));
    if (options.nodes() == null && (file.equals(table.file()) || !Files.exists(file))) {
      throw new InputException(
          table.file(), "a table of edges needs one of nodes. Give it with --nodes FILE.");
    }
    Table nodes = options.mapping().open("nodes", file, diagnostics);
    int id = nodes.find("id", "osmid", "node", "node id", "index").orElse(nodes.firstColumn());
    PlaceColumns placeColumns = PlaceColumns.coordinates(nodes, "", system);
    List<Location> locations = new ArrayList<>();
    nodes.forEach(
        row -> {
          if (ids.contains(row.requireText(id))) {
            throw row.refusal(
                "the node " + Text.quote(row.text(id)) + " has a row already. Remove one.");
          }
          locations.add(((PlaceReference.At) placeColumns.read(row, "the node")).location());
          ids.add(row.text(id), locations.size() - 1);
        });
    diagnostics.requireNoErrors();
    return locations;
  }
}
