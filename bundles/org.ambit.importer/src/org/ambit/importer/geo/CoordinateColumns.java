package org.ambit.importer.geo;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.importer.table.Row;
import org.ambit.importer.table.Table;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/**
 * Finds where a table keeps its coordinates. They may be a layer's shapes, two columns, or one
 * column written as {@code (lat, lon)} or {@code POINT (x y)}.
 */
public final class CoordinateColumns {
  private static final String NUMBER = "([+-]?\\d+(?:\\.\\d+)?)";
  private static final Pattern WKT =
      Pattern.compile(
          "(?i)(?:SRID=\\d+;)?point *z? *\\(* *" + NUMBER + " +" + NUMBER + "(?: +[\\d.-]+)? *\\)");
  private static final Pattern PAIR =
      Pattern.compile("\\(? *" + NUMBER + " *, *" + NUMBER + " *\\)?");

  /** Whatever a column is called, such a cell is not a number with a decimal comma. */
  private static final Pattern CLEAR_PAIR = Pattern.compile("\\(.*,.*\\)|.*\\..*,.*\\..*");

  private static final Pattern FINE_DEGREES = Pattern.compile("-?\\d{1,3}[.,]\\d{3,}");

  private CoordinateColumns() {}

  /**
   * Finds the coordinates, if there are any. A prefix such as "from_" selects the columns from_lon
   * and from_lat.
   */
  public static Optional<PlaceColumns> find(Table table, String prefix, CoordinateSystem system) {
    List<String> given =
        Stream.of("lon", "lat", "x", "y", "point")
            .filter(role -> table.isGiven(prefix + role))
            .toList();
    if (table.isLayer() && given.isEmpty()) {
      return Optional.of((row, name) -> ofShape(row, name, system));
    }
    if (!given.contains("point")) {
      boolean degrees = !given.contains("x") && !given.contains("y");
      Optional<PlaceColumns> named = degrees ? pair(table, prefix, system, true) : Optional.empty();
      named = named.or(() -> pair(table, prefix, system, false));
      if (named.isPresent()) {
        return named;
      }
    }
    if (!prefix.isEmpty()) {
      return Optional.empty();
    }
    OptionalInt both =
        table.findHolding(
            "point",
            cell ->
                WKT.matcher(cell).matches()
                    || PAIR.matcher(cell).matches() && CLEAR_PAIR.matcher(cell).matches());
    return both.isPresent()
        ? Optional.of((row, name) -> fromOneCell(row, name, system, both.getAsInt()))
        : byContent(table, system);
  }

  private static Optional<PlaceColumns> pair(
      Table table, String prefix, CoordinateSystem system, boolean degrees) {
    OptionalInt x =
        degrees
            ? column(table, prefix, "lon", "longitude", "lng", "long")
            : column(table, prefix, "x", "easting", "x coord", "x coordinate", "point x");
    OptionalInt y =
        degrees
            ? column(table, prefix, "lat", "latitude")
            : column(table, prefix, "y", "northing", "y coord", "y coordinate", "point y");
    if (degrees
        && prefix.isEmpty()
        && x.isEmpty()
        && y.isEmpty()
        && table.findContaining("longitude").isPresent()
        && table.findContaining("latitude").isPresent()) {
      x = OptionalInt.of(table.assume("lon", table.findContaining("longitude").getAsInt()));
      y = OptionalInt.of(table.assume("lat", table.findContaining("latitude").getAsInt()));
    }
    return x.isPresent() && y.isPresent()
        ? Optional.of(columns(x.getAsInt(), y.getAsInt(), system, degrees))
        : Optional.empty();
  }

  private static PlaceColumns columns(int x, int y, CoordinateSystem system, boolean degrees) {
    return (row, name) -> reference(row, name, system, row.number(x), row.number(y), degrees);
  }

  private static OptionalInt column(Table table, String prefix, String... names) {
    return table.find(Stream.of(names).map(name -> prefix + name).toArray(String[]::new));
  }

  /**
   * Recognises unnamed coordinates by their values. There must be exactly two columns of degrees
   * that each span less than 3°, and one of them must lie beyond ±90°, so that it can only be the
   * longitude.
   */
  private static Optional<PlaceColumns> byContent(Table table, CoordinateSystem system) {
    Map<Boolean, List<Integer>> beyondPoles = new HashMap<>();
    for (int column :
        IntStream.range(0, table.header().size())
            .filter(each -> table.holds(each, FINE_DEGREES.asMatchPredicate()))
            .toArray()) {
      DoubleSummaryStatistics values =
          table.sample().stream()
              .map(row -> row.text(column))
              .filter(FINE_DEGREES.asMatchPredicate())
              .mapToDouble(cell -> Math.abs(Double.parseDouble(cell.replace(',', '.'))))
              .summaryStatistics();
      if (values.getMax() <= 180
          && values.getMax() - values.getMin() < 3
          && !FINE_DEGREES.matcher(table.header().get(column)).matches()) {
        beyondPoles.computeIfAbsent(values.getMin() > 90, any -> new ArrayList<>()).add(column);
      }
    }
    if (beyondPoles.size() < 2
        || beyondPoles.values().stream().anyMatch(columns -> columns.size() > 1)) {
      return Optional.empty();
    }
    return Optional.of(
        columns(
            table.assume("lon", beyondPoles.get(true).getFirst()),
            table.assume("lat", beyondPoles.get(false).getFirst()),
            system,
            true));
  }

  /** Reads a feature's point. A polygon, such as a building's outline, gives its centroid. */
  private static PlaceReference ofShape(Row row, String name, CoordinateSystem system) {
    Geometry shape = row.shape();
    if (shape.isEmpty()
        || shape.getDimension() == 1
        || shape.getDimension() == 0 && shape.getNumPoints() > 1) {
      throw row.refusal(name + " is not a single point or an outline. Give it one, or remove it.");
    }
    Point point = shape.getCentroid();
    return reference(row, name, system, point.getX(), point.getY(), true);
  }

  private static PlaceReference fromOneCell(
      Row row, String name, CoordinateSystem system, int column) {
    Matcher wkt = WKT.matcher(row.requireText(column));
    if (wkt.matches()) {
      return reference(
          row,
          name,
          system,
          Double.parseDouble(wkt.group(1)),
          Double.parseDouble(wkt.group(2)),
          false);
    }
    Matcher pair = PAIR.matcher(row.text(column));
    if (pair.matches()) {
      return reference(
          row,
          name,
          system,
          Double.parseDouble(pair.group(2)),
          Double.parseDouble(pair.group(1)),
          true);
    }
    throw row.wrong(column, "(latitude, longitude) or POINT (longitude latitude)");
  }

  private static PlaceReference reference(
      Row row, String name, CoordinateSystem system, double x, double y, boolean degrees) {
    Subject subject = new Subject(row.position(), name);
    return new PlaceReference.At(subject, system.locate(subject, x, y, degrees));
  }
}
