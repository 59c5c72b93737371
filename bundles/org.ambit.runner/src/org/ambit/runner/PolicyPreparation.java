package org.ambit.runner;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ambit.foundation.Cache;
import org.ambit.foundation.Fingerprint;
import org.ambit.foundation.Progress;
import org.ambit.model.ScenarioFile;
import org.ambit.policy.Dispatcher;
import org.ambit.policy.Parameters;
import org.ambit.policy.Preparation;
import org.ambit.policy.Redeployer;
import org.ambit.policy.Region;
import org.ambit.policy.Trial;
import org.ambit.policy.Zones;
import org.ambit.runner.policies.ConfiguredPolicy;
import org.ambit.runner.policies.PolicyDescriptor;
import org.ambit.simulation.DemandZones;
import org.ambit.simulation.ProblemRegion;
import org.ambit.simulation.Replication;
import org.ambit.simulation.Streams;
import org.ambit.simulation.Totals;
import org.ambit.simulation.Workload;
import org.osgi.framework.FrameworkUtil;

/** What one policy gets while it prepares. */
final class PolicyPreparation implements Preparation {
  private static final int PILOT_CALLS = 20_000;

  private record Tried(
      double lateFraction, double meanResponseMinutes, double utilization, double meanBusyMinutes)
      implements Trial {}

  private final Study study;
  private final Region region;
  private final ConfiguredPolicy policy;
  private final PolicyReport report;
  private final long seed;
  private final Progress monitor;

  PolicyPreparation(
      Study study, ConfiguredPolicy policy, PolicyReport report, long seed, Progress monitor) {
    this.study = study;
    this.region = new ProblemRegion(study.problem());
    this.policy = policy;
    this.report = report;
    this.seed = seed;
    this.monitor = monitor;
  }

  @Override
  public Region region() {
    return region;
  }

  @Override
  public Parameters parameters() {
    return policy;
  }

  @Override
  public Zones zones(int most) {
    return new DemandZones(region, most, monitor);
  }

  @Override
  public String placeName(int place) {
    return study.geography().describe(place);
  }

  @Override
  public void progress(double fraction) {
    monitor.step("Preparing " + policy.label(), fraction);
  }

  @Override
  public double[] cached(String name, Supplier<double[]> compute) {
    PolicyDescriptor descriptor = policy.descriptor();
    String key =
        new Fingerprint()
            .add(name)
            .add(
                String.join(
                    " ",
                    descriptor.kind().key(),
                    descriptor.id(),
                    descriptor.plugin(),
                    descriptor.version()))
            .add(policy.values().toString())
            .add(FrameworkUtil.getBundle(Replication.class).getVersion().toString())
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
    Totals totals =
        new Replication(
                study.problem(),
                Workload.Generated.days(1, days),
                new Streams(seed, replication, true),
                dispatcher,
                redeployer)
            .run((task, fraction) -> monitor.checkCancelled())
            .totals();
    double workMinutes = totals.load() * region.ambulanceCount() * days * Workload.MINUTES_PER_DAY;
    return new Tried(
        totals.lateFraction(),
        totals.meanResponseMinutes(),
        totals.utilization(),
        workMinutes / totals.calls());
  }

  @Override
  public Trial pilot() {
    return simulate(
        (call, fleet) -> fleet.available().closestTo(call.place()),
        (ambulance, fleet) ->
            fleet.hasRoom(region.home(ambulance)) ? region.home(ambulance) : Redeployer.STAY,
        0,
        PILOT_CALLS / (24 * region.callsPerHour()));
  }

  @Override
  public void figure(String name, double value) {
    report.figure(name, value);
  }

  @Override
  public void note(String sentence) {
    report.note(sentence);
  }

  @Override
  public void table(String name, List<String> columns, Supplier<Stream<List<String>>> rows) {
    report.table(name, columns, rows);
  }
}
