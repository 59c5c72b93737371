package org.ambit.analysis.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ambit.analysis.validation.CallGroups;
import org.ambit.analysis.validation.LogReplay;
import org.ambit.analysis.validation.Observations;
import org.ambit.analysis.validation.Quantity;
import org.ambit.analysis.validation.Statistic;
import org.ambit.foundation.WeeklyHours;
import org.ambit.simulation.SimulationInput;

/**
 * The recorded figures that a calibration tries to match. They are chosen so that each parameter
 * has some that tell it from the others: near and far calls tell a speed from a fixed time, the
 * spread within each tells the noise, and how often ambulances go straight on tells how many are on
 * duty.
 */
final class CalibrationTargets {
  /** No figure is expected to match better than this share, however many calls it rests on. */
  private static final double MODEL_ERROR = 0.01;

  /** Keeps the ratio of two figures finite where they are near 0. */
  private static final double OFFSET = 0.05;

  /** The mean responses by priority are what the model is for, so they count this much more. */
  private static final double HEADLINE = 5;

  /**
   * What the headline figures count without emphasis, and what the areas always count, since only
   * they tell posts apart.
   */
  private static final double MILD = 2;

  private record Target(Statistic figure, double weight) {}

  private final Observations log;
  private final List<Target> targets = new ArrayList<>();

  CalibrationTargets(LogReplay replay, boolean homesAreKnown) {
    log = replay.recorded();
    CallGroups groups = new CallGroups(replay);
    int[] all = groups.all();
    SimulationInput input = replay.loaded().input();
    List<Quantity> arrivals =
        input.firstResponders().isEmpty()
            ? List.of(Quantity.AMBULANCE)
            : List.of(Quantity.AMBULANCE, Quantity.FIRST_UNIT);
    for (Quantity arrival : arrivals) {
      groups.byPriority().values().forEach(calls -> addPriority(replay, arrival, calls));
    }
    add(Statistic.Sample.of(log, Quantity.TO_HOSPITAL, all).steadyMean(), 1);
    groups
        .byArea(4)
        .values()
        .forEach(
            calls -> add(Statistic.Sample.of(log, Quantity.AMBULANCE, calls).steadyMean(), MILD));
    Statistic.busyBands(log, all)
        .forEach(
            band -> add(Statistic.Sample.whileBusy(log, all, band[0], band[1]).steadyMean(), 1));
    add(Statistic.Sample.of(log, Quantity.BACK_TO_BACK, all).mean(), 0.5);
    boolean timesTravel = Statistic.Sample.of(log, Quantity.TRAVEL, all).mean().isTelling();
    for (int[] third :
        homesAreKnown ? groups.byRemoteness(input.ambulances()) : List.<int[]>of(all)) {
      addShape(
          Statistic.Sample.of(log, timesTravel ? Quantity.TRAVEL : Quantity.AMBULANCE, third), 1);
    }
    addTypes(input, groups);
  }

  private void addPriority(LogReplay replay, Quantity arrival, int[] calls) {
    // The first unit is a headline figure only where it comes well before the ambulance.
    double ambulance = Statistic.Sample.of(log, Quantity.AMBULANCE, calls).mean().recorded();
    Statistic.Sample sample = Statistic.Sample.of(log, arrival, calls);
    boolean minor = arrival == Quantity.FIRST_UNIT && sample.mean().recorded() > 0.9 * ambulance;
    addShape(sample, minor ? 1 : HEADLINE);
    if (arrival == Quantity.AMBULANCE) {
      // This holds the speeds to the drives, lest they make up for queues that were longer or
      // shorter by luck.
      add(Statistic.Sample.of(log, Quantity.TRAVEL, calls).steadyMean(), HEADLINE);
    }
    for (String hours : ParameterChoice.PERIODS.values()) {
      WeeklyHours within = WeeklyHours.parse(hours);
      add(
          Statistic.Sample.of(
                  log,
                  arrival,
                  Arrays.stream(calls)
                      .filter(call -> within.contains(replay.minute(call)))
                      .toArray())
              .steadyMean(),
          1.5);
    }
  }

  private void addTypes(SimulationInput input, CallGroups groups) {
    Map<String, List<SimulationInput.Unit>> types =
        input.units().stream()
            .collect(
                Collectors.groupingBy(
                    unit -> unit.type().name(), TreeMap::new, Collectors.toList()));
    types.forEach(
        (type, units) -> {
          boolean responds = input.firstResponders().contains(units.getFirst());
          add(
              Statistic.Sample.of(log, observations -> observations.travelOf(type), groups.all())
                  .quantile(0.9, true),
              1);
          for (int[] calls : responds ? groups.byRemoteness(units) : List.<int[]>of(groups.all())) {
            add(
                Statistic.Sample.of(log, observations -> observations.travelOf(type), calls)
                    .steadyMean(),
                1);
          }
        });
  }

  private void addShape(Statistic.Sample sample, double weight) {
    add(sample.steadyMean(), weight);
    add(sample.quantile(0.9, true), (1 + weight) / 2);
    add(sample.quantile(0.5, true), 1);
    add(sample.quantile(0.1, true), 0.5);
  }

  private void add(Statistic figure, double weight) {
    if (figure.isTelling()) {
      targets.add(new Target(figure, weight));
    }
  }

  /**
   * How far some replays are from each target, in its standard errors. A figure that they lack
   * counts as matched.
   */
  double[] residuals(List<Observations> replays) {
    double[] residuals = new double[targets.size()];
    for (int index = 0; index < residuals.length; index++) {
      Statistic figure = targets.get(index).figure;
      double recorded = figure.recorded() + OFFSET;
      double error =
          Math.log((figure.meanIn(replays) + OFFSET) / recorded)
              / Math.hypot(figure.recordedError() / recorded, MODEL_ERROR);
      residuals[index] = Double.isFinite(error) ? error : 0;
    }
    return residuals;
  }

  /**
   * How much each target counts. Without emphasis the responses by priority count little more than
   * the rest, which lets a search see the shape of the model through their noise.
   */
  double[] weights(boolean emphasised) {
    return targets.stream()
        .mapToDouble(target -> emphasised ? target.weight : Math.min(MILD, target.weight))
        .toArray();
  }
}
