package org.ambit.importer.calls;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ambit.foundation.Text;
import org.ambit.importer.table.Row;
import org.ambit.importer.table.Table;

/**
 * Finds the columns of a log that say when things happened or how long they took, and reads them.
 *
 * <p>A call's receipt may be one timestamp, a date with a separate time or hour, or the minutes of
 * a simulated log. With only a date, a time of day is drawn at random, seeded by the row's number
 * so that every reading agrees. Columns for the later steps, such as the arrival on scene, are
 * recognised by words in their names, provided that their first cells hold times or are empty.
 *
 * <p>Each {@link CallInterval} is the difference between two steps, unless a column such as {@code
 * scene_minutes} gives it directly. A duration that is negative or over 12 hours counts as missing.
 */
final class TimeColumns {
  /** A Monday, from which the minutes of a simulated log count. */
  private static final long UNDATED_START = LocalDate.of(2024, 1, 1).toEpochDay() * LoggedTime.DAY;

  /** The steps of a call after its receipt, in order, with words that their columns' names hold. */
  private enum Step {
    DISPATCHED("dispatch|assign|alloc|notif"),
    EN_ROUTE("enroute|mobile|respond|response(?!time$)|rolling|ontheway"),
    ON_SCENE("scene|arriv"),
    LEFT_SCENE("transport|depart|left|leav|convey|tohosp"),
    AT_HOSPITAL("^(?!.*(depart|left|leav|clear|tohosp)).*(hosp|destination|facility)"),
    CLEARED("avail|clear|free|clos|inservice|complet|(depart|left|leav).*hosp");

    private final Pattern words;

    Step(String words) {
      this.words = Pattern.compile(words);
    }
  }

  final TimestampParser timestamps;

  /** For each {@link CallInterval}, the number of values that were negative or too long. */
  final int[] impossible = new int[CallInterval.values().length];

  /** The number of later times and durations that were filled in but could not be read. */
  int unreadable;

  private final Table table;
  private final Map<Step, Integer> steps = new EnumMap<>(Step.class);
  private final Map<CallInterval, Integer> durations = new EnumMap<>(CallInterval.class);
  private final OptionalInt transport;
  private final OptionalInt queueMinutes;
  private final OptionalInt clearedMinutes;
  private OptionalInt received;
  private OptionalInt date = OptionalInt.empty();
  private OptionalInt hour = OptionalInt.empty();
  private OptionalInt minute = OptionalInt.empty();

  TimeColumns(Table table, CallLog.Options options) {
    this.table = table;
    Stream.of(CallInterval.values())
        .forEach(
            interval ->
                table.find(interval.column()).ifPresent(column -> durations.put(interval, column)));
    queueMinutes = table.find("queue_minutes");
    clearedMinutes = table.find(CallLog.CLEARED_COLUMN);
    received =
        table.isGiven("received")
            ? table.find("received")
            : timeColumn("received", Pattern.compile("receiv"));
    // The more particular names come first: "arrived at hospital" and "left scene" are not arrivals
    // on scene.
    for (Step step :
        List.of(
            Step.AT_HOSPITAL,
            Step.CLEARED,
            Step.LEFT_SCENE,
            Step.ON_SCENE,
            Step.EN_ROUTE,
            Step.DISPATCHED)) {
      String role = Text.lower(step.name());
      OptionalInt column = timeColumn(role, step.words);
      (column.isPresent() ? column : table.findUnfilled(role, step.words))
          .ifPresent(index -> steps.put(step, index));
    }
    findReceipt();
    transport =
        table.findHolding(
            "transport",
            Pattern.compile("^(transport|convey)(ed)?$"),
            cell -> cell.matches("(?i)true|false|yes|no|[tfyn01]"));
    int[] dateColumns =
        Stream.of(
                received.stream(),
                date.stream(),
                steps.values().stream().mapToInt(Integer::intValue))
            .flatMapToInt(each -> each)
            .toArray();
    timestamps =
        new TimestampParser(new DateParser(table, dateColumns, options.dates()), options.zone());
  }

  private OptionalInt timeColumn(String role, Pattern words) {
    OptionalInt plain =
        table.findHolding(
            role,
            words,
            cell -> TimestampParser.isDateAndClock(cell) || TimestampParser.isClock(cell));
    return plain.isPresent()
        ? plain
        : table.findHolding(
            role,
            Pattern.compile("^(?!.*(number|id$|no$))(?=.*(?:" + words + "))"),
            TimestampParser::isCoded);
  }

  private void findReceipt() {
    if (table.isGiven("hour") || table.isGiven("minute")) {
      received = OptionalInt.empty();
    } else if (received.isEmpty()) {
      received =
          table.findHolding("received", Pattern.compile(""), TimestampParser::isDateAndClock);
      received =
          received.isPresent()
              ? received
              : timeColumn("received", Pattern.compile("time|date|dttm|creat"));
    }
    if (received.isEmpty()) {
      hour = table.find("hour");
      minute =
          hour.isPresent() && !table.isGiven("minute") ? OptionalInt.empty() : table.find("minute");
    }
    if (received.isPresent()
        ? table.isGiven("date") || table.holds(received.getAsInt(), TimestampParser::isClock)
        : minute.isEmpty()) {
      date =
          table.findHolding(
              "date", Pattern.compile(""), cell -> DateParser.isDate(DateParser.in(cell)));
      date = date.isPresent() ? date : table.find("date");
      if (date.isEmpty()) {
        throw table.lacks(
            "a column with the date and time of each call",
            received.isEmpty() ? "received" : "date");
      }
    }
  }

  CallLog.Timing timing() {
    return minute.isPresent()
        ? CallLog.Timing.MINUTES
        : received.isEmpty() && hour.isEmpty() ? CallLog.Timing.DATES : CallLog.Timing.FULL;
  }

  boolean hasSteps() {
    return !steps.isEmpty();
  }

  /**
   * Whether nothing tells who went to hospital, so that the time until a unit is free all counts as
   * on scene.
   */
  boolean lumpsTransport() {
    return steps.containsKey(Step.ON_SCENE) && steps.containsKey(Step.CLEARED) && !tellsTransport();
  }

  private boolean tellsTransport() {
    return transport.isPresent()
        || steps.containsKey(Step.LEFT_SCENE)
        || steps.containsKey(Step.AT_HOSPITAL);
  }

  /** When a row's call was received. The result is empty if that cannot be read. */
  Optional<LoggedTime> receipt(Row row) {
    if (minute.isPresent()) {
      return number(row, minute.getAsInt())
          .filter(value -> value >= 0 && value < 1e9)
          .map(value -> new LoggedTime(UNDATED_START + 60 * value, 0));
    }
    if (date.isEmpty()) {
      return timestamps.read(row.text(received.getAsInt()), row, Optional.empty());
    }
    return timeOfDay(row).flatMap(text -> timestamps.read(row.text(date.getAsInt()), text, row));
  }

  private Optional<String> timeOfDay(Row row) {
    if (received.isPresent()
        || hour.isPresent() && TimestampParser.isClock(row.text(hour.getAsInt()))) {
      return Optional.of(row.text(received.orElseGet(hour::getAsInt)));
    }
    Optional<Double> hours =
        hour.isEmpty()
            ? Optional.of(new SplittableRandom(row.number()).nextDouble(24))
            : number(row, hour.getAsInt());
    if (hours.filter(value -> value < 0 || value > 24).isPresent()) {
      throw row.wrong(
          hour.getAsInt(),
          "an hour of the day, or choose another column with --column calls.hour=COLUMN");
    }
    return hours
        .map(value -> (long) (3600 * value + 1e-3))
        .map(
            seconds ->
                Text.format("%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60));
  }

  private static Optional<Double> number(Row row, int column) {
    return row.isNumber(column) ? Optional.of(row.number(column)) : Optional.empty();
  }

  /** Fills in how long each stretch of a unit's work took. */
  void fill(LoggedCall unit, Row row) {
    double[] at = new double[Step.values().length];
    Arrays.fill(at, Double.NaN);
    Optional<LoggedTime> latest = Optional.of(unit.received);
    for (Map.Entry<Step, Integer> step : steps.entrySet()) {
      if (!row.isMissing(step.getValue())) {
        Optional<LoggedTime> moment = timestamps.read(row.text(step.getValue()), row, latest);
        unreadable += moment.isEmpty() ? 1 : 0;
        at[step.getKey().ordinal()] =
            moment.isEmpty() ? Double.NaN : moment.get().minutesSince(unit.received);
        latest = moment.isEmpty() ? latest : moment;
      }
    }
    double onScene = at[Step.ON_SCENE.ordinal()];
    double left = at[Step.LEFT_SCENE.ordinal()];
    double hospital = at[Step.AT_HOSPITAL.ordinal()];
    double cleared = at[Step.CLEARED.ordinal()];
    boolean carries =
        transport.isPresent() && row.isFlag(transport.getAsInt())
            ? row.flag(transport.getAsInt())
            : !Double.isNaN(left) || !Double.isNaN(hospital);
    boolean untold =
        transport.isPresent()
            ? !row.isFlag(transport.getAsInt()) && !carries
            : !tellsTransport() && !lumpsTransport();
    unit.transported = untold ? null : Boolean.valueOf(carries);
    double dispatched = at[Step.DISPATCHED.ordinal()];
    double enRoute = at[Step.EN_ROUTE.ordinal()];
    double[] spans = {
      dispatched,
      enRoute - dispatched,
      onScene - enRoute,
      onScene,
      (carries ? left : cleared) - onScene,
      hospital - left,
      cleared - hospital
    };
    durations.forEach(
        (interval, column) -> {
          unreadable += row.isMissing(column) || row.isNumber(column) ? 0 : 1;
          spans[interval.ordinal()] = number(row, column).orElse(Double.NaN);
        });
    for (int i = 0; i < spans.length; i++) {
      boolean possible = !(spans[i] < 0 || spans[i] > LoggedCall.LONGEST_MINUTES);
      impossible[i] += possible ? 0 : 1;
      unit.minutes[i] =
          possible && (carries || i < CallInterval.TRANSPORT.ordinal()) ? spans[i] : Double.NaN;
    }
    unit.queueMinutes =
        queueMinutes.isEmpty() ? 0 : number(row, queueMinutes.getAsInt()).orElse(0.0);
    unit.clearedMinutes =
        cleared(
            unit,
            clearedMinutes.isEmpty()
                ? cleared
                : number(row, clearedMinutes.getAsInt()).orElse(Double.NaN));
  }

  /**
   * The minutes until a unit was free: as recorded or, failing that, as the sum of its stretches.
   */
  private static double cleared(LoggedCall unit, double recorded) {
    double hospital =
        Boolean.TRUE.equals(unit.transported)
            ? unit.minutes(CallInterval.TRANSPORT) + unit.minutes(CallInterval.HANDOVER)
            : 0;
    double minutes =
        Double.isNaN(recorded)
            ? unit.minutes(CallInterval.RESPONSE) + unit.minutes(CallInterval.SCENE) + hospital
            : recorded;
    boolean impossible =
        minutes < 0
            || minutes < unit.minutes(CallInterval.DELAY)
            || minutes > 2 * LoggedCall.LONGEST_MINUTES;
    return impossible ? Double.NaN : minutes;
  }
}
