package org.ambit.importer.demand;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;
import org.ambit.foundation.WeeklyHours;
import org.ambit.importer.table.Row;
import org.ambit.importer.table.Table;

/**
 * Reads call rates by hour: 24 rows for any day, 168 for the week, rows with a day column, or a
 * column for each day.
 */
public final class HourlyTable {
  private static final Pattern HOUR = Pattern.compile("(\\d{1,3})(?:[.,]0+|(?::00){1,2}|h)?");

  private final Table table;
  private final int hourColumn;
  private final double[] rates = new double[168];
  private final BitSet seen = new BitSet();

  private HourlyTable(Table table) {
    this.table = table;
    hourColumn = table.require("hour", "hour of day", "hour of week", "time");
  }

  /**
   * Returns the 24 or 168 rates in calls per hour, or an empty list if a row was refused.
   *
   * @param relative whether only their pattern is wanted, which counts or shares give as well
   */
  public static List<Double> read(Table table, boolean relative) {
    return new HourlyTable(table).read(relative);
  }

  private List<Double> read(boolean relative) {
    int[] dayColumns =
        IntStream.range(0, table.header().size())
            .filter(column -> WeeklyHours.day(table.header().get(column)).isPresent())
            .toArray();
    OptionalInt day = table.find("day", "weekday", "day of week");
    boolean clean;
    if (dayColumns.length > 0) {
      clean = table.forEach(row -> putDays(row, dayColumns));
    } else {
      int rate = table.require("calls_per_hour", "rate", "calls", "factor", "weight", "share");
      if (!relative && table.find("calls_per_hour", "rate").isEmpty()) {
        throw table.refusal(
            Text.quote(table.header().get(rate))
                + " may give only a pattern. Give the mean with --calls-per-hour, or call the column calls_per_hour.");
      }
      clean = table.forEach(row -> put(row, hourOfWeek(row, day), rate));
    }
    if (!clean) {
      return List.of();
    }
    int count = dayColumns.length == 0 && day.isEmpty() && seen.length() <= 25 ? 24 : 168;
    if (seen.nextClearBit(0) < count || seen.length() > count) {
      String missing = WeeklyHours.describe(60 * seen.nextClearBit(0));
      throw new InputException(
          table.file(),
          "there is no rate for "
              + missing
              + ". Give one for each hour, counted from 0, of a day or of the week.");
    }
    if (Arrays.stream(rates).sum() == 0) {
      throw new InputException(
          table.file(), "every rate is 0, so no call could arise. Check the table.");
    }
    return Arrays.stream(rates, 0, count).boxed().toList();
  }

  private void putDays(Row row, int[] dayColumns) {
    for (int column : dayColumns) {
      int day = WeeklyHours.day(table.header().get(column)).getAsInt();
      put(row, 24 * day + hour(row, 24), column);
    }
  }

  private int hourOfWeek(Row row, OptionalInt dayColumn) {
    return dayColumn.isPresent()
        ? 24 * day(row, dayColumn.getAsInt()) + hour(row, 24)
        : hour(row, 168);
  }

  private static int day(Row row, int column) {
    // Numbers are refused, since weeks start on different days and at 0 or 1.
    return WeeklyHours.day(row.requireText(column))
        .orElseThrow(() -> row.wrong(column, "a day's English name, such as Mon"));
  }

  private int hour(Row row, int limit) {
    Matcher hour = HOUR.matcher(row.requireText(hourColumn));
    if (!hour.matches() || Integer.parseInt(hour.group(1)) >= limit) {
      throw row.wrong(hourColumn, "a whole hour from 0 to " + (limit - 1));
    }
    return Integer.parseInt(hour.group(1));
  }

  private void put(Row row, int hour, int column) {
    if (seen.get(hour)) {
      throw row.refusal("this hour has a rate already. Remove one, or add a column \"day\".");
    }
    seen.set(hour);
    rates[hour] = row.share(column);
  }
}
