package org.ambit.importer.travel;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;
import org.ambit.importer.geo.CoordinateColumns;
import org.ambit.importer.geo.CoordinateSystem;
import org.ambit.importer.geo.PlaceColumns;
import org.ambit.importer.geo.PlaceReference;
import org.ambit.importer.geo.Subject;
import org.ambit.importer.table.NameIndex;
import org.ambit.importer.table.Row;
import org.ambit.importer.table.Table;
import org.ambit.network.Location;
import org.ambit.network.Surface;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A table of siren minutes with the ids of places in its first row and column.
 *
 * @param byDestination minutes as [to][from], in the order of the header
 */
public record MatrixTable(List<String> ids, NameIndex names, double[][] byDestination) {
  /** A week. Routing tools write far larger numbers where they found no route. */
  private static final double LONGEST_MINUTES = 7 * 24 * 60;

  /** The places' coordinates, in the matrix's order; none if the table has no coordinates. */
  public record Layout(Surface surface, List<Location> locations) {
    public static final Layout UNKNOWN = new Layout(Surface.PLANE, List.of());
  }

  /** Reads a matrix. The result is empty if rows were refused, and the diagnostics then say why. */
  public static Optional<MatrixTable> read(Path file, Diagnostics diagnostics) {
    Table table = Table.open(file, diagnostics);
    int idColumn = table.firstColumn();
    int[] columns =
        IntStream.range(idColumn + 1, table.header().size())
            .filter(column -> !table.header().get(column).isEmpty())
            .toArray();
    List<String> ids = Arrays.stream(columns).mapToObj(table.header()::get).toList();
    NameIndex names = new NameIndex();
    Set<String> distinct = new HashSet<>();
    for (String id : ids) {
      if (!distinct.add(id)) {
        throw table.refusal("the place " + Text.quote(id) + " has two columns. Remove one.");
      }
      names.add(id, distinct.size() - 1);
    }
    if (!names.contains(table.firstRow().text(idColumn))) {
      throw table
          .firstRow()
          .refusal(
              Text.quote(table.firstRow().text(idColumn))
                  + " has no column. A matrix has the same place ids in its first row and its first"
                  + " column.");
    }
    MatrixTable matrix = new MatrixTable(ids, names, new double[ids.size()][ids.size()]);
    BitSet seen = new BitSet();
    if (!table.forEach(row -> matrix.readRow(row, matrix.claim(row, idColumn, seen), columns))) {
      return Optional.empty();
    }
    matrix.requireAll(seen, file, "no row. Is the file cut short? Give a row for every column.");
    return Optional.of(matrix);
  }

  private void readRow(Row row, int from, int[] columns) {
    for (int to = 0; to < columns.length; to++) {
      double minutes = from == to && row.isMissing(columns[to]) ? 0 : row.amount(columns[to]);
      if (minutes > LONGEST_MINUTES) {
        throw row.wrong(columns[to], "a driving time in minutes, of less than a week");
      }
      byDestination[to][from] = minutes;
    }
  }

  /**
   * Returns this matrix's minutes in the order of another matrix's places. The file is named in the
   * refusal if a place is missing.
   */
  public double[][] byDestinationOf(MatrixTable other, Path file) {
    for (String id : other.ids) {
      if (names.matches(id).size() != 1) {
        throw new InputException(
            file,
            "the place "
                + Text.quote(id)
                + " is missing. Give every place of the scenario's own matrix.");
      }
    }
    int[] own = other.ids.stream().mapToInt(id -> names.matches(id).getFirst()).toArray();
    return Arrays.stream(own)
        .mapToObj(to -> Arrays.stream(own).mapToDouble(from -> byDestination[to][from]).toArray())
        .toArray(double[][]::new);
  }

  /** The index of the place that a reference names. */
  public int indexOf(PlaceReference.Id reference) {
    List<Integer> matches = names.matches(reference.place());
    if (matches.size() != 1) {
      throw reference
          .subject()
          .refusal(
              Text.format(
                  "is at %s, which is not in the matrix. Use one of its ids, such as %s.",
                  Text.quote(reference.place()), Text.quote(ids.getFirst())));
    }
    return matches.getFirst();
  }

  private int claim(Row row, int idColumn, BitSet seen) {
    int place =
        indexOf(
            new PlaceReference.Id(
                new Subject(row.position(), "the row"), row.requireText(idColumn)));
    if (seen.get(place)) {
      throw row.refusal(
          "the place " + Text.quote(ids.get(place)) + " has a row already. Remove one.");
    }
    seen.set(place);
    return place;
  }

  private void requireAll(BitSet seen, Path file, String lack) {
    int others = ids.size() - seen.cardinality() - 1;
    if (others >= 0) {
      throw new InputException(
          file,
          "the matrix's place "
              + Text.quote(ids.get(seen.nextClearBit(0)))
              + (others == 0 ? " has " : " and " + Text.count(others, "other") + " have ")
              + lack);
    }
  }

  /** Reads the table of places. Without a code, x and y too large for degrees are a plain grid. */
  public Layout layout(Path file, @Nullable String crs, Diagnostics diagnostics) {
    Table table = Table.open(file, diagnostics);
    CoordinateSystem system =
        CoordinateSystem.of(crs == null && holdsGrid(file) ? CoordinateSystem.METRES : crs, false);
    Optional<PlaceColumns> coordinates = CoordinateColumns.find(table, "", system);
    if (coordinates.isEmpty()) {
      return Layout.UNKNOWN;
    }
    int idColumn = table.find("place").orElse(table.firstColumn());
    Location[] locations = new Location[ids.size()];
    BitSet seen = new BitSet();
    AtomicInteger unused = new AtomicInteger();
    boolean clean =
        table.forEach(
            row -> {
              if (!names.contains(row.requireText(idColumn))) {
                unused.incrementAndGet();
              } else if (coordinates.get().read(row, Text.quote(row.text(idColumn)))
                  instanceof PlaceReference.At at) {
                locations[claim(row, idColumn, seen)] = at.location();
              }
            });
    if (unused.get() > 0) {
      diagnostics.warning(
          file, Text.count(unused.get(), "row") + " not used, since the matrix has no such place.");
    }
    if (!clean) {
      return Layout.UNKNOWN;
    }
    requireAll(
        seen,
        file,
        "no coordinates here. Give them for every place, with its id in the column \"place\" or the"
            + " first.");
    return new Layout(system.surface(), List.of(locations));
  }

  private static boolean holdsGrid(Path file) {
    Table table = Table.open(file, new Diagnostics());
    if (table.find("lat", "latitude").isPresent()) {
      return false;
    }
    AtomicBoolean beyondDegrees = new AtomicBoolean();
    Optional<PlaceColumns> columns =
        CoordinateColumns.find(table, "", CoordinateSystem.of(CoordinateSystem.METRES, false));
    if (columns.isEmpty()) {
      return false;
    }
    table.forEach(
        row -> {
          if (columns.get().read(row, "") instanceof PlaceReference.At at
              && (Math.abs(at.location().x()) > 180 || Math.abs(at.location().y()) > 90)) {
            beyondDegrees.set(true);
          }
        });
    return beyondDegrees.get();
  }
}
