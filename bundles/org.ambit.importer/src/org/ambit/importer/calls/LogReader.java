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

/**
 * Reads the rows of a dispatch system's log into calls, and records what became of each row.
 *
 * <p>Real logs are untidy, so a bad row does not stop the reading. It is rejected with a short
 * reason if it is filtered out, repeats an earlier row, or has no usable time, location or
 * priority. The reasons are counted, and the user can list the rejected rows. The whole log is
 * refused if no row is left, or if reading on would need a guess, as with dates that could be in
 * either order.
 *
 * <p>Many logs have a row for each unit that was sent. Rows with the same id that were received
 * within six hours of each other are merged into one call by {@link LoggedCall#addUnit}. Last,
 * calls that lie far from all others are rejected, which can be judged only once every row is read.
 * {@link TimeColumns} finds and reads the times.
 */
final class LogReader {
  /**
   * Rows with the same id are different calls if their times of receipt differ by more than this.
   */
  private static final double SAME_CALL_MINUTES = 6 * 60;

  private static final double FAR_METRES = 100_000;

  private final Table table;
  private final CoordinateSystem system;
  private final PlaceColumns placeColumns;
  private final TimeColumns times;
  private final RowFilter rowFilter;
  private final OptionalInt idColumn;
  private final UnitColumns unitColumns;
  private final int[] runColumns;
  private final Set<Long> digests = new HashSet<>();
  private final Map<String, LoggedCall> byId = new HashMap<>();
  private final List<LoggedCall> calls = new ArrayList<>();

  /** For each row, either its {@link LoggedCall} or a string that says why it was rejected. */
  private final List<Object> fates = new ArrayList<>();

  private List<String> run = List.of();
  private String firstRefusal = "";

  LogReader(Table table, CoordinateSystem system, CallLog.Options options) {
    this.table = table;
    this.system = system;
    rowFilter = new RowFilter(table, options);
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

    runColumns =
        Stream.of("policy", "replication")
            .flatMapToInt(name -> table.called(name).stream())
            .toArray();
    placeColumns = CoordinateColumns.find(table, "", system).orElseGet(() -> placeIds(table));
    times = new TimeColumns(table, options);
    unitColumns = new UnitColumns(table);
  }

  private static PlaceColumns placeIds(Table table) {
    int place =
        table
            .find("place")
            .orElseThrow(() -> table.lacks("the columns lon and lat, x and y, or place", "lon"));
    return (row, name) ->
        new PlaceReference.Id(
            new Subject(row.position(), name), CsvOutput.unguarded(row.requireText(place)));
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
    List<String> reasons = new ArrayList<>(fates.size());
    for (Object fate : fates) {
      String reason;
      if (fate instanceof LoggedCall call) {
        reason = isFar.test(call) ? "far from the other calls" : "";
      } else {
        reason = (String) fate;
      }
      reasons.add(reason);
      if (!reason.isEmpty()) {
        rejected.merge(reason, 1, Integer::sum);
      }
    }
    calls.removeIf(isFar);
    if (calls.isEmpty()) {
      throw new InputException(
          table.file(),
          "every row was rejected: "
              + CallLog.describe(rejected)
              + "."
              + rowFilter.hints()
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
        rowFilter.priorities,
        new CallLog.Traits(times.timing(), times.timestamps.isZoned(), times.lumpsTransport()));
  }

  /**
   * Returns the call that the row starts or joins, or else a string that says why it is rejected.
   */
  private Object fate(Row row, Predicate<Location> inside) {
    Optional<String> objection = rowFilter.objection(row);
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
      reference = placeColumns.read(row, "the call");
    } catch (InputException e) {
      firstRefusal = firstRefusal.isEmpty() ? e.problems().getFirst() : firstRefusal;
      return "no usable location";
    }
    if (reference instanceof PlaceReference.At at
        && (system.isOrigin(at.location()) || !inside.test(at.location()))) {
      return system.isOrigin(at.location()) ? "location at 0, 0" : "outside the boundary";
    }
    Optional<String> priority = rowFilter.priority(row);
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
    unitColumns.fill(unit, row);
    return join(unit);
  }

  /** Refuses a simulated log that mixes the calls of several policies or replications. */
  private void requireOneRun(Row row) {
    List<String> own = Arrays.stream(runColumns).mapToObj(row::text).toList();
    if (!run.isEmpty() && !own.equals(run)) {
      throw row.refusal(
          "another policy or replication starts here. Keep one, as in \"ambit import calls --where replication=1\".");
    }
    run = own;
  }

  /**
   * Hashes a row, so that duplicates can be found without keeping the rows. With 64 bits, the
   * chance that any two of 20 million different rows collide is about 1 in 100,000.
   */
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

  /**
   * Adds a unit to the earlier call with its id, or starts a new call. It returns what {@link
   * #fate} does.
   */
  private Object join(LoggedCall unit) {
    if (!unit.id.isEmpty()) {
      // Only the latest 100 calls with this id are tried, so that a log with one id stays fast.
      Optional<LoggedCall> same = Optional.empty();
      LoggedCall other = byId.containsKey(unit.id) ? byId.get(unit.id) : null;
      for (int tried = 0; other != null && same.isEmpty() && tried < 100; tried++) {
        if (Math.abs(unit.received.minutesSince(other.received)) <= SAME_CALL_MINUTES) {
          same = Optional.of(other);
        }
        other = other.namesake;
      }
      if (same.isPresent()) {
        if (!unitColumns.namesUnits() && !times.hasSteps()) {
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

  /**
   * Returns a test for calls whose coordinates must be wrong. Such a call is over 100 km from the
   * median point of all calls, and also over ten times the median distance from it.
   */
  private Predicate<LoggedCall> farCalls() {
    List<Location> points = new ArrayList<>();
    for (LoggedCall call : calls) {
      if (call.reference() instanceof PlaceReference.At at) {
        points.add(at.location());
      }
    }
    if (points.isEmpty()) {
      return call -> false;
    }
    Location middle = new Location(median(points, Location::x), median(points, Location::y));
    double limit =
        Math.max(FAR_METRES, 10 * median(points, point -> system.surface().metres(middle, point)));
    return call ->
        call.reference() instanceof PlaceReference.At at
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
    if (idColumn.isEmpty() && unitColumns.namesUnits()) {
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
