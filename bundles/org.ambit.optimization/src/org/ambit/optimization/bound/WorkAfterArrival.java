package org.ambit.optimization.bound;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ambit.foundation.distribution.Distribution;
import org.ambit.foundation.distribution.DistributionFunction;
import org.ambit.network.Pace;
import org.ambit.optimization.DrivingTables;
import org.ambit.optimization.MedianDual;
import org.ambit.simulation.SimulationInput;

/**
 * F_j of Maxwell et al. (2014), from above: the chance that scene, transport and handover of a call
 * at a point are over within so many ticks. Every duration is rounded down.
 */
final class WorkAfterArrival {
  private static final int MOST_TICKS = 3000;

  /** The convolution is this much finer than a tick. */
  private static final int FINE = 8;

  /** Longer durations are cut short, which can only lower the bound. */
  private static final double KEPT = 0.998;

  /** 10 for usual durations; else that times a power of 2. */
  final double ticksPerMinute;

  final int ticks;

  private final SimulationInput input;
  private final SimulationInput.Priority priority;
  private final Pace pace;
  private final DistributionFunction scene;
  private final double[] sceneOnly;
  private final Map<Distribution, double[]> withHandover = new HashMap<>();
  private final Map<List<Leg>, float[]> known = new HashMap<>();

  private record Leg(int hospital, int ticks, double share) {}

  WorkAfterArrival(
      SimulationInput input, SimulationInput.Priority priority, double usualDriveMinutes) {
    this.input = input;
    this.priority = priority;
    pace = priority.pace() == Pace.SIREN ? input.rules().hospitalTrip() : Pace.NORMAL;
    scene = DistributionFunction.of(priority.scene());
    double longest = 0.01 + usualDriveMinutes + scene.quantile(KEPT);
    if (priority.transportProbability() > 0) {
      longest +=
          usualDriveMinutes
              + IntStream.range(0, input.hospitals().size())
                  .mapToDouble(
                      hospital -> DistributionFunction.of(handover(hospital)).quantile(KEPT))
                  .max()
                  .orElse(0);
    }
    ticksPerMinute = Math.scalb(10.0, Math.getExponent(MOST_TICKS / longest / 10));
    ticks = (int) Math.ceil(longest * ticksPerMinute);
    sceneOnly =
        IntStream.rangeClosed(0, ticks)
            .mapToDouble(tick -> scene.atMost(tick / ticksPerMinute))
            .toArray();
  }

  int floor(double minutes) {
    return (int) Math.min(ticks + 1, minutes * ticksPerMinute);
  }

  private Distribution handover(int hospital) {
    return input.hospitals().get(hospital).handover().orElse(priority.handover());
  }

  /** By tick. Points that are alike share the array. */
  float[] at(int point) {
    if (priority.transportProbability() == 0) {
      return known.computeIfAbsent(List.of(), this::mix);
    }
    int place = input.demand().places()[point];
    SimulationInput.Catchments zones = input.demand().catchments();
    double[] shares =
        zones.ofPoint().length > 0 && zones.ofPoint()[point] >= 0
            ? zones.shares().get(zones.ofPoint()[point])
            : input.hospitals().stream().mapToDouble(SimulationInput.Hospital::share).toArray();
    double total = Arrays.stream(shares).sum();
    if (total > 0) {
      return known.computeIfAbsent(
          IntStream.range(0, shares.length)
              .filter(hospital -> shares[hospital] > 0)
              .mapToObj(hospital -> leg(place, hospital, shares[hospital] / total))
              .toList(),
          this::mix);
    }
    // Which hospital is nearest may depend on the period.
    return IntStream.range(0, input.travel().timetable().count())
        .map(period -> nearest(place, period))
        .distinct()
        .mapToObj(hospital -> known.computeIfAbsent(List.of(leg(place, hospital, 1)), this::mix))
        .reduce(WorkAfterArrival::higher)
        .orElseThrow();
  }

  private int nearest(int place, int period) {
    return MedianDual.rank(
        input.hospitals().stream()
            .mapToDouble(
                hospital -> input.travel().minutesIn(period, place, hospital.place(), pace))
            .toArray())[0];
  }

  private Leg leg(int place, int hospital, double share) {
    return new Leg(
        hospital,
        floor(
            DrivingTables.fastest(input.travel(), pace)
                .minutes(place, input.hospitals().get(hospital).place())),
        share);
  }

  private static float[] higher(float[] one, float[] other) {
    float[] higher = one.clone();
    for (int tick = 0; tick < higher.length; tick++) {
      higher[tick] = Math.max(one[tick], other[tick]);
    }
    return higher;
  }

  private float[] mix(List<Leg> legs) {
    double transport = priority.transportProbability();
    double[] sum = Arrays.stream(sceneOnly).map(chance -> (1 - transport) * chance).toArray();
    for (Leg leg : legs) {
      double[] both = withHandover.computeIfAbsent(handover(leg.hospital), this::convolve);
      for (int tick = leg.ticks; tick <= ticks; tick++) {
        sum[tick] += transport * leg.share * both[tick - leg.ticks];
      }
    }
    float[] rounded = new float[sum.length];
    for (int tick = 0; tick <= ticks; tick++) {
      rounded[tick] =
          (float) sum[tick] < sum[tick] ? Math.nextUp((float) sum[tick]) : (float) sum[tick];
    }
    return rounded;
  }

  private double[] convolve(Distribution handover) {
    DistributionFunction law = DistributionFunction.of(handover);
    double perMinute = FINE * ticksPerMinute;
    double[] ended =
        IntStream.rangeClosed(0, FINE * ticks + 1)
            .mapToDouble(step -> scene.atMost(step / perMinute))
            .toArray();
    double[] handed =
        IntStream.rangeClosed(0, FINE * ticks)
            .mapToDouble(step -> law.atMost(step / perMinute))
            .toArray();
    return IntStream.rangeClosed(0, ticks)
        .mapToDouble(
            tick -> {
              double chance = ended[0] * handed[FINE * tick];
              for (int step = 0; step < FINE * tick; step++) {
                chance += (ended[step + 1] - ended[step]) * handed[FINE * tick - step];
              }
              return chance;
            })
        .toArray();
  }
}
