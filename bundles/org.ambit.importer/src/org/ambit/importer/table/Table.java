package org.ambit.importer.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ambit.foundation.Findings;
import org.ambit.foundation.InputException;
import org.ambit.foundation.InputFiles;
import org.ambit.foundation.Text;

/** A delimited text file with a header. Its rows are streamed, so it may be of any length. */
public final class Table {
  private final Dialect dialect;
  private final Dialect.Line header;
  private final Dialect.Line firstRow;
  private final Findings findings;
  private final BitSet found = new BitSet();
  final Numbers numbers;

  private Table(Dialect dialect, Dialect.Line header, Dialect.Line firstRow, Findings findings) {
    this.dialect = dialect;
    this.header = header;
    this.firstRow = firstRow;
    this.findings = findings;
    this.numbers = new Numbers(dialect);
  }

  /**
   * Opens a table that has at least one row. A fault of the whole file is thrown; faults of single
   * rows go to the findings.
   */
  public static Table open(Path file, Findings findings) {
    Dialect dialect = Dialect.of(file);
    List<Dialect.Line> sample = dialect.sample();
    int header = headerIndex(sample);
    if (header + 1 >= sample.size()) {
      throw new InputException(
          file,
          "there are no rows below a header. Give a CSV table with column names and at least one"
              + " row.");
    }
    if (dialect.charset().equals(Encoding.WINDOWS)) {
      findings.warning(
          file + ": not UTF-8, so read as Windows-1252. If names look wrong, save it as UTF-8.");
    }
    return new Table(dialect, sample.get(header), sample.get(header + 1), findings);
  }

  /** The first line as wide as most are; a title above it is narrower. */
  private static int headerIndex(List<Dialect.Line> sample) {
    int usual = Dialect.commonest(sample.stream().map(Dialect.Line::extent).toList());
    int index = 0;
    while (index < sample.size() && sample.get(index).extent() < usual) {
      index++;
    }
    boolean holdsData =
        index < sample.size() && sample.get(index).cells().stream().anyMatch(Numbers::isNumber);
    Dialect.Line above = index > 0 ? sample.get(index - 1) : null;
    // Rows that are wider than their header must not be taken for it.
    return holdsData
            && above != null
            && above.cells().stream().filter(cell -> !cell.isEmpty()).count() > 1
            && 2 * above.extent() >= usual
            && above.cells().stream().noneMatch(Numbers::isNumber)
        ? index - 1
        : index;
  }

  public Path file() {
    return dialect.file();
  }

  public List<String> header() {
    return header.cells().subList(0, header.extent());
  }

  /** The column with the earliest of these names, ignoring case, spaces and punctuation. */
  public OptionalInt find(String... names) {
    for (String name : names) {
      int[] columns = columns(key(name)::equals);
      if (columns.length > 1) {
        throw refusal(
            "two columns are called "
                + Text.quote(header().get(columns[0]))
                + ". Rename or remove one.");
      }
      if (columns.length == 1) {
        found.set(columns[0]);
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
                findings.warning(
                    file() + ": the column " + Text.quote(header().get(column)) + " is not used."));
  }

  /** The first column whose name contains a word. */
  public OptionalInt findContaining(String word) {
    return Arrays.stream(columns(name -> name.contains(word))).findFirst();
  }

  public int require(String... names) {
    return find(names).orElseThrow(() -> lacks("a column " + Text.quote(names[0])));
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

  /** Refuses a table whose first line would be lost as a header though it is a row. */
  public void requireHeader(int column, Predicate<String> isValue) {
    if (column < header.extent() && isValue.test(header().get(column))) {
      throw refusal(
          Text.quote(header().get(column))
              + " is a value, not a column name. Add a row of column names at the top.");
    }
  }

  /** A refusal that says what is missing and lists the columns that there are. */
  public InputException lacks(String what) {
    String found = header().stream().limit(12).map(Text::quote).collect(Collectors.joining(", "));
    return refusal(
        "the header needs "
            + what
            + ", but has "
            + found
            + (header.extent() > 12 ? " and more." : ".")
            + " Add or rename a column.");
  }

  public InputException refusal(String cause) {
    return new InputException(file() + ", row " + header.number() + ": " + cause);
  }

  /**
   * Hands over each row. Rows that the reader refuses are recorded as errors.
   *
   * @return whether none was refused
   */
  public boolean forEach(Consumer<Row> reader) {
    AtomicBoolean clean = new AtomicBoolean(true);
    AtomicReference<Dialect.Line> last = new AtomicReference<>(header);
    dialect.read(
        line -> {
          if (line.number() > header.number()) {
            last.set(line);
            try {
              reader.accept(checked(line));
            } catch (InputException e) {
              clean.set(false);
              e.problems().forEach(problem -> findings.rowError(file(), problem));
            }
          }
          return true;
        });
    if (clean.get()
        && last.get().cells().size() < Math.min(header.extent(), firstRow.cells().size())
        && !endsWithLineBreak()) {
      throw new Row(this, last.get())
          .refusal("the file ends in the middle of this row. Export or copy it again.");
    }
    return clean.get();
  }

  private Row checked(Dialect.Line line) {
    Row row = new Row(this, line);
    if (line.extent() > header.cells().size()) {
      throw row.refusal(
          Text.format(
              "it has %d cells, but the header has %d. Put quotation marks around text that"
                  + " contains the separator, or name every column.",
              line.extent(), header.extent()));
    }
    return row;
  }

  private boolean endsWithLineBreak() {
    try (InputStream in = InputFiles.open(file())) {
      in.skipNBytes(Math.max(0, Files.size(file()) - 4));
      String end = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1).replace("\0", "");
      return end.endsWith("\n") || end.endsWith("\r");
    } catch (IOException e) {
      throw InputFiles.unreadable(file(), e);
    }
  }
}
