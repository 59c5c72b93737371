package org.ambit.runner.resume;

import java.util.List;
import java.util.TreeMap;
import org.ambit.foundation.files.DataFile;
import org.ambit.foundation.files.Fingerprint;
import org.ambit.model.scenario.Experiment;
import org.ambit.runner.policies.ConfiguredPolicy;
import org.ambit.runner.policies.PolicyPair;
import org.ambit.study.LoadedScenario;
import org.ambit.study.SimulationInputBuilder;

/**
 * The replications of one pair of policies on one scenario. This is the unit of work that is saved
 * for resuming, or sent to other machines.
 */
public final class ReplicationBatch {
  public final LoadedScenario loaded;
  public final Experiment experiment;
  public final PolicyPair pair;

  /** The scenario's data files, and the tables that the policies read. */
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

  /**
   * A digest of everything that the outcome of a replication depends on. The number of replications
   * is not part of it, so a longer run can reuse those of a shorter one.
   */
  public synchronized String key() {
    if (key.isEmpty()) {
      Fingerprint digest =
          loaded
              .fingerprint(inputs)
              .add(experiment.getSeed() + " " + SimulationInputBuilder.workload(experiment));
      for (ConfiguredPolicy policy : List.of(pair.dispatch(), pair.redeployment())) {
        digest.add(policy.descriptor().id());
        digest.add(policy.descriptor().version());
        digest.add(new TreeMap<>(policy.values()).toString());
      }
      key = digest.finish();
    }
    return key;
  }
}
