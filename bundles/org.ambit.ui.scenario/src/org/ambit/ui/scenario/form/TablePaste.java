package org.ambit.ui.scenario.form;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;
import org.ambit.foundation.files.CsvOutput;
import org.eclipse.jdt.annotation.Nullable;

/** Enters cells that were copied from a spreadsheet. */
final class TablePaste {
  private TablePaste() {}

  /**
   * Overwrites rows from {@code firstRow} on, and adds more as needed. If the text's first line
   * holds column titles, those say where each cell goes. Otherwise the cells fill the columns from
   * {@code firstColumn} on.
   */
  static <T> void paste(
      String text, TableRows<T> rows, List<Property<T>> columns, int firstRow, int firstColumn) {
    List<List<String>> lines =
        text.lines()
            .filter(line -> !line.isBlank())
            .map(line -> Stream.of(line.split("\t", -1)).map(TablePaste::unquoted).toList())
            .toList();
    if (lines.isEmpty()) {
      throw new InputException("The clipboard holds no cells. Copy some from a spreadsheet first.");
    }
    int[] named = lines.getFirst().stream().mapToInt(cell -> columnTitled(cell, columns)).toArray();
    boolean header =
        lines.size() > 1
            && 2 * Arrays.stream(named).filter(column -> column >= 0).count() > named.length;
    for (int line = header ? 1 : 0, row = firstRow; line < lines.size(); line++, row++) {
      T part = rowAt(row, rows);
      for (int cell = 0; cell < lines.get(line).size(); cell++) {
        int column = header ? cell < named.length ? named[cell] : -1 : firstColumn + cell;
        enter(
            part,
            column >= 0 && column < columns.size() ? columns.get(column) : null,
            lines.get(line).get(cell),
            "Pasted row " + (line + 1) + ", cell " + (cell + 1) + ": ");
      }
    }
  }

  /** The row with this index, or a new last row if the table ends before it. */
  private static <T> T rowAt(int index, TableRows<T> rows) {
    if (index < rows.all().get().size()) {
      return rows.all().get().get(index);
    }
    Supplier<T> add = rows.add();
    if (add == null) {
      throw new InputException(
          "There are more pasted rows than the table has from there on. Select its first row, and paste again.");
    }
    return add.get();
  }

  private static <T> void enter(T part, @Nullable Property<T> column, String cell, String where) {
    if (column == null && !cell.isEmpty()) {
      throw new InputException(
          where
              + "the table has no column for "
              + Text.quote(cell)
              + ". Copy only its own columns. Nothing was pasted.");
    }
    // A column that cannot be edited, such as the hour, is copied with the others and may come
    // back.
    if (column != null && column.write() == null && !cell.equals(column.read().apply(part))) {
      throw new InputException(
          where
              + column.title()
              + " is "
              + Text.quote(column.read().apply(part))
              + " in this row, and cannot be changed. Select the row that matches, or leave that column out. Nothing was pasted.");
    }
    try {
      if (column != null && column.write() != null) {
        column.enter(part, cell);
      }
    } catch (InputException e) {
      throw new InputException(where + e.getMessage() + " Nothing was pasted.");
    }
  }

  /**
   * The index of the column with this title, ignoring case, punctuation and units; -1 if there is
   * none.
   */
  private static <T> int columnTitled(String title, List<Property<T>> columns) {
    return columns.stream().map(column -> key(column.title())).toList().indexOf(key(title));
  }

  private static String key(String title) {
    return Text.lower(title).replaceAll("\\(.*\\)|[^\\p{L}\\p{N}]", "");
  }

  private static String unquoted(String cell) {
    String text = cell.strip();
    return CsvOutput.unguarded(
        text.matches("\".*\"") ? text.substring(1, text.length() - 1).replace("\"\"", "\"") : text);
  }
}
