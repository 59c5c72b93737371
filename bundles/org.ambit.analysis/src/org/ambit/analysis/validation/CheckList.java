package org.ambit.analysis.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.ambit.simulation.SimulationInput;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * Decides which figures of a log are compared with its replays, and judges them.
 *
 * <p>The replays serve the very calls of the log, so their spread is the luck that the log itself
 * was subject to, queues and all. Where the log's own values spread more, that counts instead. A
 * check fails only if its difference is beyond both chance and its topic's tolerance. Chance is
 * judged by Student's t with Bonferroni's correction, so that a true model fails any check at all
 * less than one time in twenty.
 */
final class CheckList {
  private static final double FALSE_ALARM = 0.03;

  /** Percentiles may be off by this much more than means. */
  private static final double PERCENTILE_ALLOWANCE = 1.6;

  /**
   * The replays' spread counts as at most this many of the log's standard errors, lest a wild model
   * excuse itself.
   */
  private static final double WIDEST_SPREAD = 3;

  private record Wanted(
      Topic topic, String measure, String group, Statistic figure, double allowance) {}

  private final LogReplay replay;
  private final Observations log;
  private final CallGroups groups;
  private final List<Wanted> wanted = new ArrayList<>();

  CheckList(LogReplay replay) {
    this.replay = replay;
    log = replay.recorded();
    groups = new CallGroups(replay);
    addResponses();
    groups
        .byDistrict()
        .forEach((district, calls) -> addMean(Topic.DISTRICT, Quantity.AMBULANCE, district, calls));
    addStages();
    groups
        .byQuarterOfDay()
        .forEach((quarter, calls) -> addMean(Topic.BUSY, Quantity.BUSY, quarter, calls));
    for (int[] band : Statistic.busyBands(log, groups.all())) {
      String busy =
          band[1] == Integer.MAX_VALUE
              ? band[0] + " or more"
              : band[0] == band[1] ? "" + band[0] : band[0] + " to " + band[1];
      add(
          Topic.LOAD,
          "mean " + Quantity.AMBULANCE.label,
          busy + " busy",
          Statistic.Sample.whileBusy(log, groups.all(), band[0], band[1]).mean(),
          1);
    }
    addWorkloads();
  }

  private void add(Topic topic, String measure, String group, Statistic figure, double allowance) {
    if (figure.isTelling()) {
      wanted.add(new Wanted(topic, measure, group, figure, allowance));
    }
  }

  private void addMean(Topic topic, Quantity quantity, String group, int[] calls) {
    add(
        topic,
        "mean " + quantity.label,
        group,
        Statistic.Sample.of(log, quantity, calls).mean(),
        1);
  }

  /** The arrivals that are worth telling apart for some calls. */
  static List<Quantity> arrivals(LogReplay replay, int[] calls) {
    Observations log = replay.recorded();
    long others =
        Arrays.stream(calls)
            .filter(
                call ->
                    Float.compare(
                            log.of(Quantity.FIRST_UNIT)[call], log.of(Quantity.AMBULANCE)[call])
                        < 0)
            .count();
    return others > 0.02 * calls.length && !replay.loaded().input().firstResponders().isEmpty()
        ? List.of(Quantity.FIRST_UNIT, Quantity.AMBULANCE)
        : List.of(Quantity.AMBULANCE);
  }

  private void addResponses() {
    Map<String, int[]> quarters = groups.byQuarterOfDay();
    groups
        .byPriority()
        .forEach(
            (priority, calls) -> {
              for (Quantity arrival : arrivals(replay, calls)) {
                Statistic.Sample sample = Statistic.Sample.of(log, arrival, calls);
                addMean(Topic.RESPONSE, arrival, priority, calls);
                add(
                    Topic.RESPONSE,
                    "median " + arrival.label,
                    priority,
                    sample.quantile(0.5, false),
                    PERCENTILE_ALLOWANCE);
                add(
                    Topic.RESPONSE,
                    "90th percentile " + arrival.label,
                    priority,
                    sample.quantile(0.9, false),
                    PERCENTILE_ALLOWANCE);
                quarters.forEach(
                    (quarter, within) ->
                        addMean(
                            Topic.TIME_OF_DAY,
                            arrival,
                            priority + ", " + quarter,
                            Arrays.stream(within)
                                .filter(call -> Arrays.binarySearch(calls, call) >= 0)
                                .toArray()));
              }
            });
  }

  /**
   * A crew at a post has no turnout in the model, so there only the sum with its drive can be
   * compared.
   */
  private void addStages() {
    SimulationInput input = replay.loaded().input();
    boolean posts =
        input.ambulances().stream().anyMatch(unit -> input.stations().get(unit.home()).post());
    boolean split =
        !posts && Statistic.Sample.of(log, Quantity.DRIVE, groups.all()).mean().isTelling();
    List<Quantity> stages =
        new ArrayList<>(
            split
                ? List.of(Quantity.DELAY, Quantity.TURNOUT, Quantity.DRIVE)
                : List.of(Quantity.DELAY, Quantity.TRAVEL));
    stages.addAll(
        List.of(Quantity.SCENE, Quantity.TO_HOSPITAL, Quantity.AT_HOSPITAL, Quantity.ON_TASK));
    stages.forEach(stage -> addMean(Topic.STAGE, stage, "ambulances", groups.all()));
  }

  /** Only units and types that the log and the fleet both name can be compared. */
  private void addWorkloads() {
    List<SimulationInput.Unit> units = replay.loaded().input().units();
    List<String> types = units.stream().map(unit -> unit.type().name()).distinct().toList();
    for (String type : types.size() > 1 ? types : List.<String>of()) {
      addWorkload("type " + type, observations -> observations.jobsOfType(type));
    }
    for (SimulationInput.Unit unit : units) {
      addWorkload("unit " + unit.name(), observations -> observations.jobsOfUnit(unit.name()));
    }
  }

  private void addWorkload(String group, ToIntFunction<Observations> jobs) {
    int recorded = jobs.applyAsInt(log);
    double days = replay.days();
    if (recorded > 0) {
      Statistic perDay =
          new Statistic(
              observations -> jobs.applyAsInt(observations) / days,
              recorded,
              recorded / days,
              Math.sqrt(recorded) / days);
      wanted.add(new Wanted(Topic.WORKLOAD, "number of calls a day", group, perDay, 1));
    }
  }

  List<Check> judge(List<Observations> replays) {
    List<Check> checks = new ArrayList<>();
    for (Wanted each : wanted) {
      double[] values = each.figure.in(replays);
      if (values.length >= Math.max(2, replays.size() / 2)) {
        double mean = Arrays.stream(values).average().orElseThrow();
        double variance =
            Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum()
                / (values.length - 1);
        double own = Math.pow(each.figure.recordedError(), 2);
        double luck =
            own > 0 ? Math.clamp(variance, own, WIDEST_SPREAD * WIDEST_SPREAD * own) : variance;
        double error = Math.sqrt(luck * (1 + 1.0 / values.length));
        double chance =
            error
                * TDistribution.of(values.length - 1)
                    .inverseSurvivalProbability(FALSE_ALARM / 2 / wanted.size());
        double recorded = each.figure.recorded();
        double tolerance =
            each.allowance
                * Math.max(each.topic.amountTolerated, each.topic.shareTolerated * recorded);
        checks.add(
            new Check(
                each.topic,
                each.measure,
                each.group,
                each.figure.calls(),
                recorded,
                mean,
                Math.max(chance, tolerance)));
      }
    }
    checks.sort(Comparator.comparing(Check::topic));
    return checks;
  }
}
