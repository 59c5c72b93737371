package org.ambit.importer.calls;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ambit.foundation.files.CsvOutput;
import org.ambit.importer.geo.PlaceReference;

/** Writes a log as tidy tables, each of which reads back as the same calls. */
public final class CleanTables {
  private final CallLog log;

  public CleanTables(CallLog log) {
    this.log = log;
  }

  /** Writes a row for each call. */
  public void writeCalls(Path file) {
    CsvOutput.write(
        file,
        csv -> {
          csv.row(header(List.of("units"), List.of()));
          for (int index = 0; index < log.calls().size(); index++) {
            LoggedCall call = log.calls().get(index);
            List<String> cells = start(call, index);
            cells.addAll(
                List.of(String.valueOf(call.rows), Objects.toString(call.transported, "")));
            Arrays.stream(call.minutes).mapToObj(CleanTables::minutes).forEach(cells::add);
            csv.row(cells);
          }
        });
  }

  /** Writes a row for each unit that was sent to each call. */
  public void writeUnits(Path file) {
    CsvOutput.write(
        file,
        csv -> {
          csv.row(
              header(
                  List.of("district", "unit", "unit_type", "hospital"),
                  List.of(CallLog.CLEARED_COLUMN)));
          for (int index = 0; index < log.calls().size(); index++) {
            LoggedCall call = log.calls().get(index);
            List<String> start = start(call, index);
            for (LoggedUnit unit : call.units) {
              List<String> cells = new ArrayList<>(start);
              cells.addAll(
                  List.of(
                      call.district,
                      unit.name(),
                      unit.type(),
                      unit.hospital(),
                      Objects.toString(unit.transported(), "")));
              Stream.of(CallInterval.values())
                  .forEach(interval -> cells.add(minutes(unit.minutes(interval))));
              cells.add(minutes(unit.clearedMinutes()));
              csv.row(cells);
            }
          }
        });
  }

  private static String minutes(double minutes) {
    return Double.isNaN(minutes) ? "" : CsvOutput.minutes(minutes);
  }

  private List<String> header(List<String> middle, List<String> last) {
    List<String> header =
        new ArrayList<>(
            switch (log.traits().timing()) {
              case FULL -> List.of("call", "received", "minute");
              case DATES -> List.of("call", "date");
              case MINUTES -> List.of("call", "minute");
            });
    header.addAll(
        log.calls().getFirst().reference() instanceof PlaceReference.Id
            ? List.of("place")
            : log.system().header());
    header.add("priority");
    header.addAll(middle);
    header.add("transport");
    Stream.of(CallInterval.values()).map(CallInterval::column).forEach(header::add);
    header.addAll(last);
    return header;
  }

  /** The cells that say which call it is, up to its priority. */
  private List<String> start(LoggedCall call, int index) {
    // Calls without an id get one, lest two that are alike be read back as a duplicate.
    List<String> cells =
        new ArrayList<>(List.of(call.id.isEmpty() ? "unnumbered " + (index + 1) : call.id));
    String minute = CsvOutput.minutes(log.minuteOf(call));
    cells.addAll(
        switch (log.traits().timing()) {
          case FULL -> List.of(call.received.iso(log.traits().zoned()), minute);
          case DATES -> List.of(LocalDate.ofEpochDay(call.received.day()).toString());
          case MINUTES -> List.of(minute);
        });
    cells.addAll(
        call.reference() instanceof PlaceReference.At at
            ? log.system().cells(at.location())
            : List.of(((PlaceReference.Id) call.reference()).place()));
    cells.add(call.priority);
    return cells;
  }
}
