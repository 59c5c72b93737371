package org.ambit.authoring.inference;

import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.ambit.foundation.Text;
import org.ambit.foundation.WeeklyHours;

/**
 * The same hours on some days of the week.
 *
 * @param start in minutes after midnight
 * @param minutes its length, which is at most a day
 */
record DailyShift(double start, double minutes, Set<DayOfWeek> days) {
  static final Set<DayOfWeek> EVERY_DAY = Set.of(DayOfWeek.values());
  private static final int DAY = WeeklyHours.DAY;
  private static final int STEP = 15;

  /** Returns a copy that starts so many minutes earlier and ends as many later. */
  DailyShift widened(double margin) {
    return new DailyShift(start - margin, Math.clamp(minutes + 2 * margin, 60, DAY), days);
  }

  /** Some shifts as a scenario writes hours, to the quarter of an hour. */
  static String describe(List<DailyShift> shifts) {
    return shifts.stream().map(DailyShift::describe).collect(Collectors.joining("; "));
  }

  private String describe() {
    long from = STEP * Math.round(start / STEP);
    long until = Math.clamp(STEP * Math.round((start + minutes) / STEP), from + STEP, from + DAY);
    int daysLater = (int) Math.floorDiv(from, DAY);
    if (days.size() == 7) {
      return until - from == DAY ? "always" : clock(from) + "-" + clock(until);
    }
    return weekdays(days.stream().map(day -> day.plus(daysLater)).sorted().toList())
        + " "
        + clock(from)
        + "-"
        + clock(until);
  }

  private static String clock(long minute) {
    return Text.format("%02d:%02d", Math.floorMod(minute, DAY) / 60, Math.floorMod(minute, 60));
  }

  private static String weekdays(List<DayOfWeek> sorted) {
    List<String> names =
        sorted.stream().map(day -> day.getDisplayName(TextStyle.SHORT, Locale.US)).toList();
    boolean unbroken =
        sorted.getLast().ordinal() - sorted.getFirst().ordinal() == sorted.size() - 1;
    return unbroken && sorted.size() > 2
        ? names.getFirst() + "-" + names.getLast()
        : String.join(",", names);
  }
}
