package org.ambit.runner;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ambit.foundation.Cache;
import org.ambit.foundation.DataFile;
import org.ambit.foundation.Findings;
import org.ambit.foundation.Progress;
import org.ambit.importer.table.Table;
import org.ambit.model.ScenarioFile;
import org.ambit.policy.Dispatcher;
import org.ambit.policy.Observer;
import org.ambit.policy.Parameters;
import org.ambit.policy.Preparation;
import org.ambit.policy.Redeployer;
import org.ambit.policy.Region;
import org.ambit.policy.TableRow;
import org.ambit.policy.Trial;
import org.ambit.policy.Zones;
import org.ambit.runner.policies.ConfiguredPolicy;
import org.ambit.runner.policies.PolicyDescriptor;
import org.ambit.simulation.DemandZones;
import org.ambit.simulation.Outcome;
import org.ambit.simulation.Problem;
import org.ambit.simulation.ProblemRegion;
import org.ambit.simulation.Replication;
import org.ambit.simulation.Streams;
import org.ambit.simulation.Totals;
import org.ambit.simulation.Workload;

/** What one policy gets while it prepares. */
final class PolicyPreparation implements Preparation {
  private static final int PILOT_CALLS = 20_000;

  /**
   * Trials start this far apart in the week, which spreads any run of short ones evenly over it.
   */
  private static final long HOURS_APART = 103;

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
  public boolean isJoint() {
    return policy.joint();
  }

  @Override
  public List<TableRow> read(String path, String... columns) {
    Path file = locate(path);
    Findings findings = new Findings();
    Table table = Table.open(file, findings);
    int[] found = Stream.of(columns).mapToInt(table::require).toArray();
    List<TableRow> rows = new ArrayList<>();
    table.forEach(
        row ->
            rows.add(
                new TableRow(
                    row.where(), Arrays.stream(found).mapToObj(row::requireText).toList())));
    findings.requireNoErrors();
    findings.warnings().forEach(report::note);
    report.read(path, file);
    return rows;
  }

  /**
   * A repeated run knows where each table is. Otherwise it is in the working folder, or beside the
   * scenario.
   */
  private Path locate(String path) {
    for (DataFile known : study.dataFiles()) {
      if (known.kind() == DataFile.Kind.POLICY && known.name().equals(path)) {
        return known.path();
      }
    }
    Path typed = ScenarioFile.resolve(Path.of("here"), path);
    return Files.exists(typed) ? typed : ScenarioFile.resolve(study.file(), path);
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
        study
            .fingerprint(report.inputs())
            .add(name)
            .add(
                String.join(
                    " ",
                    policy.joint() ? "joint" : descriptor.kind().key(),
                    descriptor.id(),
                    descriptor.plugin(),
                    descriptor.version()))
            .add(policy.values().toString())
            .add(Long.toString(seed))
            .finish();
    return Doubles.fromInts(
        Cache.ofUser().get("policy-" + key, () -> new int[][] {Doubles.toInts(compute.get())})[0]);
  }

  @Override
  public Trial simulate(
      Dispatcher dispatcher, Redeployer redeployer, int replication, double days) {
    return tried(trial(dispatcher, redeployer, replication, 1, days));
  }

  @Override
  public Trial train(
      Dispatcher dispatcher,
      Redeployer redeployer,
      Observer observer,
      int replication,
      double days) {
    return tried(
        trial(dispatcher, redeployer, replication, 0, days)
            .observedBy(PolicyCalls.marked(observer)));
  }

  private Replication trial(
      Dispatcher dispatcher,
      Redeployer redeployer,
      int replication,
      double warmUpDays,
      double days) {
    if (!(days > 0 && Double.isFinite(days))) {
      throw new IllegalArgumentException("a trial cannot last " + days + " days");
    }
    Problem problem = study.problem();
    boolean varies =
        region.periodCount() > 1
            || problem.demand().variation().hourlyFactors().length > 1
            || problem.ambulances().stream().anyMatch(each -> each.hours().starts().count() > 0);
    return new Replication(
        study.problem(),
        Workload.Generated.days(warmUpDays, days)
            .from(varies ? 60 * Math.floorMod(HOURS_APART * replication, 168) : 0),
        new Streams(seed, replication, true),
        PolicyCalls.marked(dispatcher),
        PolicyCalls.marked(redeployer));
  }

  private Trial tried(Replication trial) {
    Outcome outcome =
        PolicyCalls.runTrial(() -> trial.run((task, fraction) -> monitor.checkCancelled()));
    Totals totals = outcome.totals();
    return new Tried(
        totals.lateFraction(),
        totals.meanResponseMinutes(),
        totals.utilization(),
        outcome.workMinutes() / totals.calls());
  }

  @Override
  public Trial pilot() {
    return simulate(
        Pilot.BY_SIREN_TIME,
        Pilot.home(study.problem()),
        0,
        PILOT_CALLS / (24 * region.callsPerHour()));
  }

  @Override
  public void figure(String name, double value) {
    report.figure(name, value);
  }

  @Override
  public void curve(String name, String xTitle, double[] x, String yTitle, double[] y) {
    report.curve(name, xTitle, x, yTitle, y);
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
