package org.ambit.importer.demand;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.Text;
import org.ambit.importer.calls.CallInterval;
import org.ambit.importer.calls.CallLog;
import org.ambit.importer.calls.LoggedCall;
import org.ambit.importer.calls.LoggedUnit;
import org.ambit.importer.calls.UnitKinds;
import org.ambit.importer.geo.PlaceColumns;
import org.ambit.importer.geo.PlaceResolver;
import org.ambit.importer.operations.PriorityTable;
import org.ambit.importer.table.NameIndex;
import org.ambit.importer.table.Table;
import org.ambit.model.ScenarioParts;
import org.ambit.model.scenario.Hospital;
import org.ambit.model.scenario.Priority;
import org.ambit.model.scenario.Scenario;
import org.eclipse.jdt.annotation.Nullable;

/** Reads recorded calls for replay. */
public final class TraceTable {
  /**
   * One recorded call. What the table does not give is -1 for the priority, null for the transport,
   * and NaN for a duration.
   *
   * @param hospital its index among the open hospitals, or -1 if that is not known
   */
  public record Entry(
      double minute,
      int place,
      double sceneMinutes,
      @Nullable Boolean transport,
      double handoverMinutes,
      int priority,
      int hospital,
      Attendance ambulance) {}

  /** Whether a call got an ambulance. */
  public enum Attendance {
    UNKNOWN,
    NOT_SENT,
    STOOD_DOWN,
    CAME
  }

  private TraceTable() {}

  /** Whether a table is a log, which may have gaps, and not a trace, which has every value. */
  public static boolean isLog(Table table) {
    return table.called("units", CallLog.CLEARED_COLUMN).isPresent()
        || table.called("minute", "scene_minutes", "handover_minutes").isEmpty();
  }

  /**
   * Converts calls of a log to entries in the same order, and warns of values that the simulation
   * will have to draw.
   */
  public static List<Entry> of(
      CallLog log,
      List<LoggedCall> calls,
      PlaceResolver resolver,
      Scenario scenario,
      Diagnostics diagnostics) {
    NameIndex names = PriorityTable.names(scenario);
    boolean hasHospital = !scenario.getHospitals().isEmpty();
    NameIndex hospitals = hospitalNames(scenario);
    UnitKinds kinds = new UnitKinds(calls, scenario);
    // A scenario that sends just one ambulance to every call has it do all that was recorded.
    boolean byUnit =
        log.hasUnitDetails()
            && scenario.getPriorities().stream()
                .anyMatch(each -> !each.getRoles().isEmpty() || each.getStandDown() > 0);
    boolean tellsArrivals =
        calls.stream().anyMatch(call -> !Double.isNaN(call.minutes(CallInterval.RESPONSE)));
    List<Entry> entries = new ArrayList<>();
    for (LoggedCall whole : calls) {
      LoggedCall call = byUnit ? whole.seenBy(kinds::isAmbulance) : whole;
      int priority =
          scenario.getPriorities().size() == 1
              ? 0
              : names.matches(call.priority()).stream().findFirst().orElse(-1);
      entries.add(
          new Entry(
              log.minuteOf(call),
              resolver.callPlace(call.reference()),
              call.minutes(CallInterval.SCENE),
              hasHospital ? call.transported() : Boolean.FALSE,
              call.minutes(CallInterval.HANDOVER),
              priority,
              call.units().stream()
                  .flatMap(
                      unit ->
                          unit.hospital().isEmpty()
                              ? Stream.empty()
                              : hospitals.matches(unit.hospital()).stream())
                  .findFirst()
                  .orElse(-1),
              byUnit && tellsArrivals ? attendance(call) : Attendance.UNKNOWN));
    }
    long gaps = entries.stream().filter(TraceTable::hasGap).count();
    if (gaps > 0) {
      diagnostics.warning(
          log.table().file(),
          Text.format(
              "for %,d of %s, a time, the transport or the priority is not known, and is drawn as the scenario says.",
              gaps, Text.count(calls.size(), "call")));
    }
    if (!hasHospital && calls.stream().anyMatch(call -> Boolean.TRUE.equals(call.transported()))) {
      diagnostics.warning(
          log.table().file(),
          "patients are transported, but the scenario has no hospital, so ambulances are free too soon.");
    }
    return entries;
  }

  /** Finds the index of an open hospital by what a log calls it. */
  public static NameIndex hospitalNames(Scenario scenario) {
    NameIndex names = new NameIndex();
    List<Hospital> open = ScenarioParts.openHospitals(scenario);
    IntStream.range(0, open.size())
        .forEach(index -> names.add(ScenarioParts.label(open.get(index)), index));
    return names;
  }

  private static Attendance attendance(LoggedCall ofAmbulances) {
    if (ofAmbulances.units().isEmpty()) {
      return Attendance.NOT_SENT;
    }
    return ofAmbulances.units().stream().anyMatch(LoggedUnit::arrived)
        ? Attendance.CAME
        : Attendance.STOOD_DOWN;
  }

  /** The calls in order of receipt; those of the same minute stay in the file's order. */
  public static List<Entry> read(Table table, PlaceResolver resolver, Scenario scenario) {
    int minute = table.require("minute");
    PlaceColumns placeColumns = resolver.columnsOf(table);
    int scene = table.require("scene_minutes");
    int transport = table.require("transport");
    int handover = table.require("handover_minutes");
    List<Priority> priorities = scenario.getPriorities();
    OptionalInt priority = priorities.size() > 1 ? table.find("priority") : OptionalInt.empty();
    NameIndex names = PriorityTable.names(scenario);
    List<Entry> calls = new ArrayList<>();
    table.forEach(
        row -> {
          boolean transported = row.flag(transport);
          if (priority.isPresent() && !names.contains(row.requireText(priority.getAsInt()))) {
            throw row.wrong(
                priority.getAsInt(),
                "the name of a priority, such as "
                    + Text.quote(ScenarioParts.label(priorities.getFirst())));
          }
          if (transported && scenario.getHospitals().isEmpty()) {
            throw row.refusal(
                "the patient is transported, but the scenario has no hospital. Add one.");
          }
          calls.add(
              new Entry(
                  row.amount(minute),
                  resolver.callPlace(placeColumns.read(row, "the call")),
                  row.amount(scene),
                  transported,
                  transported ? row.amount(handover) : 0,
                  priority.isPresent()
                      ? names.matches(row.text(priority.getAsInt())).getFirst()
                      : -1,
                  -1,
                  Attendance.UNKNOWN));
        });
    calls.sort(Comparator.comparingDouble(Entry::minute));
    return calls;
  }

  private static boolean hasGap(Entry entry) {
    if (entry.ambulance == Attendance.NOT_SENT || entry.ambulance == Attendance.STOOD_DOWN) {
      return entry.priority < 0;
    }
    return Double.isNaN(entry.sceneMinutes)
        || entry.priority < 0
        || !(entry.transport instanceof Boolean carried)
        || carried && Double.isNaN(entry.handoverMinutes);
  }
}
