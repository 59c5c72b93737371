package org.ambit.study;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Progress;
import org.ambit.importer.calls.CallLog;
import org.ambit.importer.calls.LogFit;
import org.ambit.importer.calls.UnitKinds;
import org.ambit.importer.demand.TraceTable;
import org.ambit.importer.geo.Boundary;
import org.ambit.importer.geo.CoordinateSystem;
import org.ambit.importer.table.ColumnMapping;
import org.ambit.importer.table.Table;
import org.ambit.model.ScenarioFile;
import org.ambit.model.ScenarioParts;
import org.ambit.model.Setting;
import org.ambit.model.SettingOrigins;
import org.ambit.model.scenario.LogReading;
import org.ambit.model.scenario.RoadTravel;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.network.Location;

/**
 * Remembers how the log of a scenario was read, and reads later logs of the same service in that
 * way.
 */
public final class ScenarioLog {
  /** What a mapping of columns calls a log. */
  private static final String TABLE = "calls";

  private ScenarioLog() {}

  public static LogReading remember(
      Scenario scenario, CallLog.Options options, ColumnMapping mapping) {
    LogReading reading = ScenarioFactory.eINSTANCE.createLogReading();
    options.zone().map(ZoneId::getId).ifPresent(reading::setZone);
    reading.setDates(options.datesText().isEmpty() ? null : options.datesText());
    reading.getFilters().addAll(options.filters());
    reading.getPriorities().addAll(options.priorities());
    reading.getAmbulanceTypes().addAll(options.ambulanceTypes());
    mapping.overrides().stream()
        .filter(entry -> entry.startsWith(TABLE + "."))
        .forEach(reading.getColumns()::add);
    scenario.setLogReading(reading);
    return reading;
  }

  /** Reads a log for the scenario that is saved at {@code file}, as a replay would. */
  public static CallLog read(
      Scenario scenario, Path file, Path log, Diagnostics diagnostics, Progress progress) {
    CallLog all =
        read(
            scenario,
            open(scenario, log, diagnostics),
            CoordinateSystem.of(scenario.getCrs(), scenario.getTravel() instanceof RoadTravel),
            path -> ScenarioFile.resolve(file, path),
            diagnostics,
            progress);
    diagnostics.requireNoErrors();
    if (!all.rejected().isEmpty()) {
      diagnostics.warning(log, all.summary());
    }
    return new UnitKinds(all.calls(), scenario).servedByFleet(all, diagnostics);
  }

  /**
   * Opens a table of recorded calls, in the sheet that the scenario's own log was in if it is a
   * workbook.
   */
  static Table open(Scenario scenario, Path file, Diagnostics diagnostics) {
    ColumnMapping mapping = new ColumnMapping();
    if (scenario.getLogReading() != null) {
      scenario.getLogReading().getColumns().forEach(mapping::add);
    }
    // A table of Ambit's own has its own columns, whatever the user named in the raw log.
    Optional<Table> own =
        new Diagnostics()
            .attempt(() -> Table.open(file, new Diagnostics()))
            .filter(table -> CallLog.isAmbitsOwn(table) || !TraceTable.isLog(table));
    return own.isPresent() ? Table.open(file, diagnostics) : mapping.open(TABLE, file, diagnostics);
  }

  /**
   * Reads a log. A raw one is filtered as the scenario's own was, and the user is told so.
   *
   * @param data gives the file that a path of the scenario stands for
   */
  static CallLog read(
      Scenario scenario,
      Table table,
      CoordinateSystem system,
      Function<String, Path> data,
      Diagnostics diagnostics,
      Progress progress) {
    LogReading reading = scenario.getLogReading();
    boolean raw = !CallLog.isAmbitsOwn(table) && TraceTable.isLog(table);
    if (!raw || reading == null) {
      if (raw && scenario.getDemand() != null && scenario.getDemand().getCallsFile() != null) {
        diagnostics.warning(
            table.file(),
            "every row is used, because the scenario does not record how its own log was filtered. If it was, use the scenario's own calls, or filter this log with \"ambit import calls\".");
      }
      return CallLog.read(table, system, CallLog.Options.USUAL, any -> true, diagnostics, progress);
    }
    String choices = describe(reading);
    if (!choices.isEmpty()) {
      diagnostics.warning(
          table.file(), "read as the scenario's own log was, with " + choices + ".");
    }
    Predicate<Location> inside =
        reading.getBoundaryFile() == null
            ? any -> true
            : Boundary.ofSaved(data.apply(reading.getBoundaryFile()))::covers;
    try {
      return CallLog.read(table, system, options(reading), inside, diagnostics, progress);
    } catch (InputException e) {
      if (choices.isEmpty()) {
        throw e;
      }
      e.diagnostics().forEach(diagnostics::add);
      throw new InputException(
          table.file(),
          "it was read as the scenario's own log was, with "
              + choices
              + ". To read it another way, convert it with \"ambit import calls\" first.");
    }
  }

  private static CallLog.Options options(LogReading reading) {
    return CallLog.Options.of(
        Objects.toString(reading.getZone(), ""),
        Objects.toString(reading.getDates(), ""),
        List.copyOf(reading.getFilters()),
        List.copyOf(reading.getPriorities()));
  }

  private static String describe(LogReading reading) {
    List<String> parts = new ArrayList<>();
    reading.getFilters().forEach(filter -> parts.add("the filter " + filter));
    reading.getPriorities().forEach(priority -> parts.add("the priority " + priority));
    reading.getColumns().forEach(column -> parts.add("the column " + column));
    if (reading.getZone() != null) {
      parts.add("the time zone " + reading.getZone());
    }
    if (reading.getDates() != null) {
      parts.add("dates as " + reading.getDates());
    }
    if (reading.getBoundaryFile() != null) {
      parts.add("its boundary");
    }
    return String.join(", ", parts);
  }

  /**
   * Scenarios of the first two formats do not say which values were fitted. This notes their
   * dispatch delay and turnout as fitted if their own log gives exactly those values.
   */
  public static void recogniseEarlierFit(Scenario scenario, Path file, Progress progress) {
    if (scenario.getLogReading() != null || scenario.getDemand().getCallsFile() == null) {
      return;
    }
    Scenario fitted = ScenarioParts.create("", ScenarioFactory.eINSTANCE.createRoadTravel());
    // If that log cannot be read, the values count as the user's.
    Diagnostics ignored = new Diagnostics();
    ignored.check(
        () -> {
          Table table = Table.open(LoadedScenario.callLog(scenario, file), ignored);
          CoordinateSystem system =
              CoordinateSystem.of(scenario.getCrs(), scenario.getTravel() instanceof RoadTravel);
          CallLog log =
              CallLog.read(table, system, CallLog.Options.USUAL, any -> true, ignored, progress);
          new LogFit(log.calls(), fitted).fitStart();
        });
    SettingOrigins.recogniseFit(Setting.DISPATCH_DELAY, scenario, fitted);
    SettingOrigins.recogniseFit(Setting.TURNOUT, scenario, fitted);
  }
}
