package org.ambit.runner;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ambit.foundation.Fingerprint;
import org.ambit.foundation.Jars;
import org.ambit.model.ScenarioFile;
import org.ambit.model.scenario.Experiment;
import org.ambit.model.scenario.Scenario;
import org.ambit.runner.policies.PolicyPair;
import org.ambit.simulation.Replication;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The replications of one pair of policies on one study. */
public final class Job {
  final Study study;
  final Experiment experiment;
  final PolicyPair pair;

  /** The files that it reads, by their names among a study's data. */
  final Map<String, Path> inputs;

  private String key = "";

  Job(Study study, Experiment experiment, PolicyPair pair, Map<String, Path> inputs) {
    this.study = study;
    this.experiment = experiment;
    this.pair = pair;
    this.inputs = inputs;
  }

  public int replications() {
    return experiment.getReplications();
  }

  /** A digest of all that the outcome of a replication depends on. */
  public synchronized String key() {
    if (key.isEmpty()) {
      Scenario scenario = EcoreUtil.copy(study.scenario());
      scenario.getExperiments().clear();
      Fingerprint digest =
          new Fingerprint()
              .add(Jars.version(Replication.class))
              .add(ScenarioFile.toXml(scenario))
              .add(Fingerprint.ofAll(inputs).toString())
              .add(experiment.getSeed() + " " + Comparison.generated(experiment));
      Stream.of(pair.dispatch(), pair.redeployment())
          .forEach(
              policy ->
                  digest
                      .add(policy.descriptor().id())
                      .add(policy.descriptor().version())
                      .add(new TreeMap<>(policy.values()).toString()));
      key = digest.finish();
    }
    return key;
  }
}
