package org.ambit.importer;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ambit.importer.table.Row;
import org.ambit.importer.table.Table;

/**
 * Recognises coordinates in two columns, or in one as {@code (lat, lon)} or {@code POINT (x y)}.
 */
final class CoordinateColumns {
  private static final String NUMBER = "([+-]?\\d+(?:\\.\\d+)?)";
  private static final Pattern WKT =
      Pattern.compile("(?i)point *\\( *" + NUMBER + " +" + NUMBER + " *\\)");
  private static final Pattern PAIR =
      Pattern.compile("\\(? *" + NUMBER + " *, *" + NUMBER + " *\\)?");

  private CoordinateColumns() {}

  static Optional<SpotColumns> find(Table table, String prefix, CoordinateSystem system) {
    OptionalInt longitude = column(table, prefix, "lon", "longitude", "lng", "long");
    OptionalInt latitude = column(table, prefix, "lat", "latitude");
    boolean degrees = longitude.isPresent() && latitude.isPresent();
    OptionalInt x =
        degrees
            ? longitude
            : column(table, prefix, "x", "easting", "x coord", "x coordinate", "point x");
    OptionalInt y =
        degrees
            ? latitude
            : column(table, prefix, "y", "northing", "y coord", "y coordinate", "point y");
    if (x.isPresent() && y.isPresent()) {
      return Optional.of(
          (row, name) ->
              spot(row, name, system, row.number(x.getAsInt()), row.number(y.getAsInt()), degrees));
    }
    OptionalInt both =
        column(
            table,
            prefix,
            "wkt",
            "geometry",
            "geom",
            "the geom",
            "point",
            "coordinates",
            "location");
    if (both.isEmpty()) {
      return Optional.empty();
    }
    String sample = table.firstRow().text(both.getAsInt());
    if (!WKT.matcher(sample).matches() && !PAIR.matcher(sample).matches()) {
      return Optional.empty();
    }
    return Optional.of((row, name) -> fromOneCell(row, name, system, both.getAsInt()));
  }

  private static OptionalInt column(Table table, String prefix, String... names) {
    return table.find(Stream.of(names).map(name -> prefix + name).toArray(String[]::new));
  }

  private static Spot fromOneCell(Row row, String name, CoordinateSystem system, int column) {
    Matcher wkt = WKT.matcher(row.requireText(column));
    if (wkt.matches()) {
      return spot(
          row,
          name,
          system,
          Double.parseDouble(wkt.group(1)),
          Double.parseDouble(wkt.group(2)),
          false);
    }
    Matcher pair = PAIR.matcher(row.text(column));
    if (pair.matches()) {
      return spot(
          row,
          name,
          system,
          Double.parseDouble(pair.group(2)),
          Double.parseDouble(pair.group(1)),
          true);
    }
    throw row.wrong(column, "(latitude, longitude) or POINT (longitude latitude)");
  }

  private static Spot spot(
      Row row, String name, CoordinateSystem system, double x, double y, boolean degrees) {
    String subject = row.where() + ": " + name;
    return new Spot.At(subject, system.locate(subject, x, y, degrees));
  }
}
