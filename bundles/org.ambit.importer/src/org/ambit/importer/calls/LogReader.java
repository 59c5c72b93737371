package org.ambit.importer.calls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Progress;
import org.ambit.foundation.Text;
import org.ambit.foundation.files.CsvOutput;
import org.ambit.importer.geo.CoordinateColumns;
import org.ambit.importer.geo.CoordinateSystem;
import org.ambit.importer.geo.PlaceColumns;
import org.ambit.importer.geo.PlaceReference;
import org.ambit.importer.geo.Subject;
import org.ambit.importer.table.Row;
import org.ambit.importer.table.Table;
import org.ambit.network.Location;

/** Reads a log's rows into calls, and keeps what became of each row. */
final class LogReader {
  /** Rows with the same id that lie further apart are different calls. */
  private static final double SAME_CALL_MINUTES = 6 * 60;

  private static final double FAR_METRES = 100_000;

  private final Table table;
  private final CoordinateSystem system;
  private final PlaceColumns spots;
  private final TimeColumns times;
  private final RowFilter choice;
  private final OptionalInt idColumn;
  private final boolean hasUnits;
  private final int[] runColumns;
  private final Set<Long> digests = new HashSet<>();
  private final Map<String, LoggedCall> byId = new HashMap<>();
  private final List<LoggedCall> calls = new ArrayList<>();

  /** By row, its call or the reason why it has none. */
  private final List<Object> fates = new ArrayList<>();

  private List<String> run = List.of();
  private String firstRefusal = "";

  LogReader(Table table, CoordinateSystem system, CallLog.Options options) {
    this.table = table;
    this.system = system;
    choice = new RowFilter(table, options);
    idColumn =
        table.find(
            "call",
            "call number",
            "call id",
            "call no",
            "incident",
            "incident number",
            "incident id",
            "incident no",
            "event number",
            "event id",
            "cad number",
            "master incident number",
            "id");
    hasUnits =
        table
            .find("unit", "unit id", "ambulance", "vehicle", "call sign", "resource", "unit name")
            .isPresent();
    runColumns =
        Stream.of("policy", "replication")
            .flatMapToInt(name -> table.called(name).stream())
            .toArray();
    spots =
        CoordinateColumns.find(table, "", system)
            .orElseGet(
                () -> {
                  int place =
                      table
                          .find("place")
                          .orElseThrow(
                              () ->
                                  table.lacks("the columns lon and lat, x and y, or place", "lon"));
                  return (row, name) ->
                      new PlaceReference.Id(
                          new Subject(row.position(), name),
                          CsvOutput.unguarded(row.requireText(place)));
                });
    times = new TimeColumns(table, options);
  }

  CallLog read(Predicate<Location> inside, Diagnostics diagnostics, Progress progress) {
    table.forEach(
        row -> {
          if (fates.size() % 4096 == 0) {
            progress.step("Reading calls, " + Text.count(fates.size(), "row") + " so far", 0);
          }
          fates.add(fate(row, inside));
        },
        (row, fault) ->
            fates.add(fault == Table.Fault.CUT_OFF ? "cut off" : "more cells than the header"));
    Predicate<LoggedCall> isFar = farCalls();
    Map<String, Integer> rejected = new TreeMap<>();
    List<String> reasons =
        fates.stream()
            .map(
                fate ->
                    fate instanceof LoggedCall call
                        ? isFar.test(call) ? "far from the other calls" : ""
                        : (String) fate)
            .toList();
    reasons.stream()
        .filter(reason -> !reason.isEmpty())
        .forEach(reason -> rejected.merge(reason, 1, Integer::sum));
    calls.removeIf(isFar);
    if (calls.isEmpty()) {
      throw new InputException(
          table.file(),
          "every row was rejected: "
              + CallLog.describe(rejected)
              + "."
              + choice.hints()
              + " "
              + (firstRefusal.isEmpty() ? "Check the filters and the columns." : firstRefusal));
    }
    calls.sort(Comparator.comparingDouble(call -> call.received.second()));
    warnings().forEach(warning -> diagnostics.warning(table.file(), warning));
    return new CallLog(
        table,
        system,
        calls,
        reasons,
        rejected,
        choice.priorities,
        new CallLog.Traits(times.timing(), times.timestamps.isZoned(), times.lumpsTransport()));
  }

  private Object fate(Row row, Predicate<Location> inside) {
    Optional<String> objection = choice.objection(row);
    if (objection.isPresent()) {
      return objection.get();
    }
    requireOneRun(row);
    if (!digests.add(digest(row))) {
      return "duplicate row";
    }
    Optional<LoggedTime> received = times.receipt(row);
    if (received.isEmpty()) {
      return "no readable time";
    }
    PlaceReference reference;
    try {
      reference = spots.read(row, "the call");
    } catch (InputException e) {
      firstRefusal = firstRefusal.isEmpty() ? e.problems().getFirst() : firstRefusal;
      return "no usable location";
    }
    if (reference instanceof PlaceReference.At at
        && (system.isOrigin(at.location()) || !inside.test(at.location()))) {
      return system.isOrigin(at.location()) ? "location at 0, 0" : "outside the boundary";
    }
    Optional<String> priority = choice.priority(row);
    if (priority.isEmpty()) {
      return "priority not named";
    }
    LoggedCall unit =
        new LoggedCall(
            idColumn.isEmpty() || row.isMissing(idColumn.getAsInt())
                ? ""
                : CsvOutput.unguarded(row.text(idColumn.getAsInt())),
            received.get(),
            reference);
    unit.priority = priority.get();
    times.fill(unit, row);
    return join(unit);
  }

  private void requireOneRun(Row row) {
    List<String> own = Arrays.stream(runColumns).mapToObj(row::text).toList();
    if (!run.isEmpty() && !own.equals(run)) {
      throw row.refusal(
          "another policy or replication starts here. Keep one, as in \"ambit import calls --where replication=1\".");
    }
    run = own;
  }

  /** 64 bits, so that two of 20 million different rows agree with a chance of 1 in 100,000. */
  private static long digest(Row row) {
    long hash = 0;
    for (int column = 0; column < row.cells().size(); column++) {
      String cell = row.text(column);
      for (int i = 0; i < cell.length(); i++) {
        hash =
            (Long.rotateLeft(hash, 23) ^ cell.charAt(i) ^ (long) column << 32)
                * 0x9e3779b97f4a7c15L;
      }
    }
    return hash;
  }

  private Object join(LoggedCall unit) {
    if (!unit.id.isEmpty()) {
      // Only the latest few are tried, so that a column of one value costs no more than any other.
      Optional<LoggedCall> same = Optional.empty();
      LoggedCall other = byId.containsKey(unit.id) ? byId.get(unit.id) : null;
      for (int tried = 0; other != null && same.isEmpty() && tried < 100; tried++) {
        same =
            Optional.of(other)
                .filter(
                    call ->
                        Math.abs(unit.received.minutesSince(call.received)) <= SAME_CALL_MINUTES);
        other = other.namesake;
      }
      if (same.isPresent()) {
        if (!hasUnits && !times.hasSteps()) {
          return "duplicate call";
        }
        same.get().addUnit(unit);
        return same.get();
      }
      unit.namesake = byId.put(unit.id, unit);
    }
    calls.add(unit);
    return unit;
  }

  /** Far is over 100 km from the median point, and ten times as far as the median call. */
  private Predicate<LoggedCall> farCalls() {
    List<Location> points =
        calls.stream()
            .flatMap(
                call ->
                    call.spot() instanceof PlaceReference.At at
                        ? Stream.of(at.location())
                        : Stream.empty())
            .toList();
    if (points.isEmpty()) {
      return call -> false;
    }
    Location middle = new Location(median(points, Location::x), median(points, Location::y));
    double limit =
        Math.max(FAR_METRES, 10 * median(points, point -> system.surface().metres(middle, point)));
    return call ->
        call.spot() instanceof PlaceReference.At at
            && system.surface().metres(middle, at.location()) > limit;
  }

  private static double median(List<Location> points, ToDoubleFunction<Location> value) {
    return points.stream().mapToDouble(value).sorted().toArray()[(points.size() - 1) / 2];
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>(times.timestamps.warnings(times.hasSteps()));
    if (times.timing() == CallLog.Timing.DATES) {
      warnings.add(
          "no column gives the time of day, so the calls are spread over each day at random. Name one with --column calls.hour=COLUMN.");
    }
    if (idColumn.isEmpty() && hasUnits) {
      warnings.add(
          "no column numbers the calls, so each unit's row counts as one. Name it with --column calls.call=COLUMN.");
    }
    if (times.unreadable > 0) {
      warnings.add(
          Text.count(times.unreadable, "later time")
              + " could not be read, and counted as missing.");
    }
    Map<String, Integer> impossible = new LinkedHashMap<>();
    Stream.of(CallInterval.values())
        .filter(interval -> times.impossible[interval.ordinal()] > 0)
        .forEach(
            interval ->
                impossible.put(Text.lower(interval.name()), times.impossible[interval.ordinal()]));
    if (!impossible.isEmpty()) {
      warnings.add(
          "times that are negative or over 12 hours counted as missing: "
              + CallLog.describe(impossible)
              + ".");
    }
    return warnings;
  }
}
