package org.ambit.importer.calls;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;

/**
 * The call rates of a log, in as much detail as its size supports: a rate for each hour of the
 * week, a daily pattern, or one steady rate. Partial days at the log's ends and long gaps within it
 * are left out, since they would lower the rates.
 *
 * @param hourly the calls per hour for each of 168 or 24 hours; empty for a steady rate
 * @param notes how it was found, and what was left out
 */
public record RateFit(double callsPerHour, List<Double> hourly, List<String> notes) {
  /**
   * Hours get rates of their own only if the log has at least this many calls per rate, on average.
   */
  private static final int CALLS_PER_RATE = 20;

  /**
   * The first or last day is partial if more calls than this were to be expected before the first
   * call, or after the last.
   */
  private static final double PART_OF_DAY = 5;

  /**
   * A run of empty days is a gap in the log if at least this many calls were to be expected in it.
   */
  private static final double GAP = 20;

  public static RateFit of(CallLog log) {
    List<LoggedCall> calls = log.calls();
    LoggedTime first = calls.getFirst().received;
    LoggedTime last = calls.getLast().received;
    NavigableMap<Long, List<LoggedCall>> days =
        calls.stream()
            .collect(
                Collectors.groupingBy(
                    call -> call.received.day(), TreeMap::new, Collectors.toList()));
    if (days.lastKey() - days.firstKey() < 2) {
      double hours = last.minutesSince(first) / 60;
      if (hours == 0) {
        throw new InputException(
            log.table().file(),
            "all calls came at one time, which gives no rate. Give a longer log.");
      }
      return new RateFit(
          (calls.size() - 1) / hours,
          List.of(),
          List.of("The log is too short to tell how the rate varies, so it is steady."));
    }
    List<String> notes = new ArrayList<>();
    NavigableSet<Long> covered = coveredDays(days, first, last, notes);
    double[] counts = new double[168];
    double[] seen = new double[7];
    for (long day : covered) {
      seen[LocalDate.ofEpochDay(day).getDayOfWeek().ordinal()]++;
      days.getOrDefault(day, List.of()).forEach(call -> counts[call.received.hourOfWeek()]++);
    }
    return from(counts, seen, log.traits().timing() != CallLog.Timing.DATES, notes);
  }

  private static NavigableSet<Long> coveredDays(
      NavigableMap<Long, List<LoggedCall>> days,
      LoggedTime first,
      LoggedTime last,
      List<String> notes) {
    // The median of the days with calls, less 1, is near 0 where empty days are usual.
    double perDay =
        days.values().stream().mapToInt(List::size).sorted().toArray()[days.size() / 2] - 1;
    NavigableSet<Long> covered = new TreeSet<>(days.keySet());
    long missing = 0;
    for (long day : days.headMap(days.lastKey()).keySet()) {
      long empty = days.higherKey(day) - day - 1;
      if (empty * Math.max(perDay, 0.1) < GAP) {
        LongStream.rangeClosed(day + 1, day + empty).forEach(covered::add);
      } else {
        missing += empty;
      }
    }
    List<Long> partial = new ArrayList<>();
    if (perDay * (first.localSecond() / LoggedTime.DAY - first.day()) > PART_OF_DAY) {
      partial.add(first.day());
    }
    if (perDay * (last.day() + 1 - last.localSecond() / LoggedTime.DAY) > PART_OF_DAY) {
      partial.add(last.day());
    }
    if (!partial.isEmpty() && partial.size() < days.size()) {
      covered.removeAll(partial);
      notes.add(
          Text.format(
              "The rates leave out %s at the log's ends, with %s.",
              Text.count(partial.size(), "partial day"),
              Text.count(partial.stream().mapToInt(day -> days.get(day).size()).sum(), "call")));
    }
    if (missing > 0) {
      notes.add(
          "The rates leave out "
              + Text.count(missing, "day")
              + " without any call, taken as gaps in the log.");
    }
    return covered;
  }

  /**
   * Chooses the level of detail, given the calls in each hour of the week and how often the log
   * covers each weekday.
   */
  private static RateFit from(double[] counts, double[] seen, boolean timed, List<String> notes) {
    double calls = Arrays.stream(counts).sum();
    double days = Arrays.stream(seen).sum();
    double[] ofHour =
        IntStream.range(0, 24)
            .mapToDouble(
                hour -> IntStream.range(0, 7).mapToDouble(day -> counts[24 * day + hour]).sum())
            .toArray();
    boolean weekly = Arrays.stream(seen).allMatch(times -> times >= 2);
    DoubleStream rates;
    String how;
    double[] ofDay = new double[7];
    Arrays.setAll(ofDay, day -> Arrays.stream(counts, 24 * day, 24 * day + 24).sum());
    double[] patterned = new double[168];
    Arrays.setAll(patterned, hour -> ofHour[hour % 24] / calls * ofDay[hour / 24]);
    if (timed && weekly && calls >= 168 * CALLS_PER_RATE && departs(counts, patterned)) {
      rates = IntStream.range(0, 168).mapToDouble(hour -> counts[hour] / seen[hour / 24]);
      how = "one for each hour of the week";
    } else if (!timed || calls < 24 * CALLS_PER_RATE) {
      rates = DoubleStream.of(calls / days / 24);
      how = "steady, since the log tells no more";
    } else if (weekly) {
      rates = IntStream.range(0, 168).mapToDouble(hour -> patterned[hour] / seen[hour / 24]);
      how = "one daily pattern, scaled for each day of the week";
    } else {
      rates = Arrays.stream(ofHour).map(count -> count / days);
      how = "one for each hour of the day; weekdays are alike, since the log has under two weeks";
    }
    List<Double> all = rates.map(RateFit::rounded).boxed().toList();
    notes.addFirst("The call rates, from " + Text.count((long) days, "day") + ", are " + how + ".");
    return new RateFit(
        rounded(all.stream().mapToDouble(Double::doubleValue).average().orElseThrow()),
        all.size() == 1 ? List.of() : all,
        notes);
  }

  /**
   * Whether the counts depart from one daily pattern by more than chance explains, by a chi-square
   * test. Taking chance for real would put peaks into every simulated week, and so overstate the
   * queues.
   */
  private static boolean departs(double[] counts, double[] patterned) {
    double squares =
        IntStream.range(0, 168)
            .filter(hour -> patterned[hour] > 0)
            .mapToDouble(hour -> Math.pow(counts[hour] - patterned[hour], 2) / patterned[hour])
            .sum();
    int freedom = (24 - 1) * (7 - 1);
    return squares > freedom + 3 * Math.sqrt(2 * freedom);
  }

  private static double rounded(double rate) {
    return new BigDecimal(rate).round(new MathContext(5)).doubleValue();
  }
}
