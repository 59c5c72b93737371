package org.ambit.authoring.inference;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.WeeklyHours;

/**
 * What a log shows of when one unit was on duty.
 *
 * <p>A log has no line for a unit that is idle, so silence alone proves nothing. The evidence is a
 * list of <i>chances</i>: calls that the unit might have been sent to. It took some of them, and
 * missed the others. A run of misses that is too long for luck shows that it was off duty.
 */
final class DutyEvidence {
  private static final double DAY = WeeklyHours.DAY;
  private static final double SHORTEST_DAILY_GAP = 120;
  private static final double SHORTEST_SILENCE = 180;

  /** A unit with so long a gap between calls has been off duty, unless it had hardly a chance. */
  private static final double LONGEST_IDLE = 9 * 60;

  private static final double LONGEST_MARGIN = 120;

  /** A unit keeps regular hours if at most this share of their chances lies in long silences. */
  private static final double MOST_SILENT = 0.2;

  /** A call that the unit took and was busy with until {@code cleared}, or that it missed. */
  record Chance(double minute, boolean taken, double cleared) {}

  /** A stretch of duty on the replay's clock. */
  record Spell(double start, double end) {}

  /** The chances between two that were taken, as indices into a list. */
  private record Run(int taken, int nextTaken) {
    int misses() {
      return nextTaken - taken - 1;
    }
  }

  private final List<Chance> chances;

  /** Takes the chances in order of time, of which at least one was taken. */
  DutyEvidence(List<Chance> chances) {
    this.chances = chances;
  }

  private static List<Run> runs(List<Chance> chances) {
    int[] taken = IntStream.range(0, chances.size()).filter(i -> chances.get(i).taken).toArray();
    return IntStream.range(1, taken.length).mapToObj(i -> new Run(taken[i - 1], taken[i])).toList();
  }

  /**
   * The mean number of chances for each one taken while on duty. The median run tells, since few
   * runs are off duty.
   */
  private static double odds(List<Run> runs) {
    return 1
        + (1 + Samples.orElse(Samples.median(runs.stream().mapToDouble(Run::misses)), 0))
            / Math.log(2);
  }

  /**
   * The unit's hours, if it kept to the same ones throughout. Weekdays are told apart only in a log
   * of two weeks.
   */
  Optional<List<DailyShift>> regularHours(double days) {
    List<DailyShift> shifts = dailyWindows();
    if (days >= 13.5) {
      shifts = shifts.stream().map(this::onItsWeekdays).toList();
    }
    WeeklyHours hours = WeeklyHours.parse(DailyShift.describe(shifts));
    List<Chance> within =
        new ArrayList<>(chances.stream().filter(each -> hours.contains(each.minute)).toList());
    double odds = odds(runs(within));
    // Silences at the start and the end of the log count too.
    within.addFirst(new Chance(chances.getFirst().minute, true, 0));
    within.add(new Chance(chances.getLast().minute, true, 0));
    int silent =
        runs(within).stream()
            .filter(run -> run.misses() > 4.5 * odds)
            .filter(
                run ->
                    hours.minutesBetween(
                            within.get(run.taken).minute, within.get(run.nextTaken).minute)
                        > SHORTEST_SILENCE)
            .mapToInt(Run::misses)
            .sum();
    return silent <= MOST_SILENT * within.size() ? Optional.of(shifts) : Optional.empty();
  }

  /** Lays all days over each other, and takes what lies between the clear gaps. */
  private List<DailyShift> dailyWindows() {
    List<Chance> day =
        chances.stream()
            .map(each -> new Chance(each.minute % DAY, each.taken, 0))
            .sorted(Comparator.comparingDouble(Chance::minute))
            .toList();
    List<Chance> twice =
        Stream.concat(
                day.stream(),
                day.stream().map(each -> new Chance(each.minute + DAY, each.taken, 0)))
            .toList();
    List<Run> runs = runs(twice).stream().filter(run -> run.taken < day.size()).toList();
    double odds = odds(runs);
    List<Spell> gaps = new ArrayList<>();
    for (Run run : runs) {
      if (run.misses() > odds * Math.log(100.0 * runs.size())) {
        Spell gap =
            new Spell(roundEdge(twice, run.taken, odds), roundEdge(twice, run.nextTaken, -odds));
        if (gap.end - gap.start >= SHORTEST_DAILY_GAP) {
          gaps.add(gap);
        }
      }
    }
    List<DailyShift> windows = new ArrayList<>();
    for (int gap = 0; gap < gaps.size(); gap++) {
      double start = gaps.get(gap).end;
      double end = gap + 1 < gaps.size() ? gaps.get(gap + 1).start : gaps.getFirst().start + DAY;
      windows.add(new DailyShift(start % DAY, Math.max(30, end - start), DailyShift.EVERY_DAY));
    }
    return windows.isEmpty() ? List.of(new DailyShift(0, DAY, DailyShift.EVERY_DAY)) : windows;
  }

  /**
   * Shifts mostly change on the hour, so an edge is put there if the evidence allows, and else on
   * the half hour.
   */
  private static double roundEdge(List<Chance> all, int taken, double odds) {
    double seen = all.get(taken).minute;
    double edge = edge(all, taken, odds);
    double hour = odds > 0 ? 60 * Math.ceil(seen / 60 - 0.02) : 60 * Math.floor(seen / 60 + 0.02);
    return Math.abs(hour - edge) <= Math.max(20, 2 * Math.abs(edge - seen))
            && Math.abs(hour - edge) < 60
        ? hour
        : 30 * Math.rint(edge / 30);
  }

  /**
   * Estimates where duty ends after a chance that was taken or, with negative odds, where it starts
   * before one. That is as far on as the next chance to be taken would have been.
   */
  private static double edge(List<Chance> all, int taken, double odds) {
    int steps = (int) Math.rint(odds / 1.5);
    double near =
        all.get(Math.clamp(taken + steps - (long) Math.signum(odds), 0, all.size() - 1)).minute;
    double far = all.get(Math.clamp(taken + (long) steps, 0, all.size() - 1)).minute;
    double from = all.get(taken).minute;
    return Math.clamp((near + far) / 2, from - LONGEST_MARGIN, from + LONGEST_MARGIN);
  }

  private DailyShift onItsWeekdays(DailyShift shift) {
    int[] taken = new int[7];
    int[] missed = new int[7];
    for (Chance chance : chances) {
      double since = chance.minute - shift.start() + WeeklyHours.WEEK;
      if (since % DAY < shift.minutes()) {
        (chance.taken ? taken : missed)[(int) (since / DAY) % 7]++;
      }
    }
    int most = Arrays.stream(taken).max().orElseThrow();
    // If the unit is sent often on its other days, a day without any call needs less further proof.
    boolean isOftenSent =
        Samples.median(Arrays.stream(taken).asDoubleStream().filter(count -> count > 0)) >= 5;
    double fewestMisses = (isOftenSent ? 0.5 : 4.5) * odds(runs(chances));
    Set<DayOfWeek> days = EnumSet.allOf(DayOfWeek.class);
    days.removeIf(
        day -> taken[day.ordinal()] < 0.08 * most && missed[day.ordinal()] > fewestMisses);
    return new DailyShift(shift.start(), shift.minutes(), days);
  }

  /**
   * The unit's stretches of duty, each from a little before its first call until about its last.
   */
  List<Spell> spells() {
    List<Run> runs = runs(chances);
    double odds = odds(runs);
    List<Spell> spells = new ArrayList<>();
    int first =
        IntStream.range(0, chances.size())
            .filter(i -> chances.get(i).taken)
            .findFirst()
            .orElseThrow();
    int last = first;
    for (Run run : runs) {
      double idle = chances.get(run.nextTaken).minute - chances.get(run.taken).cleared;
      if (idle > SHORTEST_SILENCE && run.misses() > 3.5 * odds
          || idle > LONGEST_IDLE && run.misses() > 1.5 * odds) {
        spells.add(spell(first, run.taken, odds));
        first = run.nextTaken;
      }
      last = run.nextTaken;
    }
    spells.add(spell(first, last, odds));
    return spells;
  }

  /**
   * A shift may have ended during its last call, or in the idle time after it. This takes the mean.
   */
  private Spell spell(int first, int last, double odds) {
    Chance job = chances.get(last);
    double busy = job.cleared - job.minute;
    double idle =
        Math.clamp(
            chances.get((int) Math.min(chances.size() - 1, last + odds)).minute - job.cleared,
            1,
            LONGEST_MARGIN);
    double end =
        (busy * (job.minute + job.cleared) / 2 + idle * (job.cleared + idle)) / (busy + idle);
    return new Spell(edge(chances, first, -1.5 * odds), end);
  }
}
