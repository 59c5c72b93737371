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
 * Reads a table's numbers, with either decimal mark and with or without grouping. Only 1,234 and
 * 1.234 can mean two things; for those the column's other numbers decide, and then the file's.
 */
final class NumberParser {
  private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern POINT = pattern('.', ',');
  private static final Pattern COMMA = pattern(',', '.');
  private static final int WHOLE_FILE = -1;

  private final RowSource sheet;
  private final Map<Integer, Set<Character>> marksSeen = new HashMap<>();
  private boolean scanned;

  NumberParser(RowSource sheet) {
    this.sheet = sheet;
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

  /** Empty if it is no number. Throws, with the cause alone, if it could be either of two. */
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
    if (!(sheet instanceof Dialect) && text.contains(".")) {
      return '.';
    }
    if (!scanned) {
      scanned = true;
      sheet.read(this::noteMarks);
    }
    for (int scope : new int[] {column, WHOLE_FILE}) {
      Set<Character> marks = marksSeen.getOrDefault(scope, Set.of());
      if (marks.size() == 1) {
        return marks.iterator().next();
      }
    }
    if (text.contains(".") && sheet instanceof Dialect dialect && dialect.separator() != ';') {
      return '.';
    }
    throw new InputException(
        Text.quote(text)
            + " could have decimals or thousands. Write it without a thousands separator, or with a"
            + " fourth decimal.");
  }

  private boolean noteMarks(RawRow line) {
    for (int column = 0; column < line.cells().size(); column++) {
      String cell = line.cells().get(column);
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
