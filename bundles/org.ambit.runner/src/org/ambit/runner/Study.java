package org.ambit.runner;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ambit.foundation.Findings;
import org.ambit.foundation.Fingerprint;
import org.ambit.foundation.InputException;
import org.ambit.foundation.OutputFiles;
import org.ambit.foundation.Progress;
import org.ambit.importer.SiteTables;
import org.ambit.model.ScenarioFile;
import org.ambit.model.Scenarios;
import org.ambit.model.Validator;
import org.ambit.model.scenario.Scenario;
import org.ambit.simulation.Problem;
import org.ambit.simulation.Workload;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A scenario with its data loaded and checked, ready to run.
 *
 * @param dataFiles every file that was read, by its path in the scenario
 * @param trace the calls to replay in place of random ones
 */
public record Study(
    Scenario scenario,
    Path file,
    Problem problem,
    Geography geography,
    Map<String, Path> dataFiles,
    Optional<Replay> trace,
    List<String> warnings) {

  /** Recorded calls, and the name of their file among the data files. */
  public record Replay(String name, Workload.Trace calls) {}

  /**
   * Loads the data of a scenario that is saved at {@code file}.
   *
   * @throws InputException with every problem of the scenario and its data
   */
  public static Study load(Scenario scenario, Path file, @Nullable Path trace, Progress progress) {
    return load(scenario, file, trace, Optional.empty(), progress);
  }

  /** The same, after adding to the scenario the stations of a table. */
  static Study load(
      Scenario scenario,
      Path file,
      @Nullable Path trace,
      Optional<Path> moreStations,
      Progress progress) {
    Findings findings = new Findings();
    Validator.flaws(scenario).forEach(flaw -> findings.error(file + ": " + flaw.message()));
    StudyLoader loader = new StudyLoader(scenario, file, findings, progress);
    loader
        .openPlaces()
        .ifPresent(
            places -> {
              SiteTables sites = new SiteTables(scenario, places, findings);
              moreStations.ifPresent(table -> findings.check(() -> sites.readStations(table)));
              loader.locate(places, sites.spots(), trace);
            });
    return loader.finish();
  }

  /** The study of a scenario that differs from this one's only in its ambulances. */
  Study withFleetOf(Scenario other) {
    return new Study(
        other,
        file,
        problem.withFleet(Problems.fleet(other)),
        geography,
        dataFiles,
        trace,
        warnings);
  }

  /**
   * Saves a copy of the scenario, with copies of the data that lies outside its new folder. Gives
   * notes for the user.
   */
  public List<String> saveAs(Path target) {
    OutputFiles.requireApart(target, dataFiles.values());
    Scenario copy = EcoreUtil.copy(scenario);
    Scenarios.changePaths(copy, path -> ScenarioFile.resolve(file, path).toString());
    List<String> notes = new ArrayList<>();
    new ScenarioFolder(target, notes).save(copy, geography.roads());
    return notes;
  }

  /** The SHA-256 digest of each data file. */
  public Map<String, String> fingerprints() {
    return Fingerprint.ofAll(dataFiles);
  }
}
