package org.ambit.runner;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ambit.foundation.Cache;
import org.ambit.foundation.DataFile;
import org.ambit.foundation.Findings;
import org.ambit.foundation.Progress;
import org.ambit.foundation.Text;
import org.ambit.importer.CoordinateSystem;
import org.ambit.importer.DemandTable;
import org.ambit.importer.ImportedRoads;
import org.ambit.importer.Matrix;
import org.ambit.importer.RoadImporter;
import org.ambit.importer.Spot;
import org.ambit.importer.TraceTable;
import org.ambit.importer.calls.CallLog;
import org.ambit.importer.calls.LoggedCall;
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
import org.ambit.network.TravelByPeriod;
import org.ambit.simulation.Problem;
import org.eclipse.jdt.annotation.Nullable;

/** Reads a scenario's data in stages, going on after an error as far as it can. */
final class StudyLoader {
  private final Scenario scenario;
  private final Path file;
  private final Findings findings;
  private final Progress progress;
  private final Set<DataFile> dataFiles = new LinkedHashSet<>();
  private final Map<Site, Integer> sitePlaces = new HashMap<>();
  private Optional<Places> located = Optional.empty();
  private Optional<DemandTable> demand = Optional.empty();
  private Optional<TravelSource> travelSource = Optional.empty();
  private Optional<List<TraceTable.Entry>> recorded = Optional.empty();
  private String traceName = "";
  private List<LoggedCall> logged = List.of();

  StudyLoader(Scenario scenario, Path file, Findings findings, Progress progress) {
    this.scenario = scenario;
    this.file = file;
    this.findings = findings;
    this.progress = progress;
  }

  /** Reads the roads or the matrix; empty if that fails. */
  Optional<Places> openPlaces(ImportedRoads.Options options) {
    Optional<Places> places = findings.attempt(() -> readTravel(options)).flatMap(found -> found);
    if (places.isEmpty() && hasDemandFile()) {
      findings.check(() -> Table.open(data(scenario.getDemand().getFile()), findings));
    }
    return places;
  }

  private Optional<Places> readTravel(ImportedRoads.Options options) {
    TravelModel travel = scenario.getTravel();
    if (travel instanceof RoadTravel roads && isGiven(roads.getFile())) {
      CoordinateSystem system = CoordinateSystem.of(scenario.getCrs(), true);
      return Optional.of(
          new RoadPlaces(
              roads,
              RoadImporter.read(data(roads.getFile()), options, findings, progress).network(),
              system));
    }
    if (travel instanceof MatrixTravel table && isGiven(table.getFile())) {
      return Matrix.read(data(table.getFile()), findings)
          .map(
              matrix ->
                  new MatrixPlaces(
                      matrix,
                      layout(matrix, table),
                      CoordinateSystem.of(scenario.getCrs(), false),
                      noSirenSpeed()));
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
  void locate(Places places, Map<Site, Spot> origins, Study.Additions additions) {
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
                      Table.open(data(scenario.getDemand().getFile()), findings),
                      scenario,
                      places,
                      findings));
    }
    additions
        .trace()
        .ifPresent(
            trace -> {
              traceName = String.valueOf(trace.getFileName());
              dataFiles.add(new DataFile(DataFile.Kind.TRACE, traceName, trace));
              recorded =
                  findings.attempt(
                      () ->
                          readTrace(
                              ScenarioLog.open(scenario, trace, findings),
                              additions.asLog(),
                              places));
            });
    travelSource = Optional.of(new PeriodTravel(scenario, places, this::data, findings));
    places.checkTogether(findings);
  }

  private List<TraceTable.Entry> readTrace(Table table, boolean asLog, Places places) {
    if (!asLog && !TraceTable.isLog(table)) {
      return TraceTable.read(table, places, scenario);
    }
    CallLog all =
        ScenarioLog.read(scenario, table, places.system(), this::data, findings, progress);
    if (all.calls().size() < all.reasons().size()) {
      findings.warning(table.file() + ": " + all.summary());
    }
    CallLog log = all.reachedBy(places, findings);
    // The hour that the clocks repeat is out of order by its minutes.
    logged = log.calls().stream().sorted(Comparator.comparingDouble(log::minuteOf)).toList();
    return TraceTable.of(log, logged, places, scenario, findings);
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
            TravelByPeriod.faster(
                travelSource.orElseThrow().travel(Cache.ofUser(), progress),
                Scenarios.speed(scenario)),
            sitePlaces,
            demand.orElseThrow());
    Optional<Study.Replay> replay =
        recorded.map(
            calls ->
                new Study.Replay(
                    traceName, Problems.trace(calls, problem.demand(), findings), logged));
    return new Study(
        scenario,
        file,
        problem,
        places.geography(),
        List.copyOf(dataFiles),
        replay,
        findings.warnings());
  }

  private boolean hasDemandFile() {
    return scenario.getDemand() != null && isGiven(scenario.getDemand().getFile());
  }

  private static boolean isGiven(@Nullable String text) {
    return text != null && !text.isBlank();
  }

  private Path data(String reference) {
    Path path = ScenarioFile.resolve(file, reference);
    dataFiles.add(new DataFile(DataFile.Kind.SCENARIO, reference, path));
    return path;
  }
}
