package org.ambit.runner;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.ambit.foundation.DataFile;
import org.ambit.foundation.InputFiles;
import org.ambit.foundation.Progress;
import org.ambit.model.ScenarioFile;
import org.ambit.model.Scenarios;
import org.ambit.model.scenario.Experiment;
import org.ambit.model.scenario.Scenario;
import org.ambit.runner.policies.PluginFolder;
import org.ambit.runner.policies.PolicyPair;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A job as files, from which another machine can simulate any of its replications. */
public final class Parcel {
  private static final String SCENARIO = "job.ambit";
  private static final String TRACE = "job.trace";
  private static final String PLUGINS = "job.plugins";

  private Parcel() {}

  /** The content of each file, by its relative path. */
  public static Map<String, byte[]> pack(Job job) {
    Map<String, byte[]> files = new HashMap<>();
    Scenario scenario = EcoreUtil.copy(job.study.scenario());
    Experiment experiment = EcoreUtil.copy(job.experiment);
    experiment.getVariants().clear();
    ECollections.setEList(experiment.getPolicies(), List.of(job.pair.label()));
    ECollections.setEList(scenario.getExperiments(), List.of(experiment));
    Scenarios.changePaths(
        scenario,
        path -> {
          Path file = ScenarioFile.resolve(job.study.file(), path);
          String name = "job.data/" + files.size() + "/" + file.getFileName();
          if (job.inputs.contains(new DataFile(DataFile.Kind.SCENARIO, path, file))) {
            files.put(name, content(file));
          }
          return name;
        });
    files.put(SCENARIO, ScenarioFile.toXml(scenario).getBytes(StandardCharsets.UTF_8));
    for (DataFile input : job.inputs) {
      // A policy's table that lies outside the scenario's folder must be at the same path on each
      // machine.
      if (input.kind() == DataFile.Kind.POLICY && !DataFile.liesOutside(input.name())) {
        files.put(input.name(), content(input.path()));
      } else if (input.kind() == DataFile.Kind.TRACE) {
        files.put(TRACE, content(input.path()));
      }
    }
    Stream.of(job.pair.dispatch(), job.pair.redeployment())
        .map(policy -> policy.descriptor().plugin() + ".jar")
        .filter(jar -> Files.exists(PluginFolder.ofUser().folder().resolve(jar)))
        .forEach(
            jar ->
                files.put(
                    PLUGINS + "/" + jar, content(PluginFolder.ofUser().folder().resolve(jar))));
    return files;
  }

  private static byte[] content(Path file) {
    return InputFiles.head(file, Integer.MAX_VALUE);
  }

  /**
   * Loads and prepares the job whose files are in a folder. What it gives turns the index of a
   * replication into the line of a {@link Ledger.Entry}, on any thread. If a policy fails, that
   * line is empty.
   */
  public static IntFunction<String> open(Path folder) {
    Scenario scenario = ScenarioFile.read(folder.resolve(SCENARIO));
    Experiment experiment = Scenarios.experiment(scenario);
    Study study =
        Study.load(
            scenario,
            folder.resolve(SCENARIO),
            Files.exists(folder.resolve(TRACE)) ? folder.resolve(TRACE) : null,
            Progress.NONE);
    PolicyPair pair =
        new PluginFolder(folder.resolve(PLUGINS))
            .catalog()
            .parse(experiment.getPolicies().getFirst());
    Comparison comparison = new Comparison(study, experiment, List.of(pair), Progress.NONE);
    comparison.prepare();
    return index -> {
      try {
        return new Ledger.Entry(
                index,
                PolicyFailure.guardDecisions(
                    "",
                    Progress.NONE,
                    () -> comparison.simulator(pair).apply(index, new Pulse(Progress.NONE))))
            .toLine();
      } catch (PolicyFailure e) {
        return "";
      }
    };
  }
}
