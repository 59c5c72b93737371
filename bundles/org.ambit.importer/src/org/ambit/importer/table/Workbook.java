package org.ambit.importer.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;
import org.ambit.importer.gis.ZipReader;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One sheet of an .xlsx file. Formulas give their saved values, and dates and times become ISO
 * text.
 */
record Workbook(Path file, String name) implements RowSource {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

  /** The sheet of this name or, if that is empty, the first visible one with a table. */
  static Workbook of(Path file, String wanted, Diagnostics diagnostics) {
    ZipReader.requireSound(file);
    List<String> names = with(file, book -> sheetNames(book, !wanted.isEmpty()));
    List<Workbook> sheets =
        names.stream()
            .filter(name -> wanted.isEmpty() || name.equalsIgnoreCase(wanted))
            .map(name -> new Workbook(file, name))
            .filter(sheet -> sheet.sample().size() > 1)
            .limit(2)
            .toList();
    String listed = names.stream().limit(12).map(Text::quote).collect(Collectors.joining(", "));
    if (sheets.isEmpty()) {
      throw new InputException(
          file,
          "no sheet"
              + (wanted.isEmpty() ? "" : " called " + Text.quote(wanted))
              + " holds a table. The sheets are "
              + listed
              + ". Check the name and the file.");
    }
    if (sheets.size() > 1) {
      diagnostics.warning(
          file,
          "of the sheets "
              + listed
              + ", only "
              + Text.quote(sheets.getFirst().name)
              + " is read. Choose another as in --column stations.sheet=NAME.");
    }
    return sheets.getFirst();
  }

  private static List<String> sheetNames(ReadableWorkbook book, boolean withHidden) {
    return book.getSheets()
        .filter(sheet -> withHidden || sheet.getVisibility() == SheetVisibility.VISIBLE)
        .map(sheet -> sheet.getName())
        .toList();
  }

  private interface Work<T> {
    T on(ReadableWorkbook book) throws IOException;
  }

  private static <T> T with(Path file, Work<T> work) {
    try (ReadableWorkbook book =
        guarded(file, () -> new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true)))) {
      return work.on(book);
    } catch (IOException e) {
      throw damaged(file);
    }
  }

  /** The library throws all kinds of exception at a damaged file. */
  private static <T> T guarded(Path file, Callable<T> step) {
    try {
      return step.call();
    } catch (Exception e) {
      throw damaged(file);
    }
  }

  private static InputException damaged(Path file) {
    return new InputException(
        file, "the workbook is damaged. Save it again, or save the table as CSV.");
  }

  @Override
  public void read(Predicate<RawRow> reader) {
    with(
        file,
        book -> {
          try (Stream<RawRow> rows = guarded(file, () -> rowsIn(book))) {
            Iterator<RawRow> next = rows.iterator();
            boolean more = true;
            while (more && guarded(file, next::hasNext)) {
              RawRow row = next.next();
              more = row.extent() == 0 || reader.test(row);
            }
            return more;
          }
        });
  }

  private Stream<RawRow> rowsIn(ReadableWorkbook book) throws IOException {
    return book.findSheet(name)
        .orElseThrow()
        .openStream()
        .map(row -> RawRow.of(row.getRowNum(), texts(row.stream(), book.isDate1904()), null));
  }

  private static List<String> texts(Stream<Cell> cells, boolean from1904) {
    return cells.map(cell -> text(cell, from1904)).toList();
  }

  private static String text(@Nullable Cell cell, boolean from1904) {
    if (cell == null) {
      return "";
    }
    String raw = Objects.toString(cell.getRawValue(), "");
    if (cell.getValue() instanceof String
        || Text.number(raw).isEmpty()
        || cell.getValue() instanceof Boolean) {
      return cell.getValue() == null ? raw : cell.getText();
    }
    double number = Double.parseDouble(raw);
    if (!isDate(cell) || number < 0 || number > 1e6) {
      // Excel shows 15 digits; any beyond them come from binary fractions.
      return new BigDecimal(number).round(new MathContext(15)).stripTrailingZeros().toPlainString();
    }
    long seconds = Math.round(number * 86_400);
    return number < 366
        ? Text.format("%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60)
        : STAMP
            .format(
                LocalDate.of(1899, 12, 30)
                    .plusDays(from1904 ? 1462 : 0)
                    .atStartOfDay()
                    .plusSeconds(seconds))
            .replace(" 00:00:00", hasClock(cell) ? " 00:00:00" : "");
  }

  /** The letters of the cell's format, without its quoted text, colours and escapes. */
  private static String letters(Cell cell) {
    Integer id = cell.getDataFormatId();
    if (id != null && (id >= 14 && id <= 22 || id >= 45 && id <= 47)) {
      return id < 18 ? "d" : "h";
    }
    return Text.lower(Objects.toString(cell.getDataFormatString(), ""))
        .replaceAll("\"[^\"]*\"|\\[(?!h+\\]).*?\\]|[\\\\_*].|general", "");
  }

  private static boolean isDate(Cell cell) {
    return letters(cell).chars().anyMatch(letter -> "dyhs".indexOf(letter) >= 0);
  }

  private static boolean hasClock(Cell cell) {
    return letters(cell).contains("h");
  }
}
