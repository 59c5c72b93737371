package org.ambit.runner;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ambit.foundation.Cache;
import org.ambit.foundation.Findings;
import org.ambit.foundation.Progress;
import org.ambit.foundation.Text;
import org.ambit.importer.CoordinateSystem;
import org.ambit.importer.DemandTable;
import org.ambit.importer.ImportedRoads;
import org.ambit.importer.Matrix;
import org.ambit.importer.Spot;
import org.ambit.importer.TraceTable;
import org.ambit.importer.table.Table;
import org.ambit.model.ScenarioFile;
import org.ambit.model.Scenarios;
import org.ambit.model.Setting;
import org.ambit.model.Validator;
import org.ambit.model.scenario.MatrixTravel;
import org.ambit.model.scenario.RoadTravel;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.Site;
import org.ambit.model.scenario.StraightLineTravel;
import org.ambit.model.scenario.TravelModel;
import org.ambit.network.Location;
import org.ambit.simulation.Problem;
import org.eclipse.jdt.annotation.Nullable;

/** Reads a scenario's data in stages, going on after an error as far as it can. */
final class StudyLoader {
  private final Scenario scenario;
  private final Path file;
  private final Findings findings;
  private final Progress progress;
  private final Map<String, Path> dataFiles = new LinkedHashMap<>();
  private final Map<Site, Integer> sitePlaces = new HashMap<>();
  private Optional<Places> located = Optional.empty();
  private Optional<DemandTable> demand = Optional.empty();
  private Optional<TravelSource> travelSource = Optional.empty();
  private Optional<List<TraceTable.Entry>> recorded = Optional.empty();
  private String traceName = "";

  StudyLoader(Scenario scenario, Path file, Findings findings, Progress progress) {
    this.scenario = scenario;
    this.file = file;
    this.findings = findings;
    this.progress = progress;
  }

  /** Reads the roads or the matrix; empty if that fails. */
  Optional<Places> openPlaces() {
    Optional<Places> places = findings.attempt(this::readTravel).flatMap(found -> found);
    if (places.isEmpty() && hasDemandFile()) {
      findings.check(() -> Table.open(data(scenario.getDemand().getFile()), findings));
    }
    return places;
  }

  private Optional<Places> readTravel() {
    TravelModel travel = scenario.getTravel();
    if (travel instanceof RoadTravel roads && isGiven(roads.getFile())) {
      CoordinateSystem system = CoordinateSystem.of(scenario.getCrs(), true);
      return Optional.of(
          new RoadPlaces(
              roads, ImportedRoads.read(data(roads.getFile()), progress).network(), system));
    }
    if (travel instanceof MatrixTravel table && isGiven(table.getFile())) {
      return Matrix.read(data(table.getFile()), findings)
          .map(matrix -> new MatrixPlaces(matrix, layout(matrix, table), noSirenSpeed()));
    }
    if (travel instanceof StraightLineTravel line) {
      return Optional.of(
          new StraightLinePlaces(
              CoordinateSystem.of(scenario.getCrs(), false), line.getSirenKmh(), noSirenSpeed()));
    }
    return Optional.empty();
  }

  private Matrix.Layout layout(Matrix matrix, MatrixTravel travel) {
    if (!isGiven(travel.getPlacesFile())) {
      return Matrix.Layout.UNKNOWN;
    }
    return findings
        .attempt(() -> matrix.layout(data(travel.getPlacesFile()), scenario.getCrs(), findings))
        .orElse(Matrix.Layout.UNKNOWN);
  }

  private double noSirenSpeed() {
    Double set = scenario.getTravel().getNoSirenSpeed();
    return set == null ? Setting.USUAL_NO_SIREN_SPEED : set;
  }

  /**
   * Finds the place of every site, point of demand and recorded call.
   *
   * @param origins the rows that sites came from, to name in messages in place of the scenario
   */
  void locate(Places places, Map<Site, Spot> origins, @Nullable Path trace) {
    located = Optional.of(places);
    for (Site site : Scenarios.sites(scenario)) {
      findings.check(
          () ->
              (origins.containsKey(site) ? Optional.of(origins.get(site)) : spotOf(site, places))
                  .ifPresent(spot -> sitePlaces.put(site, places.sitePlace(spot))));
    }
    if (hasDemandFile()) {
      demand =
          findings.attempt(
              () ->
                  DemandTable.read(
                      data(scenario.getDemand().getFile()), scenario, places, findings));
    }
    if (trace != null) {
      traceName = String.valueOf(trace.getFileName());
      dataFiles.put("trace: " + traceName, trace);
      recorded = findings.attempt(() -> TraceTable.read(trace, places, scenario, findings));
    }
    travelSource = Optional.of(new PeriodTravel(scenario, places, this::data, findings));
    places.checkTogether(findings);
  }

  /** Empty if the site does not say where it is, which the validator reports. */
  private Optional<Spot> spotOf(Site site, Places places) {
    String subject =
        file + ": " + Text.lower(site.eClass().getName()) + " " + Text.quote(Scenarios.label(site));
    if (places instanceof MatrixPlaces) {
      return isGiven(site.getPlace())
          ? Optional.of(new Spot.Id(subject, site.getPlace()))
          : Optional.empty();
    }
    return Validator.hasCoordinates(site)
        ? Optional.of(new Spot.At(subject, new Location(site.getX(), site.getY())))
        : Optional.empty();
  }

  /** Refuses the scenario if anything was wrong, and otherwise prepares its routes. */
  Study finish() {
    findings.requireNoErrors();
    Places places = located.orElseThrow();
    Problem problem =
        Problems.of(
            scenario,
            travelSource.orElseThrow().travel(Cache.ofUser(), progress),
            sitePlaces,
            demand.orElseThrow());
    Optional<Study.Replay> replay =
        recorded.map(
            calls ->
                new Study.Replay(traceName, Problems.trace(calls, problem.demand(), findings)));
    return new Study(
        scenario, file, problem, places.geography(), dataFiles, replay, findings.warnings());
  }

  private boolean hasDemandFile() {
    return scenario.getDemand() != null && isGiven(scenario.getDemand().getFile());
  }

  private static boolean isGiven(@Nullable String text) {
    return text != null && !text.isBlank();
  }

  private Path data(String reference) {
    return dataFiles.computeIfAbsent(reference, any -> ScenarioFile.resolve(file, reference));
  }
}
