package org.ambit.importer.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.InputException;
import org.ambit.foundation.InputPosition;
import org.ambit.foundation.files.InputFiles;

/**
 * A table in delimited text, with the encoding and the separator that it was saved with.
 *
 * <p>Users rarely know either, so both are detected. {@link Encoding} finds the first. For the
 * second, the start of the file is parsed with each of tab, semicolon, bar and comma. The winner is
 * the one that gives the most rows the same number of cells, provided that it splits over a third
 * of the rows at all. If none does, the comma is used.
 *
 * <p>Reading skips blank rows and Excel's "sep=" hint. A quotation mark left open on a last line
 * that has no line end is taken to mean that the file was cut off, and that row is passed on with a
 * mark.
 */
record Dialect(Path file, Charset charset, char separator) implements RowSource {
  /** In order of preference, since a comma may also be a decimal mark or part of a name. */
  private static final String SEPARATORS = "\t;|,";

  private static final long MOST_BYTES = 10_000_000_000L;

  /** Chooses the separator that splits the most lines into the same number of cells. */
  static Dialect of(Path file) {
    if (file.toFile().length() > MOST_BYTES) {
      throw new InputException(file, "the table is over 10 GB. Export a part of it.");
    }
    Charset charset;
    try {
      charset = Encoding.of(file);
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
    Dialect best = new Dialect(file, charset, ',');
    long mostAlike = 0;
    for (char separator : SEPARATORS.toCharArray()) {
      Dialect candidate = new Dialect(file, charset, separator);
      List<RawRow> sample = new ArrayList<>();
      // The wrong separator may trip over quotes; the lines read until then still count.
      new Diagnostics()
          .check(() -> candidate.read(row -> sample.add(row) && sample.size() < SAMPLE_ROWS));
      List<Integer> widths =
          sample.stream().map(row -> row.cells().size()).filter(width -> width > 1).toList();
      long alike = Collections.frequency(widths, commonest(widths));
      if (alike > mostAlike && 3 * widths.size() > sample.size()) {
        best = candidate;
        mostAlike = alike;
      }
    }
    return best;
  }

  /** The most frequent value, the largest among equals; 0 if there is none. */
  static int commonest(List<Integer> values) {
    return values.stream()
        .max(
            Comparator.<Integer>comparingInt(value -> Collections.frequency(values, value))
                .thenComparing(value -> value))
        .orElse(0);
  }

  @Override
  public boolean endsAbruptly() {
    try (InputStream in = InputFiles.open(file)) {
      in.skipNBytes(Math.max(0, Files.size(file) - 4));
      String end = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1).replace("\0", "");
      return !end.endsWith("\n") && !end.endsWith("\r");
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }

  /**
   * Returns the line after the given one as a row that was cut off, if it is the file's last and
   * has no line end.
   */
  private Optional<RawRow> cutOffAfter(long number) {
    try (BufferedReader in = new BufferedReader(Encoding.open(file, charset))) {
      List<String> rest = endsAbruptly() ? in.lines().skip(number).limit(2).toList() : List.of();
      return rest.size() == 1
          ? Optional.of(new RawRow(number + 1, RawRow.of(0, rest, null).cells(), null, true))
          : Optional.empty();
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }

  @Override
  public void read(Predicate<RawRow> reader) {
    long reached = 0;
    try (CsvReader<CsvRecord> records =
        CsvReader.builder()
            .fieldSeparator(separator)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .trimWhitespacesAroundQuotes(true)
            .allowUnclosedQuote(false)
            .ofCsvRecord(Encoding.open(file, charset))) {
      for (CsvRecord record : records) {
        reached = record.getStartingLineNumber();
        RawRow row = RawRow.of(reached, record.getFields(), null);
        boolean excelHint = reached == 1 && row.cells().getFirst().startsWith("sep=");
        if (row.extent() > 0 && !excelHint && !reader.test(row)) {
          return;
        }
      }
    } catch (CsvParseException e) {
      InputPosition where = InputPosition.of(file, InputPosition.Unit.ROW, reached + 1);
      if (Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
          .anyMatch(cause -> String.valueOf(cause.getMessage()).contains("maximum"))) {
        throw new InputException(
            where,
            "the row has over 16,384 cells or 16 million characters. Is this a table, and are its quotation marks closed?");
      }
      Optional<RawRow> cutOff = cutOffAfter(reached);
      if (cutOff.isEmpty()) {
        throw new InputException(
            where,
            "a quotation mark is out of place or never closed. Correct it, or export the file again.");
      }
      reader.test(cutOff.get());
    } catch (UncheckedIOException e) {
      throw InputFiles.unreadable(file, e.getCause());
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }
}
