package org.ambit.authoring;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.Progress;
import org.ambit.foundation.Text;
import org.ambit.importer.calls.CallLog;
import org.ambit.importer.calls.LogFit;
import org.ambit.importer.demand.DemandTable;
import org.ambit.importer.geo.CoordinateSystem;
import org.ambit.importer.geo.PlaceColumns;
import org.ambit.importer.geo.PlaceReference;
import org.ambit.importer.geo.PlaceResolver;
import org.ambit.importer.geo.ShapeReader;
import org.ambit.importer.roads.RoadImporter;
import org.ambit.importer.sites.FleetTable;
import org.ambit.importer.sites.SiteTables;
import org.ambit.importer.table.ColumnMapping;
import org.ambit.importer.table.NameIndex;
import org.ambit.importer.table.Table;
import org.ambit.importer.ways.ImportedRoads;
import org.ambit.model.ScenarioParts;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.results.review.TextReport;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The kinds of file that a scenario is made from. A file of each kind can be previewed without the
 * others.
 */
public enum InputKind {
  ROADS,
  STATIONS,
  HOSPITALS,
  FLEET,
  DEMAND,
  CALLS;

  private static final int REJECTED_SHOWN = 200;

  /** The table's name in a {@link ColumnMapping}, such as "stations". */
  public String key() {
    return Text.lower(name());
  }

  /**
   * What a file holds.
   *
   * @param rows the header and the first rows; empty if the file is not a table
   * @param problems why it cannot be used as it is mapped
   * @param rejected a log's first rejected rows, the header first
   */
  public record Preview(
      List<List<String>> rows,
      TextReport report,
      List<String> problems,
      List<List<String>> rejected,
      Optional<CallLog> log) {}

  /**
   * Reads a file as far as is possible without the scenario's other files. Afterwards the mapping
   * in {@code imports} holds the roles that were looked for, and the columns found for them.
   */
  public Preview look(
      Path file,
      boolean byMatrix,
      @Nullable String crs,
      NewScenario.Imports imports,
      Progress progress) {
    Diagnostics diagnostics = new Diagnostics();
    TextReport report = new TextReport();
    List<List<String>> rows = new ArrayList<>();
    List<CallLog> logs = new ArrayList<>();
    diagnostics.check(
        () -> {
          CoordinateSystem system = CoordinateSystem.ofFiles(crs);
          if (this != ROADS || RoadImporter.isTabular(file)) {
            Table table = imports.mapping().open(key(), file, diagnostics);
            rows.add(table.header());
            table.sample().forEach(row -> rows.add(row.cells()));
            if (this == CALLS) {
              logs.add(
                  CallLog.read(
                      table, system, imports.logOptions(), any -> true, diagnostics, progress));
            } else if (this != ROADS) {
              recognise(table, byMatrix, system, imports.mapping());
            }
          }
          if (this == ROADS) {
            ImportedRoads.Options options =
                new ImportedRoads.Options(crs, imports.nodes(), imports.mapping());
            report.add(ImportSummary.of(RoadImporter.read(file, options, diagnostics, progress)));
          }
        });
    List<List<String>> rejected = new ArrayList<>();
    for (CallLog log : logs) {
      LogFit fit = new LogFit(log.calls(), scratch());
      fit.fitStart();
      fit.fitPriorities(log.priorities());
      report
          .add(ImportSummary.of(log))
          .add(ImportSummary.of(fit.fits()))
          .say(String.join(" ", fit.notes()));
      log.listRejected(
          row -> rejected.addAll(rejected.size() <= REJECTED_SHOWN ? List.of(row) : List.of()));
    }
    TextReport all = new TextReport();
    diagnostics.warnings().forEach(all::say);
    return new Preview(
        rows, all.add(report), diagnostics.errors(), rejected, logs.stream().findFirst());
  }

  private static Scenario scratch() {
    return ScenarioParts.create("", ScenarioFactory.eINSTANCE.createRoadTravel());
  }

  /** Runs a table's real reader against a scratch scenario, to learn its columns and its faults. */
  private void recognise(
      Table table, boolean byMatrix, CoordinateSystem system, ColumnMapping mapping) {
    PlaceResolver anywhere =
        new PlaceResolver() {
          @Override
          public CoordinateSystem system() {
            return system;
          }

          @Override
          public PlaceColumns columnsOf(Table any) {
            return byMatrix && !table.isLayer()
                ? PlaceColumns.ids(table, new NameIndex())
                : PlaceResolver.super.columnsOf(table);
          }

          @Override
          public int callPlace(PlaceReference reference) {
            return 0;
          }
        };
    Scenario scenario = scratch();
    SiteTables sites = new SiteTables(scenario, anywhere);
    switch (this) {
      case STATIONS -> sites.readStations(table);
      case HOSPITALS -> sites.readHospitals(table);
      case DEMAND -> {
        DemandTable.guessWeightColumn(table);
        if (ShapeReader.of(table, 2, system).isEmpty()) {
          anywhere.columnsOf(table).read(table.firstRow(), "the point");
        }
      }
      default -> {
        // Its rows name stations that are not known yet, so their faults are not passed on.
        ScenarioParts.add(scenario.getStations(), ScenarioFactory.eINSTANCE.createStation(), "");
        FleetTable.read(
            mapping.open(key(), table.file(), new Diagnostics()),
            scenario,
            sites,
            new Diagnostics());
      }
    }
  }
}
