package org.ambit.foundation;

import static org.ambit.testing.Messages.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WeeklyHoursTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          07:00-19:00                   | 84   | Mon 07:00
          Mon-Fri 7-9; Sat              | 34   | Mon 07:00
          weekdays 07:30 – 08:00        | 2.5  | Mon 07:30
          Sun 22:00-06:00               | 8    | Sun 22:00
          Sat,Sun                       | 48   | Sat 00:00
          FRIDAY to Monday 0700-0700    | 96   | Fri 07:00
          07:00:00-09:00:00, 16.00-18.00 | 28  | Mon 07:00
          Tue 18:00-24:00 and Wed 0-6   | 12   | Tue 18:00
          """)
  void hoursAreReadAsPeopleWriteThem(String text, double hoursAWeek, String firstStart) {
    WeeklyHours hours = WeeklyHours.parse(text);
    assertEquals(
        3 * 60 * hoursAWeek, hours.minutesBetween(500.5, 500.5 + 3 * WeeklyHours.WEEK), 1e-9);
    assertEquals(firstStart, WeeklyHours.describe(hours.starts().findFirst().orElseThrow()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "Day",
        "7",
        "25:00-26:00",
        "07:60-08:00",
        "Mon-",
        "7am-7pm",
        "Mon;",
        ",",
        "Mon 8-12, 14-18"
      })
  void whatIsUnclearIsRefused(String text) {
    assertRefused(() -> WeeklyHours.parse(text), '"' + text + '"');
  }

  @ParameterizedTest
  @ValueSource(strings = {"Sun 22:00-06:00", "Mon", "Sun", "Wed 10:00-10:01", "19:00-07:00"})
  void changesAndPeriodsAgreeWithASearchMinuteByMinute(String text) {
    WeeklyHours hours = WeeklyHours.parse(text);
    Timetable timetable = Timetable.of(List.of(hours));
    for (double minute : new Random(1).doubles(50, 0, 30_000).toArray()) {
      long next = (long) minute;
      while (hours.contains(next) == hours.contains(minute)) {
        next++;
      }
      assertEquals(next, hours.nextChange(minute));
      assertEquals(next, timetable.endAfter(minute));
      assertEquals(hours.contains(minute) ? 1 : 0, timetable.at(minute));
    }
    assertEquals(Double.POSITIVE_INFINITY, WeeklyHours.parse("7-19; 19-7").nextChange(0));
  }
}
