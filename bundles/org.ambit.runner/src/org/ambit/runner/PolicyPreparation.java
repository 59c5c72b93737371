package org.ambit.runner;

import java.util.Arrays;
import java.util.function.Supplier;
import org.ambit.foundation.Cache;
import org.ambit.foundation.Fingerprint;
import org.ambit.foundation.Progress;
import org.ambit.model.ScenarioFile;
import org.ambit.policy.Dispatcher;
import org.ambit.policy.Preparation;
import org.ambit.policy.Redeployer;
import org.ambit.policy.Region;
import org.ambit.policy.Trial;
import org.ambit.runner.policies.ConfiguredPolicy;
import org.ambit.simulation.Replication;
import org.ambit.simulation.Streams;
import org.ambit.simulation.Workload;

/** What one policy gets while it prepares. */
record PolicyPreparation(
    Study study, Region region, ConfiguredPolicy parameters, long seed, Progress monitor)
    implements Preparation {

  @Override
  public void progress(double fraction) {
    monitor.step("Preparing " + parameters.label(), fraction);
  }

  @Override
  public double[] cached(String name, Supplier<double[]> compute) {
    String key =
        new Fingerprint()
            .add(name)
            .add(parameters.used().toString())
            .add(parameters.descriptor().kind().key())
            .add(Long.toString(seed))
            .add(ScenarioFile.toXml(study.scenario()))
            .add(study.fingerprints().toString())
            .finish();
    int[] halves =
        Cache.ofUser().get("policy-" + key, () -> new int[][] {toInts(compute.get())})[0];
    double[] values = new double[halves.length / 2];
    Arrays.setAll(
        values,
        i ->
            Double.longBitsToDouble(
                (long) halves[2 * i] << 32 | Integer.toUnsignedLong(halves[2 * i + 1])));
    return values;
  }

  private static int[] toInts(double[] values) {
    int[] halves = new int[2 * values.length];
    Arrays.setAll(
        halves, i -> (int) (Double.doubleToRawLongBits(values[i / 2]) >>> (i % 2 == 0 ? 32 : 0)));
    return halves;
  }

  @Override
  public Trial simulate(
      Dispatcher dispatcher, Redeployer redeployer, int replication, double days) {
    if (!(days > 0 && Double.isFinite(days))) {
      throw new IllegalArgumentException("a trial cannot last " + days + " days");
    }
    return new Replication(
            study.problem(),
            Workload.Generated.days(1, days),
            new Streams(seed, replication, true),
            dispatcher,
            redeployer)
        .run((task, fraction) -> monitor.checkCancelled())
        .totals();
  }
}
