package org.ambit.authoring;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Progress;
import org.ambit.importer.sites.FleetTable;
import org.ambit.importer.sites.SiteTables;
import org.ambit.importer.table.Table;
import org.ambit.importer.ways.ImportedRoads;
import org.ambit.model.ScenarioFile;
import org.ambit.model.ScenarioParts;
import org.ambit.model.scenario.Demand;
import org.ambit.model.scenario.RoadTravel;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.study.ScenarioFolder;
import org.ambit.study.ScenarioLoader;
import org.ambit.study.ScenarioLog;
import org.ambit.study.places.PlaceIndex;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Reads a file into a scenario that exists. Its data is copied beside the scenario, whose own file
 * is left alone.
 */
public final class ScenarioImport {
  private ScenarioImport() {}

  /**
   * Returns a copy of the scenario with the file imported, and adds to the notes for the user.
   * Sites are added, while roads, a fleet and demand replace what was there. A call log replaces
   * the demand and the service times. What a log cannot show, such as thresholds, is kept.
   */
  public static Scenario into(
      Scenario original,
      Path file,
      InputKind source,
      Path data,
      NewScenario.Imports imports,
      List<String> notes,
      Progress progress) {
    Scenario scenario = EcoreUtil.copy(original);
    ScenarioParts.changePaths(
        scenario, path -> ScenarioFile.resolve(file, path).toAbsolutePath().toString());
    if (source == InputKind.ROADS) {
      RoadTravel roads =
          scenario.getTravel() instanceof RoadTravel present
              ? present
              : ScenarioFactory.eINSTANCE.createRoadTravel();
      roads.setFile(data.toString());
      scenario.setTravel(roads);
    }
    Diagnostics diagnostics = new Diagnostics();
    Optional<PlaceIndex> opened =
        new ScenarioLoader(scenario, file, diagnostics, progress)
            .openPlaces(
                new ImportedRoads.Options(scenario.getCrs(), imports.nodes(), imports.mapping()));
    diagnostics.requireNoErrors();
    PlaceIndex places =
        opened.orElseThrow(
            () ->
                new InputException(
                    "The scenario has no roads or matrix yet. Give it those first."));
    NewScenario.Sources sources =
        new NewScenario.Sources(
            scenario.getTravel(),
            scenario.getCrs(),
            data,
            null,
            null,
            0,
            source == InputKind.DEMAND ? data : null,
            null,
            null,
            List.of(),
            Map.of(),
            imports);
    try (NewDemand demand = new NewDemand(sources, scenario, diagnostics, notes)) {
      SiteTables sites = new SiteTables(scenario, places);
      Supplier<Table> table = () -> imports.mapping().open(source.key(), data, diagnostics);
      switch (source) {
        case STATIONS -> sites.readStations(table.get());
        case HOSPITALS -> sites.readHospitals(table.get());
        case FLEET -> {
          scenario.getAmbulances().clear();
          FleetTable.read(table.get(), scenario, sites, diagnostics);
        }
        case DEMAND, CALLS -> {
          if (source == InputKind.CALLS) {
            ScenarioLog.recogniseEarlierFit(scenario, file, progress);
          }
          clear(scenario.getDemand(), source);
          demand.readLog(progress);
          demand.locate(places);
        }
        case ROADS -> {}
      }
      sites
          .references()
          .values()
          .forEach(reference -> diagnostics.check(() -> places.check(reference)));
      diagnostics.requireNoErrors();
      notes.addAll(diagnostics.warnings());
      new ScenarioFolder(file, notes, demand::holds).gather(scenario, places.geography().roads());
    }
    return scenario;
  }

  private static void clear(Demand demand, InputKind source) {
    demand.setWeightColumn(null);
    if (source == InputKind.CALLS) {
      demand.setCallsPerHour(0);
      demand.getHourlyRates().clear();
    }
  }

  /**
   * Returns a copy of the scenario that can be saved at {@code target}. Data that lies outside the
   * target's folder is copied into it.
   */
  public static Scenario movedTo(Scenario original, Path file, Path target) {
    Scenario copy = EcoreUtil.copy(original);
    ScenarioParts.changePaths(
        copy, path -> ScenarioFile.resolve(file, path).toAbsolutePath().toString());
    new ScenarioFolder(target, new ArrayList<>(), any -> false).gather(copy, Optional.empty());
    return copy;
  }
}
