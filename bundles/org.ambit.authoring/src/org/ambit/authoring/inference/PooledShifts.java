package org.ambit.authoring.inference;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.WeeklyHours;
import org.ambit.importer.calls.DurationFit;

/**
 * Turns the spells of units that keep no regular hours into as many daily shifts as start on an
 * average day, with the same hours in all. Spells that start at similar times make one shift.
 */
final class PooledShifts {
  private static final double DAY = WeeklyHours.DAY;

  /** Few shifts start at this time of night, so the day is taken to begin then. */
  private static final double DAY_BEGINS = 180;

  /** Longer spells are the work of several crews. */
  private static final double LONGEST_SHIFT = 18 * 60;

  /** Weekdays get the same shifts if their hours are within this share of each other. */
  private static final double ALIKE = 0.12;

  /** A spell of a named unit. */
  record Worked(String unit, double start, double minutes) {
    double timeOfDay() {
      return (start - DAY_BEGINS + WeeklyHours.WEEK) % DAY;
    }

    DayOfWeek weekday() {
      return DayOfWeek.MONDAY.plus((long) Math.floor((start - DAY_BEGINS) / DAY));
    }
  }

  /** A shift, and a unit whose spell is typical of it. */
  record Pooled(DailyShift shift, String unit) {}

  private PooledShifts() {}

  static List<Worked> worked(String unit, DutyEvidence.Spell spell) {
    double minutes = spell.end() - spell.start();
    int crews = minutes > LONGEST_SHIFT ? (int) Math.rint(minutes / (DAY / 2)) : 1;
    return IntStream.range(0, crews)
        .mapToObj(crew -> new Worked(unit, spell.start() + crew * minutes / crews, minutes / crews))
        .toList();
  }

  /**
   * Pools spells.
   *
   * @param daysOfWeek how many days of each weekday the log covers, Monday first
   */
  static List<Pooled> of(List<Worked> spells, double[] daysOfWeek) {
    List<Pooled> shifts = new ArrayList<>();
    for (Set<DayOfWeek> days : alikeDays(spells, daysOfWeek)) {
      List<Worked> own =
          spells.stream()
              .filter(spell -> days.contains(spell.weekday()))
              .sorted(Comparator.comparingDouble(Worked::timeOfDay))
              .toList();
      double seen = days.stream().mapToDouble(day -> daysOfWeek[day.ordinal()]).sum();
      int count = own.isEmpty() ? 0 : (int) Math.max(1, Math.rint(own.size() / seen));
      for (int shift = 0; shift < Math.min(count, own.size()); shift++) {
        shifts.add(
            pool(
                own.subList(shift * own.size() / count, (shift + 1) * own.size() / count),
                own.size() / seen / count,
                days));
      }
    }
    return shifts;
  }

  private static Pooled pool(List<Worked> group, double perDay, Set<DayOfWeek> days) {
    double start =
        DAY_BEGINS + group.stream().mapToDouble(Worked::timeOfDay).average().orElseThrow();
    double usual = group.stream().mapToDouble(Worked::minutes).average().orElseThrow();
    // Rounding the number of shifts must not change the hours, so each is stretched about its
    // middle.
    DailyShift shift = new DailyShift(start, usual, days).widened(usual * (perDay - 1) / 2);
    return new Pooled(shift, group.get(group.size() / 2).unit);
  }

  /**
   * Groups the weekdays by their hours of duty. They are all alike unless the log has enough of
   * each.
   */
  private static List<Set<DayOfWeek>> alikeDays(List<Worked> spells, double[] daysOfWeek) {
    if (Arrays.stream(daysOfWeek).anyMatch(seen -> seen < 1.8)
        || spells.size() < 7 * DurationFit.FEWEST_VALUES) {
      return List.of(DailyShift.EVERY_DAY);
    }
    double[] minutes = new double[7];
    spells.forEach(
        spell ->
            minutes[spell.weekday().ordinal()] +=
                spell.minutes / daysOfWeek[spell.weekday().ordinal()]);
    List<Set<DayOfWeek>> groups = new ArrayList<>();
    double least = Double.NEGATIVE_INFINITY;
    for (DayOfWeek day :
        Stream.of(DayOfWeek.values())
            .sorted(Comparator.comparingDouble(each -> minutes[each.ordinal()]))
            .toList()) {
      if (minutes[day.ordinal()] > least * (1 + ALIKE)) {
        least = minutes[day.ordinal()];
        groups.add(EnumSet.noneOf(DayOfWeek.class));
      }
      groups.getLast().add(day);
    }
    return groups;
  }
}
