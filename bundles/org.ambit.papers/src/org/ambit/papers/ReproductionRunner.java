package org.ambit.papers;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.ambit.analysis.planning.CoverBoundAnalysis;
import org.ambit.foundation.Progress;
import org.ambit.foundation.files.TemporaryFolder;
import org.ambit.model.ScenarioFile;
import org.ambit.model.ScenarioParts;
import org.ambit.model.scenario.Experiment;
import org.ambit.results.Bound;
import org.ambit.results.PolicyResult;
import org.ambit.runner.PolicyComparison;
import org.ambit.runner.policies.PolicyCatalog;
import org.ambit.study.LoadedScenario;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Loads and runs the scenarios of a reproduction. Their files go into a temporary folder, which is
 * deleted when the runner is closed.
 */
public final class ReproductionRunner implements AutoCloseable {
  private final PolicyCatalog catalog;
  private final OptionalInt replications;
  private final long seed;
  private final Progress progress;
  private final TemporaryFolder root = new TemporaryFolder();
  private int folders;

  /**
   * Creates a runner.
   *
   * @param replications the number for every experiment; if empty, each scenario's own number
   *     applies
   */
  public ReproductionRunner(
      PolicyCatalog catalog, OptionalInt replications, long seed, Progress progress) {
    this.catalog = catalog;
    this.replications = replications;
    this.seed = seed;
    this.progress = progress;
  }

  Path newFolder() {
    return root.path().resolve(String.valueOf(++folders));
  }

  LoadedScenario load(Path scenario, @Nullable Path trace) {
    return LoadedScenario.load(ScenarioFile.read(scenario), scenario, trace, progress);
  }

  /**
   * Sets up a comparison of these policies. It follows the scenario's own experiment, but with this
   * runner's seed and replications.
   */
  PolicyComparison comparison(String title, LoadedScenario loaded, List<String> policies) {
    Experiment experiment = experiment(loaded, policies);
    return new PolicyComparison(
        loaded, experiment, PolicyComparison.plan(experiment, catalog), progress.within(title));
  }

  /** Computes the cover bound, on the same calls that a comparison of this scenario meets. */
  Bound bound(String title, LoadedScenario loaded) {
    return CoverBoundAnalysis.of(
        loaded,
        experiment(loaded, List.of()),
        CoverBoundAnalysis.Options.USUAL,
        progress.within(title));
  }

  private Experiment experiment(LoadedScenario loaded, List<String> policies) {
    Experiment experiment = ScenarioParts.experiment(loaded.scenario());
    experiment.getPolicies().clear();
    experiment.getPolicies().addAll(policies);
    experiment.setSeed(seed);
    experiment.setReplications(
        loaded.trace().isPresent() ? 1 : replications.orElse(experiment.getReplications()));
    return experiment;
  }

  /** Runs a comparison of built-in policies, none of which should fail. */
  static List<PolicyResult> run(PolicyComparison comparison) {
    List<PolicyResult> results =
        comparison.run(Runtime.getRuntime().availableProcessors()).policies();
    for (PolicyResult result : results) {
      if (result.failed()) {
        throw new IllegalStateException(result.policy() + ": " + result.failure());
      }
    }
    return results;
  }

  List<PolicyResult> run(String title, LoadedScenario loaded, List<String> policies) {
    return run(comparison(title, loaded, policies));
  }

  Progress progress() {
    return progress;
  }

  @Override
  public void close() {
    root.close();
  }
}
