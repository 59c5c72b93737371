package org.ambit.importer.demand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;
import org.ambit.importer.geo.PlaceColumns;
import org.ambit.importer.geo.PlaceReference;
import org.ambit.importer.geo.PlaceResolver;
import org.ambit.importer.geo.ShapeReader;
import org.ambit.importer.geo.Subject;
import org.ambit.importer.table.Row;
import org.ambit.importer.table.Table;
import org.ambit.network.Location;
import org.ambit.network.Surface;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;

/**
 * Rewrites demand as a plain table of points, so that a scenario needs neither the layer nor its
 * mapping.
 */
public final class DemandPoints {
  /** Polygons are spread over a grid with about this many points in all. */
  private static final int GRID_POINTS = 4000;

  private static final int MOST_TRIED = 250_000;

  private final Table table;
  private final PlaceResolver resolver;
  private final Predicate<Location> inside;
  private final int[] weights;
  private final int[] kept;
  private final List<List<String>> rows = new ArrayList<>();
  private double total;
  private double outside;

  /**
   * Prepares to read a table.
   *
   * @param weightColumns none if all rows weigh the same
   * @param otherColumns the columns that are copied unchanged, such as the zone
   */
  public DemandPoints(
      Table table,
      List<String> weightColumns,
      List<String> otherColumns,
      PlaceResolver resolver,
      Predicate<Location> inside) {
    this.table = table;
    this.resolver = resolver;
    this.inside = inside;
    weights = weightColumns.stream().mapToInt(table::named).distinct().toArray();
    kept = otherColumns.stream().mapToInt(table::named).toArray();
  }

  /** The new table, header first. Without weight columns it gets one called "weight". */
  public List<List<String>> read(List<String> notes) {
    Optional<ShapeReader> polygons = ShapeReader.of(table, 2, resolver.system());
    if (polygons.isPresent()) {
      spread(polygons.get());
      notes.add(
          "Each polygon's weight was spread evenly over its points of a grid, "
              + Text.count(rows.size(), "point")
              + " in all.");
    } else {
      PlaceColumns placeColumns = resolver.columnsOf(table);
      table.forEach(row -> add(row, List.of(placeColumns.read(row, "the point"))));
    }
    if (outside > 0) {
      notes.add(
          Text.format(
              "%.2f%% of the demand lies outside the boundary, and was left out.",
              100 * outside / total));
    }
    if (total > 0 && outside == total) {
      throw new InputException(
          table.file(),
          "all demand lies outside the boundary. Check that both are of the same region.");
    }
    Stream<String> names =
        IntStream.concat(Arrays.stream(weights), Arrays.stream(kept)).mapToObj(table.header()::get);
    rows.addFirst(
        Stream.of(
                resolver.header().stream(),
                weights.length == 0 ? Stream.of("weight") : Stream.<String>empty(),
                names)
            .flatMap(each -> each)
            .toList());
    return rows;
  }

  /**
   * Divides a row's weights equally among its points. The shares of points outside the boundary are
   * dropped. Those of points that the travel model cannot reach go to the others.
   */
  private void add(Row row, List<? extends PlaceReference> references) {
    double[] own =
        weights.length == 0
            ? new double[] {1}
            : Arrays.stream(weights).mapToDouble(row::share).toArray();
    List<? extends PlaceReference> within =
        references.stream()
            .filter(
                reference ->
                    !(reference instanceof PlaceReference.At at) || inside.test(at.location()))
            .toList();
    total += own[0];
    outside += own[0] * (references.size() - within.size()) / references.size();
    if (within.isEmpty() || Arrays.stream(own).sum() == 0) {
      return;
    }
    List<? extends PlaceReference> reached = within.stream().filter(resolver::reaches).toList();
    if (reached.isEmpty()) {
      resolver.check(within.getFirst());
    }
    double share = (double) within.size() / references.size() / reached.size();
    for (PlaceReference reference : reached) {
      rows.add(
          Stream.of(
                  resolver.cells(reference).stream(),
                  Arrays.stream(own).mapToObj(weight -> Text.plain(weight * share)),
                  Arrays.stream(kept).mapToObj(row::text))
              .flatMap(each -> each)
              .toList());
    }
  }

  private void spread(ShapeReader shapes) {
    Map<Row, Geometry> polygons = new LinkedHashMap<>();
    table.forEach(row -> polygons.put(row, GeometryFixer.fix(shapes.read(row))));
    double meanLatitude =
        polygons.values().stream()
            .filter(shape -> !shape.isEmpty())
            .mapToDouble(shape -> shape.getCoordinate().y)
            .average()
            .orElse(0);
    // Away from the equator a degree of longitude is shorter, so square cells need more of them.
    double narrowing =
        resolver.system().surface() == Surface.PLANE
            ? 1
            : StrictMath.cos(Math.toRadians(meanLatitude));
    double area = polygons.values().stream().mapToDouble(Geometry::getArea).sum();
    double step = Math.sqrt(area * narrowing / GRID_POINTS);
    polygons.forEach(
        (row, polygon) -> table.attempt(() -> addPolygon(row, polygon, step / narrowing, step)));
  }

  private void addPolygon(Row row, Geometry polygon, double cellWidth, double cellHeight) {
    if (polygon.isEmpty()) {
      throw row.refusal("it has no area. Give it a shape, or remove it.");
    }
    Subject subject = new Subject(row.position(), "the polygon");
    List<PlaceReference> references = new ArrayList<>();
    for (Point point : grid(polygon, cellWidth, cellHeight)) {
      references.add(new PlaceReference.At(subject, new Location(point.getX(), point.getY())));
    }
    add(row, references);
  }

  /**
   * The centres of the grid's cells that lie in a polygon. If there are none, or too many cells to
   * try, one point inside the polygon stands for it.
   */
  private static List<Point> grid(Geometry polygon, double width, double height) {
    Envelope bounds = polygon.getEnvelopeInternal();
    PreparedGeometry prepared = PreparedGeometryFactory.prepare(polygon);
    List<Point> points = new ArrayList<>();
    if ((bounds.getWidth() / width + 1) * (bounds.getHeight() / height + 1) <= MOST_TRIED) {
      for (long row = (long) Math.floor(bounds.getMinY() / height);
          (row + 0.5) * height < bounds.getMaxY();
          row++) {
        for (long column = (long) Math.floor(bounds.getMinX() / width);
            (column + 0.5) * width < bounds.getMaxX();
            column++) {
          Coordinate centre = new Coordinate((column + 0.5) * width, (row + 0.5) * height);
          Point point = polygon.getFactory().createPoint(centre);
          if (prepared.intersects(point)) {
            points.add(point);
          }
        }
      }
    }
    return points.isEmpty() ? List.of(polygon.getInteriorPoint()) : points;
  }
}
