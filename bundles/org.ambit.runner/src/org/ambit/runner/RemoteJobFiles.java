package org.ambit.runner;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.ambit.foundation.Progress;
import org.ambit.foundation.files.DataFile;
import org.ambit.foundation.files.InputFiles;
import org.ambit.model.ScenarioFile;
import org.ambit.model.ScenarioParts;
import org.ambit.model.scenario.Experiment;
import org.ambit.model.scenario.Scenario;
import org.ambit.runner.policies.ConfiguredPolicy;
import org.ambit.runner.policies.PluginFolder;
import org.ambit.runner.policies.PolicyPair;
import org.ambit.runner.preparation.PolicyFailure;
import org.ambit.runner.preparation.PolicyWatchdog;
import org.ambit.runner.resume.ReplicationBatch;
import org.ambit.runner.resume.ReplicationStore;
import org.ambit.simulation.Outcome;
import org.ambit.study.LoadedScenario;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Packs a {@link ReplicationBatch} into files, from which another machine can simulate any of its
 * replications. The files are the scenario, its data, any trace, and the jars of the user's
 * plug-ins that the batch needs.
 */
public final class RemoteJobFiles {
  private static final String SCENARIO = "job.ambit";
  private static final String TRACE = "job.trace";
  private static final String PLUGINS = "job.plugins";

  private RemoteJobFiles() {}

  /**
   * Returns the content of each file, by its path relative to the folder that {@link #open} will
   * get.
   */
  public static Map<String, byte[]> pack(ReplicationBatch batch) {
    Map<String, byte[]> files = new HashMap<>();
    Scenario scenario = EcoreUtil.copy(batch.loaded.scenario());
    Experiment experiment = EcoreUtil.copy(batch.experiment);
    experiment.getVariants().clear();
    ECollections.setEList(experiment.getPolicies(), List.of(batch.pair.label()));
    ECollections.setEList(scenario.getExperiments(), List.of(experiment));
    ScenarioParts.changePaths(
        scenario,
        path -> {
          Path file = ScenarioFile.resolve(batch.loaded.file(), path);
          String name = "job.data/" + files.size() + "/" + file.getFileName();
          if (batch.inputs.contains(new DataFile(DataFile.Kind.SCENARIO, path, file))) {
            files.put(name, content(file));
          }
          return name;
        });
    files.put(SCENARIO, ScenarioFile.toXml(scenario).getBytes(StandardCharsets.UTF_8));
    for (DataFile input : batch.inputs) {
      // A policy's table that lies outside the scenario's folder must be at the same path on each
      // machine.
      if (input.kind() == DataFile.Kind.POLICY && !DataFile.liesOutside(input.name())) {
        files.put(input.name(), content(input.path()));
      } else if (input.kind() == DataFile.Kind.TRACE) {
        files.put(TRACE, content(input.path()));
      }
    }
    for (ConfiguredPolicy policy : List.of(batch.pair.dispatch(), batch.pair.redeployment())) {
      String name = policy.descriptor().plugin() + ".jar";
      Path jar = PluginFolder.ofUser().folder().resolve(name);
      if (Files.exists(jar)) {
        files.put(PLUGINS + "/" + name, content(jar));
      }
    }
    return files;
  }

  private static byte[] content(Path file) {
    return InputFiles.head(file, Integer.MAX_VALUE);
  }

  /**
   * Loads the packed files from a folder, and prepares the policies.
   *
   * @return a function, safe on any thread, that simulates the replication with a given index. It
   *     returns the line of a {@link ReplicationStore.Entry}, or an empty string if a policy fails.
   */
  public static IntFunction<String> open(Path folder) {
    Scenario scenario = ScenarioFile.read(folder.resolve(SCENARIO));
    Experiment experiment = ScenarioParts.experiment(scenario);
    LoadedScenario loaded =
        LoadedScenario.load(
            scenario,
            folder.resolve(SCENARIO),
            Files.exists(folder.resolve(TRACE)) ? folder.resolve(TRACE) : null,
            Progress.NONE);
    PolicyPair pair =
        new PluginFolder(folder.resolve(PLUGINS))
            .catalog()
            .parse(experiment.getPolicies().getFirst());
    PolicyComparison comparison =
        new PolicyComparison(loaded, experiment, List.of(pair), Progress.NONE);
    comparison.prepare();
    return index -> {
      try {
        Supplier<Outcome> simulation =
            () -> comparison.simulator(pair).apply(index, new PolicyWatchdog(Progress.NONE));
        Outcome outcome = PolicyFailure.guardDecisions("", Progress.NONE, simulation);
        return new ReplicationStore.Entry(index, outcome).toLine();
      } catch (PolicyFailure e) {
        return "";
      }
    };
  }
}
