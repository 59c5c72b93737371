package org.ambit.importer.geo;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ambit.foundation.Text;
import org.ambit.importer.table.Row;
import org.ambit.importer.table.Table;
import org.ambit.network.Location;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Reads the shapes of a table: a layer's own, or those in a column of well-known text. */
public final class ShapeReader {
  private static final Pattern WKT =
      Pattern.compile("(?i)(?:SRID=\\d+;)?((?:multi)?(?:point|linestring|polygon) *[zm]* *\\(.*)");

  private final OptionalInt column;
  private final CoordinateSystem system;

  private ShapeReader(OptionalInt column, CoordinateSystem system) {
    this.column = column;
    this.system = system;
  }

  /**
   * Returns a reader if the table has shapes of this dimension, which is 1 for lines and 2 for
   * polygons.
   */
  public static Optional<ShapeReader> of(Table table, int dimension, CoordinateSystem system) {
    if (table.isLayer()) {
      boolean hasSuch =
          table.sample().stream()
              .map(Row::shape)
              .anyMatch(shape -> !shape.isEmpty() && shape.getDimension() == dimension);
      return hasSuch ? Optional.of(new ShapeReader(OptionalInt.empty(), system)) : Optional.empty();
    }
    String word = dimension == 1 ? "linestring" : "polygon";
    OptionalInt column =
        table.findHolding(
            "shape", cell -> WKT.matcher(cell).matches() && Text.lower(cell).contains(word));
    return column.isPresent() ? Optional.of(new ShapeReader(column, system)) : Optional.empty();
  }

  /** The row's shape on the system's surface. It may be empty. */
  public Geometry read(Row row) {
    Geometry shape = column.isPresent() ? parse(row, column.getAsInt()) : row.shape().copy();
    Subject subject = new Subject(row.position(), "a point");
    for (Coordinate point : shape.getCoordinates()) {
      Location at = system.locate(subject, point.x, point.y, column.isEmpty());
      point.setX(at.x());
      point.setY(at.y());
    }
    shape.geometryChanged();
    return shape;
  }

  private static Geometry parse(Row row, int column) {
    Matcher text = WKT.matcher(row.text(column));
    try {
      Geometry shape =
          new WKTReader()
              .read(text.matches() ? text.group(1) : row.isMissing(column) ? "POINT EMPTY" : "?");
      if (Stream.of(shape.getCoordinates()).allMatch(Coordinate::isValid)) {
        return shape;
      }
    } catch (ParseException | IllegalArgumentException e) {
      throw row.wrong(column, "a whole LINESTRING or POLYGON");
    }
    throw row.wrong(column, "coordinates that are numbers");
  }
}
