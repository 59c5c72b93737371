package org.ambit.runner;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ambit.foundation.DataFile;
import org.ambit.foundation.Fingerprint;
import org.ambit.model.scenario.Experiment;
import org.ambit.runner.policies.PolicyPair;

/** The replications of one pair of policies on one study. */
public final class Job {
  final Study study;
  final Experiment experiment;
  final PolicyPair pair;

  /** The study's data, and the tables that the policies read. */
  final List<DataFile> inputs;

  private String key = "";

  Job(Study study, Experiment experiment, PolicyPair pair, List<DataFile> inputs) {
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
      Fingerprint digest =
          study.fingerprint(inputs).add(experiment.getSeed() + " " + Problems.workload(experiment));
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
