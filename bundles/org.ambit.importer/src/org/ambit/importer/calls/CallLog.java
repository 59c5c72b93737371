package org.ambit.importer.calls;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
   * @param priorities each as NAME=VALUE|VALUE, the most urgent first
   */
  public record Options(
      Optional<ZoneId> zone, DateOrder dates, List<String> filters, List<String> priorities) {
    public static final Options USUAL =
        new Options(Optional.empty(), DateOrder.UNKNOWN, List.of(), List.of());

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
    return new CallLog(table, system, reached, reasons, rejected, priorities, traits);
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

  /** Writes the clean table, which reads back as the same calls. */
  public void write(Path file) {
    boolean byId = calls.getFirst().reference() instanceof PlaceReference.Id;
    List<String> header =
        new ArrayList<>(
            switch (traits.timing) {
              case FULL -> List.of("call", "received", "minute");
              case DATES -> List.of("call", "date");
              case MINUTES -> List.of("call", "minute");
            });
    header.addAll(byId ? List.of("place") : system.header());
    header.addAll(List.of("priority", "units", "transport"));
    Stream.of(CallInterval.values()).map(CallInterval::column).forEach(header::add);
    CsvOutput.write(
        file,
        csv -> {
          csv.row(header);
          IntStream.range(0, calls.size())
              .forEach(index -> csv.row(cells(calls.get(index), index)));
        });
  }

  private List<String> cells(LoggedCall call, int index) {
    // Calls without an id get one, lest two that are alike be read back as a duplicate.
    List<String> cells =
        new ArrayList<>(List.of(call.id.isEmpty() ? "unnumbered " + (index + 1) : call.id));
    String minute = CsvOutput.minutes(minuteOf(call));
    cells.addAll(
        switch (traits.timing) {
          case FULL -> List.of(call.received.iso(traits.zoned), minute);
          case DATES -> List.of(LocalDate.ofEpochDay(call.received.day()).toString());
          case MINUTES -> List.of(minute);
        });
    cells.addAll(
        call.reference() instanceof PlaceReference.At at
            ? system.cells(at.location())
            : List.of(((PlaceReference.Id) call.reference()).place()));
    cells.addAll(
        List.of(call.priority, String.valueOf(call.rows), Objects.toString(call.transported, "")));
    Arrays.stream(call.minutes)
        .forEach(minutes -> cells.add(Double.isNaN(minutes) ? "" : CsvOutput.minutes(minutes)));
    return cells;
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
