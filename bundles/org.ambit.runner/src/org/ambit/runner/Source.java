package org.ambit.runner;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ambit.foundation.Findings;
import org.ambit.foundation.Progress;
import org.ambit.foundation.Text;
import org.ambit.importer.CoordinateSystem;
import org.ambit.importer.DemandTable;
import org.ambit.importer.FleetTable;
import org.ambit.importer.Gazetteer;
import org.ambit.importer.ImportedRoads;
import org.ambit.importer.Names;
import org.ambit.importer.RoadImporter;
import org.ambit.importer.Shapes;
import org.ambit.importer.SiteTables;
import org.ambit.importer.Spot;
import org.ambit.importer.SpotColumns;
import org.ambit.importer.calls.CallLog;
import org.ambit.importer.calls.LogFit;
import org.ambit.importer.table.Mapping;
import org.ambit.importer.table.Table;
import org.ambit.model.Scenarios;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.results.Writeup;
import org.eclipse.jdt.annotation.Nullable;

/** The kinds of file that a scenario is made from, each of which can be looked into by itself. */
public enum Source {
  ROADS,
  STATIONS,
  HOSPITALS,
  FLEET,
  DEMAND,
  CALLS;

  private static final int REJECTED_SHOWN = 200;

  /** What a mapping calls it. */
  public String key() {
    return Text.lower(name());
  }

  /**
   * What a file holds.
   *
   * @param rows the first ones, the header first; none if it is no table
   * @param problems why it cannot be used as it is mapped
   * @param rejected a log's first rejected rows, the header first
   */
  public record Preview(
      List<List<String>> rows,
      Writeup findings,
      List<String> problems,
      List<List<String>> rejected,
      Optional<CallLog> log) {}

  /**
   * Reads a file as far as that is possible without the others. The mapping then knows its roles.
   */
  public Preview look(
      Path file,
      boolean byMatrix,
      @Nullable String crs,
      NewScenario.Imports imports,
      Progress progress) {
    Findings findings = new Findings();
    Writeup writeup = new Writeup();
    List<List<String>> rows = new ArrayList<>();
    List<CallLog> logs = new ArrayList<>();
    findings.check(
        () -> {
          CoordinateSystem system = CoordinateSystem.ofFiles(crs);
          if (this != ROADS || RoadImporter.isTabular(file)) {
            Table table = imports.mapping().open(key(), file, findings);
            rows.add(table.header());
            table.sample().forEach(row -> rows.add(row.cells()));
            if (this == CALLS) {
              logs.add(
                  CallLog.read(
                      table, system, imports.logOptions(), any -> true, findings, progress));
            } else if (this != ROADS) {
              recognise(table, byMatrix, system, imports.mapping());
            }
          }
          if (this == ROADS) {
            writeup.add(
                ImportSummary.of(
                    RoadImporter.read(
                        file,
                        new ImportedRoads.Options(crs, imports.nodes(), imports.mapping()),
                        findings,
                        progress)));
          }
        });
    List<List<String>> rejected = new ArrayList<>();
    for (CallLog log : logs) {
      LogFit fit = new LogFit(log.calls(), scratch());
      fit.fitStart();
      fit.fitPriorities(log.priorities());
      writeup
          .add(ImportSummary.of(log))
          .add(ImportSummary.of(fit.fits()))
          .say(String.join(" ", fit.notes()));
      log.listRejected(
          row -> rejected.addAll(rejected.size() <= REJECTED_SHOWN ? List.of(row) : List.of()));
    }
    Writeup all = new Writeup();
    findings.warnings().forEach(all::say);
    return new Preview(
        rows, all.add(writeup), findings.errors(), rejected, logs.stream().findFirst());
  }

  private static Scenario scratch() {
    return Scenarios.create("", ScenarioFactory.eINSTANCE.createRoadTravel());
  }

  private void recognise(Table table, boolean byMatrix, CoordinateSystem system, Mapping mapping) {
    Gazetteer anywhere =
        new Gazetteer() {
          @Override
          public CoordinateSystem system() {
            return system;
          }

          @Override
          public SpotColumns columnsOf(Table any) {
            return byMatrix && !table.isLayer()
                ? SpotColumns.ids(table, new Names())
                : Gazetteer.super.columnsOf(table);
          }

          @Override
          public int callPlace(Spot spot) {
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
        if (Shapes.of(table, 2, system).isEmpty()) {
          anywhere.columnsOf(table).read(table.firstRow(), "the point");
        }
      }
      default -> {
        // Its rows name stations that are not known yet, so their faults are not passed on.
        Scenarios.add(scenario.getStations(), ScenarioFactory.eINSTANCE.createStation(), "");
        FleetTable.read(
            mapping.open(key(), table.file(), new Findings()), scenario, sites, new Findings());
      }
    }
  }
}
