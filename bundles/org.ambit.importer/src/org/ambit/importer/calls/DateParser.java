package org.ambit.importer.calls;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ambit.foundation.Text;
import org.ambit.foundation.WeeklyHours;
import org.ambit.importer.table.Row;
import org.ambit.importer.table.Table;

/**
 * Reads the dates of a log, in forms such as 2024-03-04, 20240304, 4 Mar 2024 and 03/04/24.
 *
 * <p>The last form can have its day or its month first. If the user has not said which, the parser
 * searches the log for a witness: a date with the same separator that is valid in only one order,
 * such as 25/03/24. Without a witness, dates with dots are read day first, and any others are
 * refused rather than guessed.
 */
final class DateParser {
  private static final Pattern WORD = Pattern.compile("\\d+|\\p{L}+");
  private static final Pattern NUMERIC =
      Pattern.compile("(\\d{1,2})([./-]) ?(\\d{1,2})\\2 ?(?:\\d\\d|\\d{4})");
  private static final List<String> MONTHS =
      List.of(
          "january",
          "february",
          "march",
          "april",
          "may",
          "june",
          "july",
          "august",
          "september",
          "october",
          "november",
          "december");

  /** Years outside these are a system's stand-ins for a missing date. */
  private static final int FIRST_YEAR = 1980;

  private static final int LAST_YEAR = 2099;
  private static final int MOST_REMEMBERED = 100_000;

  private final Table table;
  private final int[] columns;
  private final CallLog.DateOrder order;
  private final Map<String, Optional<LocalDate>> known = new HashMap<>();

  /** For each separator, a date from the log that is valid in only one order, if there is one. */
  private final Map<String, Optional<String>> witnesses = new HashMap<>();

  DateParser(Table table, int[] columns, CallLog.DateOrder order) {
    this.table = table;
    this.columns = columns;
    this.order = order;
  }

  /** The part of a cell before its time of day. */
  static String in(String cell) {
    int end = TimestampParser.clockStart(cell);
    while (end > 0 && " T,@_".indexOf(cell.charAt(end - 1)) >= 0) {
      end--;
    }
    return cell.substring(0, end);
  }

  static boolean isDate(String text) {
    return !text.matches("\\d{8}")
        && (parse(text, true).isPresent() || parse(text, false).isPresent());
  }

  /**
   * Returns the date, or nothing if the text is not one. Refuses the log if the order of day and
   * month cannot be told.
   */
  Optional<LocalDate> read(String text, Row row) {
    if (known.containsKey(text)) {
      return known.get(text);
    }
    Matcher numeric = NUMERIC.matcher(text);
    boolean matters = numeric.matches() && !parse(text, true).equals(parse(text, false));
    Optional<LocalDate> date = parse(text, !matters || isDayFirst(text, numeric.group(2), row));
    if (known.size() < MOST_REMEMBERED) {
      known.put(text, date);
    }
    return date;
  }

  private boolean isDayFirst(String text, String separator, Row row) {
    if (order != CallLog.DateOrder.UNKNOWN) {
      return order == CallLog.DateOrder.DAY_FIRST;
    }
    Optional<String> witness = witnesses.computeIfAbsent(separator, this::witness);
    if (witness.isEmpty() && !separator.equals(".")) {
      throw row.refusal(
          "in "
              + Text.quote(text)
              + " either the day or the month may come first, and no other date tells. Add --dates dmy or --dates mdy.");
    }
    boolean dayFirst = witness.isEmpty() || parse(witness.get(), true).isPresent();
    if (parse(text, dayFirst).isEmpty()) {
      throw row.refusal(
          Text.quote(text)
              + " and "
              + Text.quote(witness.orElseThrow())
              + " have day and month in opposite orders. Export the log again, or choose with --dates dmy or --dates mdy.");
    }
    return dayFirst;
  }

  private Optional<String> witness(String separator) {
    Set<String> seen = new HashSet<>();
    return table.first(row -> witnessIn(row, separator, seen));
  }

  private Optional<String> witnessIn(Row row, String separator, Set<String> seen) {
    for (int column : columns) {
      String text = in(row.text(column));
      if (!text.contains(separator) || seen.contains(text)) {
        continue;
      }
      if (seen.size() <= MOST_REMEMBERED) {
        seen.add(text);
      }
      if (NUMERIC.matcher(text).matches()
          && parse(text, true).isPresent() != parse(text, false).isPresent()) {
        return Optional.of(text);
      }
    }
    return Optional.empty();
  }

  /**
   * The first month, January being 0, whose English name starts with a word of three or more
   * letters.
   */
  private static OptionalInt namedMonth(List<String> words) {
    for (int month = 0; month < MONTHS.size(); month++) {
      String name = MONTHS.get(month);
      if (words.stream().anyMatch(word -> word.length() > 2 && name.startsWith(word))) {
        return OptionalInt.of(month);
      }
    }
    return OptionalInt.empty();
  }

  private static Optional<LocalDate> parse(String text, boolean dayFirst) {
    List<String> words =
        WORD.matcher(Text.lower(text).replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3"))
            .results()
            .map(MatchResult::group)
            .filter(word -> WeeklyHours.day(word).isEmpty())
            .limit(4)
            .toList();
    int[] numbers =
        words.stream()
            .filter(word -> word.matches("\\d{1,4}"))
            .mapToInt(Integer::parseInt)
            .toArray();
    OptionalInt named = namedMonth(words);
    if (words.size() != 3 || numbers.length != (named.isPresent() ? 2 : 3)) {
      return Optional.empty();
    }
    boolean yearFirst = numbers[0] > 31;
    int year = numbers[yearFirst ? 0 : numbers.length - 1];
    if (named.isPresent()) {
      return of(year, named.getAsInt() + 1, numbers[yearFirst ? 1 : 0]);
    }
    return yearFirst
        ? of(year, numbers[1], numbers[2])
        : of(year, numbers[dayFirst ? 1 : 0], numbers[dayFirst ? 0 : 1]);
  }

  private static Optional<LocalDate> of(int written, int month, int day) {
    int year = written > 99 ? written : written + (written < 70 ? 2000 : 1900);
    boolean valid =
        year >= FIRST_YEAR
            && year <= LAST_YEAR
            && month >= 1
            && month <= 12
            && YearMonth.of(year, month).isValidDay(day);
    return valid ? Optional.of(LocalDate.of(year, month, day)) : Optional.empty();
  }
}
