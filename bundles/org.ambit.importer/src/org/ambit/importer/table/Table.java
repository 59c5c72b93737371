package org.ambit.importer.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ambit.foundation.Diagnostic;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.InputException;
import org.ambit.foundation.InputPosition;
import org.ambit.foundation.Text;
import org.ambit.importer.gis.Layer;
import org.ambit.importer.gis.ZipReader;

/**
 * A table with a header, read from delimited text, a workbook's sheet or a GIS layer.
 *
 * <p>Opening a table takes a sample of its first rows and finds the header, which may lie below a
 * title. Readers then ask for columns by role, such as "name" or "lat". A column that the user
 * chose in the {@link ColumnMapping} always wins. Otherwise a column is recognised by its name,
 * ignoring case and punctuation, or by what the sample holds. Each choice is noted in the mapping,
 * for the user to review.
 *
 * <p>{@link #forEach} streams the rows from their {@link RowSource} anew each time, so a long log
 * need not fit in memory. A fault of the whole file is thrown. Faults of single rows are collected
 * in the {@link Diagnostics}, so that the user hears of them together.
 */
public final class Table {

  /** What can be wrong with a row as a whole. */
  public enum Fault {
    TOO_MANY_CELLS,
    CUT_OFF;

    private String explain(Row row, int columns) {
      return this == CUT_OFF
          ? "the file ends in the middle of this row. Export or copy it again."
          : Text.format(
              "it has %d cells, but the header has %d. Put quotation marks around text that contains the separator, or name every column.",
              row.cells().size(), columns);
    }
  }

  final NumberParser numbers;
  private final RowSource source;
  private final RawRow header;
  private final RawRow firstRow;
  private final TableBody body;
  private final List<String> names;
  private final List<Row> sample;
  private final ColumnMapping.Roles roles;
  private final Diagnostics diagnostics;
  private final BitSet found = new BitSet();

  private Table(
      RowSource source, List<RawRow> rows, ColumnMapping.Roles roles, Diagnostics diagnostics) {
    this.source = source;
    this.roles = roles;
    this.diagnostics = diagnostics;
    header = rows.getFirst();
    firstRow = rows.get(1);
    body = new TableBody(source, header, firstRow);
    names = header.cells().subList(0, header.extent());
    sample = rows.stream().skip(1).map(raw -> new Row(this, raw)).toList();
    numbers = new NumberParser(source);
  }

  /** Opens a table without any columns chosen by the user. It must have at least one row. */
  public static Table open(Path file, Diagnostics diagnostics) {
    return open(file, new ColumnMapping.Roles(new ColumnMapping(), ""), diagnostics);
  }

  static Table open(Path file, ColumnMapping.Roles roles, Diagnostics diagnostics) {
    String part = roles.given("sheet").orElse("");
    RowSource source =
        Layer.recognises(file)
            ? new RowSource.OfLayer(file, Layer.read(file, part, diagnostics))
            : ZipReader.recognises(file) ? Workbook.of(file, part, diagnostics) : Dialect.of(file);
    List<RawRow> rows = source.sample();
    int header = source instanceof RowSource.OfLayer ? 0 : HeaderFinder.indexIn(rows);
    if (header + 1 >= rows.size()) {
      throw new InputException(
          file,
          "there are no rows below a header. Give a table with column names and at least one row.");
    }
    if (source instanceof Dialect dialect && dialect.charset().equals(Encoding.WINDOWS)) {
      diagnostics.warning(
          file, "not UTF-8, so read as Windows-1252. If names look wrong, save it as UTF-8.");
    }
    return new Table(source, rows.subList(header, rows.size()), roles, diagnostics);
  }

  public Path file() {
    return source.file();
  }

  public boolean isLayer() {
    return source instanceof RowSource.OfLayer;
  }

  public List<String> header() {
    return names;
  }

  /** The first rows, for judging what columns hold. */
  public List<Row> sample() {
    return sample;
  }

  /**
   * Finds the column for a role. The first synonym is the role's own name. The user's choice wins;
   * otherwise the synonyms are tried in order.
   */
  public OptionalInt find(String... synonyms) {
    OptionalInt column =
        roles.given(synonyms[0]).map(this::given).orElseGet(() -> called(synonyms));
    column.ifPresent(index -> assume(synonyms[0], index));
    return column;
  }

  /**
   * Finds the column that the user chose for a role, or else the first without a role whose cells
   * mostly pass the test.
   */
  public OptionalInt findHolding(String role, Predicate<String> isSuch) {
    return findHolding(role, Pattern.compile(""), isSuch);
  }

  /**
   * Finds a column by its cells, among those whose names contain the pattern. Names are reduced to
   * lower-case letters and digits first.
   */
  public OptionalInt findHolding(String role, Pattern name, Predicate<String> isSuch) {
    return findWhere(role, name, column -> holds(column, isSuch));
  }

  /**
   * Finds a column that is empty throughout the sample, so that only its name can show its role.
   */
  public OptionalInt findUnfilled(String role, Pattern name) {
    return findWhere(role, name, column -> sample.stream().allMatch(row -> row.isMissing(column)));
  }

  private OptionalInt findWhere(String role, Pattern name, IntPredicate fits) {
    if (isGiven(role)) {
      return find(role);
    }
    for (int column = 0; column < names.size(); column++) {
      if (!found.get(column) && name.matcher(key(names.get(column))).find() && fits.test(column)) {
        return OptionalInt.of(assume(role, column));
      }
    }
    return OptionalInt.empty();
  }

  /** Whether more than half of a column's filled cells in the sample pass the test. */
  public boolean holds(int column, Predicate<String> isSuch) {
    List<String> cells =
        sample.stream().filter(row -> !row.isMissing(column)).map(row -> row.text(column)).toList();
    return 2 * cells.stream().filter(isSuch).count() > cells.size();
  }

  public boolean isGiven(String role) {
    return roles.given(role).isPresent();
  }

  /** Whether the user gave any role, so that the table cannot be read again without the mapping. */
  public boolean isOverridden() {
    return roles.hasGiven();
  }

  /** Records in the mapping that a column plays a role, and returns the column. */
  public int assume(String role, int column) {
    found.set(column);
    String name = column < names.size() ? names.get(column) : "";
    roles.use(
        role, name.isEmpty() || columns(key(name)::equals).length > 1 ? "#" + (column + 1) : name);
    return column;
  }

  private OptionalInt given(String name) {
    return name.isEmpty() ? OptionalInt.empty() : OptionalInt.of(named(name));
  }

  /** The column that a user means by a name, or by a position such as #3. */
  public int named(String name) {
    if (name.matches("#[1-9]\\d{0,4}")
        && Integer.parseInt(name.substring(1)) <= Math.max(names.size(), firstRow.extent())) {
      return Integer.parseInt(name.substring(1)) - 1;
    }
    return Collections.frequency(names, name) == 1
        ? names.indexOf(name)
        : called(name).orElseThrow(() -> lacks("a column " + Text.quote(name)));
  }

  /** The column with the earliest of these names, ignoring case, spaces and punctuation. */
  public OptionalInt called(String... synonyms) {
    for (String name : synonyms) {
      int[] columns = columns(key(name)::equals);
      if (columns.length > 1) {
        throw refusal(
            "two columns are called "
                + Text.quote(header().get(columns[0]))
                + ". Rename or remove one.");
      }
      if (columns.length == 1) {

        return OptionalInt.of(columns[0]);
      }
    }
    return OptionalInt.empty();
  }

  /**
   * Warns of the columns that {@link #find} has not given, apart from one. It is for tables in
   * which a misspelt name would go unnoticed.
   */
  public void warnOfUnusedColumns(int used) {
    IntStream.range(0, header.extent())
        .filter(column -> column != used && !found.get(column) && !header().get(column).isEmpty())
        .forEach(
            column ->
                diagnostics.warning(
                    file(), "the column " + Text.quote(header().get(column)) + " is not used."));
  }

  /** The first column whose name contains a word. */
  public OptionalInt findContaining(String word) {
    return Arrays.stream(columns(name -> name.contains(word))).findFirst();
  }

  public int require(String... synonyms) {
    return find(synonyms)
        .orElseThrow(() -> lacks("a column " + Text.quote(synonyms[0]), synonyms[0]));
  }

  private int[] columns(Predicate<String> wanted) {
    return IntStream.range(0, header.extent())
        .filter(column -> wanted.test(key(header().get(column))))
        .toArray();
  }

  private static String key(String name) {
    return Text.lower(name).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  /** The first column that the first row fills. */
  public int firstColumn() {
    return IntStream.range(0, firstRow.extent())
        .filter(column -> !firstRow.cells().get(column).isEmpty())
        .findFirst()
        .orElse(0);
  }

  public int lastColumn() {
    return header.extent() - 1;
  }

  /** The first row, for judging what a column holds. */
  public Row firstRow() {
    return new Row(this, firstRow);
  }

  /**
   * Refuses a table that has no header, which shows when a column's name looks like one of its
   * values.
   */
  public void requireHeader(int column, Predicate<String> isValue) {
    if (column < header.extent() && isValue.test(header().get(column))) {
      throw refusal(
          Text.quote(header().get(column))
              + " is a value, not a column name. Add a row of column names at the top.");
    }
  }

  /** A refusal that says what is missing and lists the columns that there are. */
  public InputException lacks(String what) {
    return missing(what, "Add or rename a column.");
  }

  /** A refusal for a missing column, which also says how to give an existing column that role. */
  public InputException lacks(String what, String role) {
    return roles.kind().isEmpty()
        ? lacks(what)
        : missing(what, "Rename a column, or name it with " + roles.example(role) + ".");
  }

  private InputException missing(String what, String remedy) {
    String found = header().stream().limit(12).map(Text::quote).collect(Collectors.joining(", "));
    return refusal(
        "the header needs "
            + what
            + ", but has "
            + found
            + (header.extent() > 12 ? " and more." : ".")
            + " "
            + remedy);
  }

  public InputException refusal(String cause) {
    return new InputException(position(isLayer() ? 0 : header.number()), cause);
  }

  InputPosition position(long number) {
    return InputPosition.of(
        file(), isLayer() ? InputPosition.Unit.FEATURE : InputPosition.Unit.ROW, number);
  }

  /**
   * Hands over each row. Rows that the reader refuses are recorded as errors.
   *
   * @return whether none was refused
   */
  public boolean forEach(Consumer<Row> reader) {
    AtomicBoolean clean = new AtomicBoolean(true);
    forEach(
        row -> clean.compareAndSet(!attempt(() -> reader.accept(row)), false),
        (row, fault) -> {
          if (fault == Fault.CUT_OFF && clean.get()) {
            throw row.refusal(
                "the file ends in the middle of this row, or a quotation mark is never closed. Export or copy it again.");
          }
          clean.set(false);
          diagnostics.rowError(
              file(), Diagnostic.error(row.position(), fault.explain(row, header.extent())));
        });
    return clean.get();
  }

  /** Applies a function to each row in turn, and returns its first result that is not empty. */
  public <T> Optional<T> first(Function<Row, Optional<T>> look) {
    return body.first(raw -> look.apply(new Row(this, raw)));
  }

  /**
   * Runs a step for one row, and returns whether it succeeded. A refusal is recorded as an error.
   */
  public boolean attempt(Runnable step) {
    try {
      step.run();
      return true;
    } catch (InputException e) {
      e.diagnostics().forEach(error -> diagnostics.rowError(file(), error));
      return false;
    }
  }

  /**
   * Passes each sound row to {@code whole}, and each that is cut off or has too many cells to
   * {@code faulty}.
   */
  public void forEach(Consumer<Row> whole, BiConsumer<Row, Fault> faulty) {
    body.forEach(
        raw -> whole.accept(new Row(this, raw)),
        (raw, fault) -> faulty.accept(new Row(this, raw), fault));
  }
}
