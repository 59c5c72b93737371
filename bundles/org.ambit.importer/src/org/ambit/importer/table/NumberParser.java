package org.ambit.importer.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;

/**
 * Reads a table's numbers, with a decimal point or a decimal comma, and with or without thousands
 * separators.
 *
 * <p>Most cells have only one reading: 1,234.5 and 1.234,5 are both 1234.5. Only cells of the form
 * 1,234 or 1.234 have two. At the first such cell, the whole table is scanned for numbers that show
 * their decimal mark. If those in the cell's own column agree, they decide. Failing that, those in
 * the whole file do.
 *
 * <p>A point is always a decimal point in a workbook or a layer. In a text file that gives no other
 * evidence it is one too, unless the separator is a semicolon, which is usual where decimal commas
 * are. Any case that remains is refused, since a wrong guess would be out by a factor of 1,000.
 */
final class NumberParser {
  private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern POINT = pattern('.', ',');
  private static final Pattern COMMA = pattern(',', '.');
  private static final int WHOLE_FILE = -1;

  private final RowSource source;
  private final Map<Integer, Set<Character>> marksSeen = new HashMap<>();
  private boolean scanned;

  NumberParser(RowSource source) {
    this.source = source;
  }

  private static Pattern pattern(char mark, char grouping) {
    return Pattern.compile(
        "[+-]?(\\d*|[1-9]\\d{0,2}(["
            + grouping
            + " '’]\\d{3}){1,6})(["
            + mark
            + "]\\d*)?([eE][+-]?\\d+)?");
  }

  static boolean isNumber(String cell) {
    return isPlain(cell) || withMark(cell, '.').isPresent() || withMark(cell, ',').isPresent();
  }

  /**
   * Returns the cell's number, or nothing if it is not one. If it has two readings, this throws an
   * {@link InputException} to which the caller must add the position.
   */
  OptionalDouble parse(String cell, int column) {
    if (isPlain(cell)) {
      return OptionalDouble.of(Double.parseDouble(cell));
    }
    String text = cell.replace('−', '-');
    if (text.endsWith("°")) {
      text = text.substring(0, text.length() - 1);
    }
    if (AMBIGUOUS.matcher(text).matches()) {
      return withMark(text, decimalMark(text, column));
    }
    OptionalDouble point = withMark(text, '.');
    return point.isPresent() ? point : withMark(text, ',');
  }

  /** A quick test for most cells: digits, and perhaps a point that cannot be a grouping. */
  private static boolean isPlain(String cell) {
    int point = cell.indexOf('.');
    int first = cell.startsWith("-") ? 1 : 0;
    for (int i = first; i < cell.length(); i++) {
      if (i != point && (cell.charAt(i) < '0' || cell.charAt(i) > '9')) {
        return false;
      }
    }
    return cell.length() > first
        && cell.length() < 100
        && point != first
        && (point < 0 || cell.length() - point != 4);
  }

  private static OptionalDouble withMark(String text, char mark) {
    if (!(mark == '.' ? POINT : COMMA).matcher(text).matches()) {
      return OptionalDouble.empty();
    }
    StringBuilder plain = new StringBuilder();
    for (char c : text.toCharArray()) {
      if (c == mark || ".,' ’".indexOf(c) < 0) {
        plain.append(c == mark ? '.' : c);
      }
    }
    return Text.number(plain.toString());
  }

  private char decimalMark(String text, int column) {
    if (!(source instanceof Dialect) && text.contains(".")) {
      return '.';
    }
    if (!scanned) {
      scanned = true;
      source.read(this::noteMarks);
    }
    for (int scope : new int[] {column, WHOLE_FILE}) {
      Set<Character> marks = marksSeen.getOrDefault(scope, Set.of());
      if (marks.size() == 1) {
        return marks.iterator().next();
      }
    }
    if (text.contains(".") && source instanceof Dialect dialect && dialect.separator() != ';') {
      return '.';
    }
    throw new InputException(
        Text.quote(text)
            + " could have decimals or thousands. Write it without a thousands separator, or with a"
            + " fourth decimal.");
  }

  private boolean noteMarks(RawRow row) {
    for (int column = 0; column < row.cells().size(); column++) {
      String cell = row.cells().get(column);
      boolean point = withMark(cell, '.').isPresent();
      if (point != withMark(cell, ',').isPresent()) {
        for (int scope : new int[] {column, WHOLE_FILE}) {
          marksSeen.computeIfAbsent(scope, any -> new HashSet<>()).add(point ? '.' : ',');
        }
      }
    }
    return true;
  }
}
