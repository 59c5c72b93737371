package org.ambit.foundation;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Divides the week into periods, numbered from 0. Minute 0 is the start of a Monday. */
public final class Timetable {
  private static final int WEEK = WeeklyHours.WEEK;

  /** One period, which never ends. */
  public static final Timetable CONSTANT = of(List.of());

  private final int[] periods;
  private final int count;

  /** For each minute of the week, the minutes from its start until the period changes. */
  private final double[] remaining = new double[WEEK];

  /** Takes the period of each minute of the week. */
  public Timetable(IntUnaryOperator periodOfMinute) {
    periods = IntStream.range(0, WEEK).map(periodOfMinute).toArray();
    count = Arrays.stream(periods).max().orElseThrow() + 1;
    double left = Double.POSITIVE_INFINITY;
    for (int minute = 2 * WEEK - 1; minute >= 0; minute--) {
      left = periods[minute % WEEK] == periods[(minute + 1) % WEEK] ? left + 1 : 1;
      remaining[minute % WEEK] = left;
    }
  }

  /**
   * Makes a timetable in which the first entry of the list is period 1, the second is period 2, and
   * so on. All other times are period 0. Where entries overlap, the later one wins.
   */
  public static Timetable of(List<WeeklyHours> hours) {
    return new Timetable(
        minute -> {
          int period = hours.size();
          while (period > 0 && !hours.get(period - 1).contains(minute)) {
            period--;
          }
          return period;
        });
  }

  public int count() {
    return count;
  }

  /** The period that holds at a time, given in minutes since the start of the first Monday. */
  public int at(double minute) {
    return count == 1 ? 0 : periods[(int) ((long) minute % WEEK)];
  }

  /** When the period that holds at this minute ends; infinity if it never does. */
  public double endAfter(double minute) {
    return count == 1
        ? Double.POSITIVE_INFINITY
        : (long) minute + remaining[(int) ((long) minute % WEEK)];
  }
}
