package org.ambit.runner;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambit.foundation.Findings;
import org.ambit.foundation.Fingerprint;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Progress;
import org.ambit.model.ScenarioFile;
import org.ambit.model.Scenarios;
import org.ambit.model.scenario.Experiment;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.results.Bound;
import org.ambit.results.PolicyResult;
import org.ambit.results.Results;
import org.ambit.runner.policies.PolicyCatalog;
import org.ambit.runner.policies.PolicyPair;
import org.ambit.simulation.Workload;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The study and the experiment of saved results, on the very data that they had. */
public record Rerun(Results results, Study study, Experiment experiment) {
  private static final String TRACE = "trace: ";

  /**
   * Looks for each data file in the folders, and then where it lay.
   *
   * @throws InputException with each file that is missing or has changed
   */
  public static Rerun of(Results results, List<Path> folders, Progress progress) {
    Path original =
        ScenarioFile.resolve(
            Path.of("here"), results.annex().files().getOrDefault("", "scenario.ambit"));
    Path file = Files.exists(original) ? original : folders.getFirst().resolve("scenario.ambit");
    Findings findings = new Findings();
    Map<String, Path> found = new HashMap<>();
    // A policy finds its own tables, and a change in them shows in the figures.
    results.data().keySet().stream()
        .filter(name -> !name.startsWith("policy: "))
        .forEach(name -> findings.check(() -> found.put(name, find(results, name, folders))));
    findings.requireNoErrors();
    Scenario scenario = ScenarioFile.parse(results.scenario(), file);
    Scenarios.changePaths(
        scenario,
        path ->
            found.containsKey(path)
                    && !found.get(path).equals(ScenarioFile.resolve(file, path).normalize())
                ? found.get(path).toString()
                : path);
    return new Rerun(
        results,
        Study.load(
            scenario,
            file,
            results.run().trace() == null ? null : found.get(TRACE + results.run().trace()),
            progress),
        experiment(results));
  }

  private static Path find(Results results, String name, List<Path> folders) {
    String path = name.startsWith(TRACE) ? name.substring(TRACE.length()) : name;
    List<Path> present =
        Stream.concat(
                folders.stream()
                    .flatMap(
                        folder ->
                            Stream.of(path, path.replaceFirst(".*[/\\\\]", ""))
                                .map(each -> ScenarioFile.resolve(folder.resolve("here"), each))),
                Stream.ofNullable(results.annex().files().get(name))
                    .map(each -> ScenarioFile.resolve(Path.of("here"), each)))
            .map(each -> each.toAbsolutePath().normalize())
            .filter(Files::isRegularFile)
            .distinct()
            .toList();
    return present.stream()
        .filter(each -> Fingerprint.of(each).equals(results.data().get(name)))
        .findFirst()
        .orElseThrow(
            () ->
                present.isEmpty()
                    ? new InputException(
                        path
                            + " is needed to repeat the run, and was not found. Put it beside the results.")
                    : new InputException(
                        present.getFirst(),
                        "this file has changed since the run, so the same calls cannot be simulated again. Restore it, or run the scenario anew."));
  }

  /** The policies, variants and length that results were run with. */
  static Experiment experiment(Results results) {
    Experiment experiment = ScenarioFactory.eINSTANCE.createExperiment();
    Results.Run run = results.run();
    experiment.setSeed(run.seed());
    experiment.setReplications(run.replications());
    experiment.setWarmUpDays(run.warmUpDays());
    experiment.setMaxCalls(run.maxCalls());
    if (run.days() instanceof Double days) {
      experiment.setDays(days);
    }
    Map<String, String> first = results.policies().getFirst().variant();
    results.policies().stream()
        .filter(policy -> policy.variant().equals(first))
        .forEach(policy -> experiment.getPolicies().add(policy.plainPolicy()));
    first
        .keySet()
        .forEach(
            name ->
                experiment
                    .getVariants()
                    .add(
                        name
                            + "="
                            + results.policies().stream()
                                .map(policy -> policy.variant().get(name))
                                .distinct()
                                .collect(Collectors.joining("|"))));
    return experiment;
  }

  /** The results with as many replications as bring late fractions within a half width. */
  public Results toPrecision(double halfWidth, PolicyCatalog catalog, Progress progress) {
    Experiment longer = EcoreUtil.copy(experiment);
    Results refined =
        new Sweep(study, longer, catalog, progress)
            .refine(
                results,
                halfWidth,
                Runtime.getRuntime().availableProcessors(),
                Comparison.USUAL_PATIENCE_SECONDS);
    return Annexes.add(
        results.bound() instanceof Bound bound
            ? refined.with(
                Bounds.of(
                    study,
                    longer,
                    new Bounds.Options(bound.anywhere(), Bounds.Options.USUAL.seconds()),
                    progress))
            : refined,
        study);
  }

  /** The minute from which calls were counted. */
  public double firstMinute() {
    return study
        .trace()
        .map(replay -> replay.calls().calls().getFirst().minute())
        .orElse(results.run().warmUpDays() * Workload.MINUTES_PER_DAY);
  }

  /** Prepares a policy of the results for playing back. */
  public Playback playback(PolicyResult policy, PolicyCatalog catalog, Progress progress) {
    Study varied = new Sweep(study, experiment, catalog, progress).under(policy.variant());
    PolicyPair pair = catalog.with(catalog.parse(policy.plainPolicy()), policy.variant());
    Comparison comparison = new Comparison(varied, experiment, List.of(pair), progress);
    comparison.prepare();
    return new Playback(varied, policy, pair, comparison.replications(pair), firstMinute());
  }
}
