package org.ambit.runner.resume;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ambit.foundation.files.DataFile;
import org.ambit.foundation.files.Fingerprint;
import org.ambit.model.scenario.Experiment;
import org.ambit.runner.policies.PolicyPair;
import org.ambit.study.LoadedScenario;
import org.ambit.study.SimulationInputBuilder;

/** The replications of one pair of policies on one study. */
public final class ReplicationBatch {
  public final LoadedScenario loaded;
  public final Experiment experiment;
  public final PolicyPair pair;

  /** The study's data, and the tables that the policies read. */
  public final List<DataFile> inputs;

  private String key = "";

  public ReplicationBatch(
      LoadedScenario loaded, Experiment experiment, PolicyPair pair, List<DataFile> inputs) {
    this.loaded = loaded;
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
          loaded
              .fingerprint(inputs)
              .add(experiment.getSeed() + " " + SimulationInputBuilder.workload(experiment));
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
