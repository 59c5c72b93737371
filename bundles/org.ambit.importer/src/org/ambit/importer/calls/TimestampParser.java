package org.ambit.importer.calls;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ambit.foundation.Text;
import org.ambit.importer.table.Row;

/**
 * Reads the times of a log, in any mix of forms: a date with a time of day, a time of day alone, a
 * compact 20240304T073000, an Excel serial number, or Unix time in seconds or milliseconds.
 *
 * <p>A time with its own offset from UTC is an exact instant. Any other is read in the user's zone
 * or, without a zone, taken as it stands. A time of day without a date gets the date that puts it
 * nearest the call's previous step, so 00:05 after 23:58 is on the next day. When the clocks
 * change, a skipped time moves forward, and a repeated time takes the earliest reading that keeps
 * the call's steps in order.
 *
 * <p>The parser counts the times that needed an assumption, and {@link #warnings} tells the user of
 * them.
 */
final class TimestampParser {
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(\\d{1,2}):([0-5]\\d)(?::([0-6]\\d(?:[.,]\\d{1,9})?))? ?(?:([ap])\\.? ?m\\.?)? ?(z|utc|gmt|[a-z]{2,3}t)? ?(?:([+-])(0\\d|1[0-4]):?([0-5]\\d)?)?");
  private static final Pattern SERIAL = Pattern.compile("[3-6]\\d{4}(?:[.,]\\d+)?");
  private static final Pattern UNIX = Pattern.compile("[12]\\d{9}(?:\\d{3}|\\.\\d+)?");
  private static final Pattern COMPACT = Pattern.compile("(\\d{8})T?(\\d\\d)(\\d\\d)(\\d\\d)(.*)");

  /** Excel's serial number for the first day of 1970. */
  private static final int SERIAL_OF_EPOCH = 25_569;

  private static final int MOST_REMEMBERED = 200_000;

  private final DateParser dates;
  private final Optional<ZoneId> zone;
  private final Map<String, Optional<Clock>> clocks = new HashMap<>();
  private int withOffset;
  private int notUtc;
  private int withoutOffset;
  private int pastMidnight;
  private int skipped;
  private int repeated;

  private record Clock(double seconds, OptionalInt offset) {}

  TimestampParser(DateParser dates, Optional<ZoneId> zone) {
    this.dates = dates;
    this.zone = zone;
  }

  /** Where the time of day starts in a cell; its length if there is none. */
  static int clockStart(String cell) {
    int colon = cell.indexOf(':');
    int start = colon;
    while (start > 0 && colon - start < 2 && Character.isDigit(cell.charAt(start - 1))) {
      start--;
    }
    return colon < 0 ? cell.length() : start;
  }

  static boolean isClock(String cell) {
    return CLOCK.matcher(cell).matches();
  }

  static boolean isDateAndClock(String cell) {
    return isClock(cell.substring(clockStart(cell))) && DateParser.isDate(DateParser.in(cell));
  }

  /**
   * Whether a cell is a serial number, a Unix time or a compact timestamp. Any number might look
   * like one, so the caller also checks the column's name.
   */
  static boolean isCoded(String cell) {
    return SERIAL.matcher(cell).matches() && cell.length() > 5
        || UNIX.matcher(cell).matches()
        || COMPACT.matcher(cell).matches();
  }

  /**
   * Reads a time from one cell. The result is empty if the text is not a time.
   *
   * @param before the previous step of the same call. It gives the date to a time that has none,
   *     and decides which reading of a repeated hour is meant.
   */
  Optional<LoggedTime> read(String text, Row row, Optional<LoggedTime> before) {
    int start = clockStart(text);
    if (start == text.length()) {
      return withoutClock(text, row, before);
    }
    if (clocks.size() > MOST_REMEMBERED) {
      clocks.clear();
    }
    Optional<Clock> clock = clocks.computeIfAbsent(text.substring(start), TimestampParser::clock);
    if (clock.isEmpty()) {
      return Optional.empty();
    }
    pastMidnight += clock.get().seconds > LoggedTime.DAY ? 1 : 0;
    if (start == 0) {
      // Take the nearest day, so that a time one minute too early is not read as a day late.
      return before.map(
          earlier -> moment(nearest(clock.get(), earlier), clock.get().offset, before));
    }
    return dates
        .read(DateParser.in(text), row)
        .map(
            date ->
                moment(
                    date.toEpochDay() * LoggedTime.DAY + clock.get().seconds,
                    clock.get().offset,
                    before));
  }

  /**
   * The local time, in seconds since 1970, that shows this clock and is nearest to another time.
   */
  private static double nearest(Clock clock, LoggedTime other) {
    double days = Math.rint((other.localSecond() - clock.seconds) / LoggedTime.DAY);
    return clock.seconds + LoggedTime.DAY * days;
  }

  private Optional<LoggedTime> withoutClock(String text, Row row, Optional<LoggedTime> before) {
    Matcher compact = COMPACT.matcher(text);
    if (compact.matches()) {
      return read(compact.replaceFirst("$1 $2:$3:$4$5"), row, before);
    }
    if (UNIX.matcher(text).matches()) {
      return Optional.of(
          moment(
              Double.parseDouble(text) / (text.matches("\\d{13}") ? 1000 : 1),
              OptionalInt.of(0),
              before));
    }
    return day(text, row)
        .map(days -> moment(Math.rint(days * LoggedTime.DAY), OptionalInt.empty(), before));
  }

  /** Days since 1970, from a date or a serial number. */
  private Optional<Double> day(String text, Row row) {
    return SERIAL.matcher(text).matches()
        ? Optional.of(Double.parseDouble(text.replace(',', '.')) - SERIAL_OF_EPOCH)
        : dates.read(DateParser.in(text), row).map(date -> (double) date.toEpochDay());
  }

  /** A date and its time of day from two cells. */
  Optional<LoggedTime> read(String date, String time, Row row) {
    return day(date, row)
        .flatMap(
            days ->
                read(LocalDate.ofEpochDay(days.longValue()) + " " + time, row, Optional.empty())
                    .filter(any -> isClock(time)));
  }

  private static Optional<Clock> clock(String text) {
    Matcher parts = CLOCK.matcher(text);
    if (!parts.matches() || Integer.parseInt(parts.group(1)) > (parts.group(4) == null ? 24 : 12)) {
      return Optional.empty();
    }
    int hour = Integer.parseInt(parts.group(1));
    if (parts.group(4) != null) {
      hour = hour % 12 + (parts.group(4).equalsIgnoreCase("p") ? 12 : 0);
    }
    OptionalInt offset =
        Objects.toString(parts.group(5)).matches("(?i)z|utc|gmt")
            ? OptionalInt.of(0)
            : OptionalInt.empty();
    if (parts.group(6) != null) {
      offset =
          OptionalInt.of(
              (parts.group(6).equals("-") ? -60 : 60)
                  * (60 * Integer.parseInt(parts.group(7))
                      + Integer.parseInt(Objects.toString(parts.group(8), "0"))));
    }
    return Optional.of(
        new Clock(
            3600 * hour
                + 60 * Integer.parseInt(parts.group(2))
                + Double.parseDouble(Objects.toString(parts.group(3), "0").replace(',', '.')),
            offset));
  }

  /** Turns what a clock showed, in seconds since 1970 on that clock, into an instant. */
  private LoggedTime moment(double shown, OptionalInt offset, Optional<LoggedTime> before) {
    if (offset.isPresent()) {
      withOffset++;
      notUtc += offset.getAsInt() == 0 ? 0 : 1;
      return local(shown - offset.getAsInt(), offset.getAsInt());
    }
    withoutOffset++;
    if (zone.isEmpty()) {
      int assumed = before.map(LoggedTime::offsetSeconds).orElse(0);
      return new LoggedTime(shown - assumed, assumed);
    }
    ZoneRules rules = zone.get().getRules();
    LocalDateTime time = LocalDateTime.ofEpochSecond((long) shown, 0, ZoneOffset.UTC);
    ZoneOffsetTransition change = rules.getTransition(time);
    // Around a change this is the offset before it, which moves a skipped time forward.
    double second = shown - rules.getOffset(time).getTotalSeconds();
    if (change != null) {
      skipped += change.isGap() ? 1 : 0;
      repeated += change.isOverlap() ? 1 : 0;
      if (change.isOverlap() && before.isPresent() && second < before.get().second()) {
        second = shown - change.getOffsetAfter().getTotalSeconds();
      }
    }
    return local(second, 0);
  }

  private LoggedTime local(double second, int otherwise) {
    return new LoggedTime(
        second,
        zone.map(
                id ->
                    id.getRules().getOffset(Instant.ofEpochSecond((long) second)).getTotalSeconds())
            .orElse(otherwise));
  }

  /**
   * Whether every time's offset from UTC is known, from the user's zone or from the time itself.
   */
  boolean isZoned() {
    return zone.isPresent() || withoutOffset == 0;
  }

  /**
   * Warns of the assumptions that were made. {@code subtracted} says whether durations were
   * computed from these times.
   */
  List<String> warnings(boolean subtracted) {
    List<String> warnings = new ArrayList<>();
    if (zone.isEmpty() && withoutOffset > 0 && (subtracted || withOffset > 0)) {
      warnings.add(
          "times without a zone were taken as they stand, so a duration across a change of clocks is an hour out. Add a zone, as in --zone America/Chicago.");
    }
    if (zone.isEmpty() && withOffset > 0 && notUtc == 0) {
      warnings.add(
          "the times are in UTC, and so are the hours of the day. If the region's clock differs, add its zone, as in --zone America/Chicago.");
    }
    if (pastMidnight > 0) {
      warnings.add(
          Text.count(pastMidnight, "time")
              + " with the hour 24 counted as just after the end of that day. Some systems mean its start, or noon.");
    }
    if (skipped + repeated > 0) {
      warnings.add(
          Text.count(skipped, "time")
              + " that the clocks skipped moved forward, and "
              + repeated
              + " that they repeated took the earliest reading that keeps the call in order.");
    }
    return warnings;
  }
}
