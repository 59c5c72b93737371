package org.ambit.importer.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.ambit.foundation.Findings;
import org.ambit.foundation.InputException;
import org.ambit.foundation.InputFiles;

/** How a table was saved: its encoding and separator. */
record Dialect(Path file, Charset charset, char separator) {
  /** In order of preference, since a comma may also be a decimal mark or part of a name. */
  private static final String SEPARATORS = "\t;|,";

  private static final int SAMPLE_LINES = 60;

  /** A row that is not blank, with trimmed cells. */
  record Line(long number, List<String> cells) {
    /** The number of cells up to the last that is filled. */
    int extent() {
      int extent = cells.size();
      while (extent > 0 && cells.get(extent - 1).isEmpty()) {
        extent--;
      }
      return extent;
    }
  }

  /** Chooses the separator that splits the most lines into the same number of cells. */
  static Dialect of(Path file) {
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
      List<Line> sample = new ArrayList<>();
      // The wrong separator may trip over quotes; the lines read until then still count.
      new Findings()
          .check(() -> candidate.read(line -> sample.add(line) && sample.size() < SAMPLE_LINES));
      List<Integer> widths =
          sample.stream().map(line -> line.cells.size()).filter(width -> width > 1).toList();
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

  List<Line> sample() {
    List<Line> sample = new ArrayList<>();
    read(line -> sample.add(line) && sample.size() < SAMPLE_LINES);
    return sample;
  }

  /** Streams the lines until the reader returns false. */
  void read(Predicate<Line> reader) {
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
        Line line = new Line(reached, record.getFields().stream().map(Dialect::clean).toList());
        boolean excelHint = reached == 1 && line.cells.getFirst().startsWith("sep=");
        if (line.extent() > 0 && !excelHint && !reader.test(line)) {
          return;
        }
      }
    } catch (CsvParseException e) {
      throw new InputException(
          file
              + ", row "
              + (reached + 1)
              + ": a quotation mark is out of place or never closed. Correct it, or export the file"
              + " again.");
    } catch (UncheckedIOException e) {
      throw InputFiles.unreadable(file, e.getCause());
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }

  /** Line breaks, control characters and unusual spaces become spaces, and the ends are trimmed. */
  private static String clean(String cell) {
    char[] characters = cell.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      char c = characters[i];
      if (c < ' '
          || c > '~' && (Character.isSpaceChar(c) || c == 0x200b || c == 0xfeff || c >= 0xfffe)) {
        characters[i] = ' ';
      }
    }
    return new String(characters).strip();
  }
}
