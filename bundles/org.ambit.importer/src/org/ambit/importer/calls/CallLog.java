package org.ambit.importer.calls;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Progress;
import org.ambit.foundation.Text;
import org.ambit.foundation.WeeklyHours;
import org.ambit.foundation.files.CsvOutput;
import org.ambit.importer.geo.CoordinateSystem;
import org.ambit.importer.geo.PlaceReference;
import org.ambit.importer.geo.PlaceResolver;
import org.ambit.importer.table.Row;
import org.ambit.importer.table.Table;
import org.ambit.network.Location;

/**
 * The calls of a log, in order of receipt. Each of its rows starts a call, is a further unit of
 * one, or is rejected.
 *
 * @param reasons for each row, why it was rejected; empty text if it was used
 * @param rejected the number of rejected rows for each reason
 * @param priorities the names that the user gave, the most urgent first; empty if the user gave
 *     none
 */
public record CallLog(
    Table table,
    CoordinateSystem system,
    List<LoggedCall> calls,
    List<String> reasons,
    Map<String, Integer> rejected,
    List<String> priorities,
    Traits traits) {
  /** The column of the units' table for the minutes from receipt until the unit was free. */
  public static final String CLEARED_COLUMN = "cleared_minutes";

  /** Whether a date such as 03/04/2024 has its day or its month first. */
  public enum DateOrder {
    UNKNOWN,
    DAY_FIRST,
    MONTH_FIRST
  }

  /**
   * How to read a log.
   *
   * @param filters each as COLUMN=VALUE|VALUE or COLUMN!=VALUE|VALUE
   * @param priorities each as NAME=VALUE|VALUE, perhaps followed by conditions, the most urgent
   *     first
   * @param ambulanceTypes the types of unit that are ambulances; if there are none, the log tells
   */
  public record Options(
      Optional<ZoneId> zone,
      DateOrder dates,
      List<String> filters,
      List<String> priorities,
      List<String> ambulanceTypes) {
    public static final Options USUAL =
        new Options(Optional.empty(), DateOrder.UNKNOWN, List.of(), List.of());

    public Options(
        Optional<ZoneId> zone, DateOrder dates, List<String> filters, List<String> priorities) {
      this(zone, dates, filters, priorities, List.of());
    }

    /** Returns a copy with the types of ambulance that a user typed, as TYPE|TYPE. */
    public Options withAmbulances(String types) {
      return new Options(
          zone,
          dates,
          filters,
          priorities,
          Stream.of(types.split("\\|"))
              .map(String::strip)
              .filter(type -> !type.isEmpty())
              .toList());
    }

    /** The order of dates as a user would type it; empty if the dates must tell. */
    public String datesText() {
      return switch (dates) {
        case UNKNOWN -> "";
        case DAY_FIRST -> "dmy";
        case MONTH_FIRST -> "mdy";
      };
    }

    /**
     * Parses the options as a user typed them. The zone and the order of dates may be empty text.
     */
    public static Options of(
        String zone, String dates, List<String> filters, List<String> priorities) {
      DateOrder order =
          switch (Text.lower(dates)) {
            case "" -> DateOrder.UNKNOWN;
            case "dmy" -> DateOrder.DAY_FIRST;
            case "mdy" -> DateOrder.MONTH_FIRST;
            default ->
                throw new InputException(
                    "The order of dates is " + Text.quote(dates) + ". Choose dmy or mdy.");
          };
      try {
        Optional<ZoneId> id =
            zone.isEmpty() ? Optional.empty() : Optional.of(zoneIgnoringCase(zone));
        return new Options(id, order, filters, priorities);
      } catch (DateTimeException e) {
        throw new InputException(
            "The time zone "
                + Text.quote(zone)
                + " is not known. Give one such as America/Chicago, UTC or +01:00.");
      }
    }
  }

  /** What a log says of when its calls came. */
  public enum Timing {
    FULL,
    /** The log has dates but no time of day. */
    DATES,
    /** Only minutes since a Monday, as in a simulated log. */
    MINUTES
  }

  /**
   * What kind of log it is.
   *
   * @param zoned whether the offset of every time from UTC is known
   * @param lumpsTransport whether times on scene run until the unit was free, wherever that was
   */
  public record Traits(Timing timing, boolean zoned, boolean lumpsTransport) {}

  /**
   * Reads a log as {@link LogReader} describes. Calls whose location fails the test {@code inside}
   * are rejected.
   */
  public static CallLog read(
      Table table,
      CoordinateSystem system,
      Options options,
      Predicate<Location> inside,
      Diagnostics diagnostics,
      Progress progress) {
    return new LogReader(table, system, options).read(inside, diagnostics, progress);
  }

  /**
   * Whether Ambit wrote the table, by {@link #write} or from a simulation, so that it needs no
   * filter or mapping.
   */
  public static boolean isAmbitsOwn(Table table) {
    return table.header().contains("call")
        && Stream.of(CallInterval.DELAY, CallInterval.SCENE)
            .map(CallInterval::column)
            .allMatch(table.header()::contains);
  }

  static String describe(Map<String, Integer> counts) {
    return counts.entrySet().stream()
        .map(each -> Text.format("%s (%,d)", each.getKey(), each.getValue()))
        .collect(Collectors.joining(", "));
  }

  /** The number of rows that describe a second or later unit sent to a call. */
  public int furtherUnits() {
    return reasons.size()
        - calls.size()
        - rejected.values().stream().mapToInt(Integer::intValue).sum();
  }

  /** What became of the rows, in a sentence. */
  public String summary() {
    return Text.count(reasons.size(), "row")
        + " gave "
        + Text.count(calls.size(), "call")
        + (furtherUnits() > 0 ? " and " + Text.count(furtherUnits(), "further unit") : "")
        + "."
        + (rejected.isEmpty() ? "" : " Rejected: " + describe(rejected) + ".");
  }

  /**
   * Returns a copy without the calls that the travel model cannot reach, and warns of them. If they
   * are more than half of the calls, the log is refused.
   */
  public CallLog reachedBy(PlaceResolver resolver, Diagnostics diagnostics) {
    Map<PlaceReference, Boolean> known = new HashMap<>();
    List<LoggedCall> reached =
        calls.stream()
            .filter(call -> known.computeIfAbsent(call.reference(), resolver::reaches))
            .toList();
    if (reached.size() < calls.size()) {
      Stream<PlaceReference> unreached =
          calls.stream().map(LoggedCall::reference).filter(reference -> !known.get(reference));
      // The check stops at the first refusal, which serves as the example.
      Diagnostics first = new Diagnostics();
      first.check(() -> unreached.forEach(resolver::check));
      String message =
          Text.format(
              "%,d of %s cannot be reached. For one, %s",
              calls.size() - reached.size(),
              Text.count(calls.size(), "call"),
              first.errors().getFirst());
      if (2 * reached.size() < calls.size()) {
        throw new InputException(table.file(), message);
      }
      diagnostics.warning(table.file(), message + " They were left out.");
    }
    return withOnly(reached);
  }

  /** Returns a copy with some of its calls, of which there must be at least one. */
  public CallLog withOnly(List<LoggedCall> some) {
    return new CallLog(table, system, some, reasons, rejected, priorities, traits);
  }

  /** Returns a copy with at most this many calls, the last ones. */
  public CallLog last(int most) {
    return withOnly(calls.subList(Math.max(0, calls.size() - most), calls.size()));
  }

  /** Whether most rows name their unit. */
  public boolean namesUnits() {
    return 2 * calls.stream().filter(call -> !call.units.getFirst().name().isEmpty()).count()
        > calls.size();
  }

  /** Whether the rows say more than the clean table, with its one row for each call, can keep. */
  public boolean hasUnitDetails() {
    return traits.timing != Timing.DATES
        && calls.stream()
            .anyMatch(
                call ->
                    call.units.size() > 1
                        || !call.district.isEmpty()
                        || !(call.units.getFirst().name() + call.units.getFirst().hospital())
                            .isEmpty());
  }

  /**
   * When a call was received, in minutes by the local clock since Monday 00:00 of the first call's
   * week.
   */
  public double minuteOf(LoggedCall call) {
    LoggedTime first = calls.getFirst().received;
    return Math.max(
        0,
        call.received.localSecond() / 60
            - (first.day() - first.hourOfWeek() / 24) * WeeklyHours.DAY);
  }

  /** Where the rejected rows go when the clean table goes to this file. */
  public static Path rejectedBeside(Path clean) {
    return clean.resolveSibling(
        String.valueOf(clean.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "") + "-rejected.csv");
  }

  public void writeRejected(Path file) {
    CsvOutput.write(file, csv -> listRejected(csv::row));
  }

  /**
   * Passes the reader a header and then each rejected row. A row has its number, the reason, and
   * then its original cells.
   */
  public void listRejected(Consumer<List<String>> reader) {
    reader.accept(Stream.concat(Stream.of("row", "reason"), table.header().stream()).toList());
    Iterator<String> next = reasons.iterator();
    Consumer<Row> copy =
        row -> {
          String reason = next.next();
          if (!reason.isEmpty()) {
            reader.accept(
                Stream.concat(Stream.of(String.valueOf(row.number()), reason), row.cells().stream())
                    .toList());
          }
        };
    if (!rejected.isEmpty()) {
      table.forEach(copy, (row, fault) -> copy.accept(row));
    }
  }

  private static ZoneId zoneIgnoringCase(String name) {
    Set<String> known = ZoneId.getAvailableZoneIds();
    return ZoneId.of(known.stream().filter(name::equalsIgnoreCase).findFirst().orElse(name));
  }
}
