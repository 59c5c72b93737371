package org.ambit.runner;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ambit.foundation.Findings;
import org.ambit.foundation.Fingerprint;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Progress;
import org.ambit.model.Validator;
import org.ambit.model.scenario.Scenario;
import org.ambit.simulation.Problem;
import org.ambit.simulation.Workload;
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
    Findings findings = new Findings();
    Validator.flaws(scenario).forEach(flaw -> findings.error(file + ": " + flaw.message()));
    StudyLoader loader = new StudyLoader(scenario, file, findings, progress);
    loader.openPlaces().ifPresent(places -> loader.locate(places, Map.of(), trace));
    return loader.finish();
  }

  /** The SHA-256 digest of each data file. */
  public Map<String, String> fingerprints() {
    return Fingerprint.ofAll(dataFiles);
  }
}
