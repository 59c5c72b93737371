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
 * An upper bound on F_j of Maxwell et al. (2014): the distribution function of the work that
 * follows an ambulance's arrival at demand point j. That work is the time on scene and, if the
 * patient is transported, the drive to hospital and the handover.
 *
 * <p>Time is measured in ticks, and the function is a table with one chance for each tick.
 * Durations are always rounded down and chances up, so that the cover bound stays valid.
 */
final class WorkAfterArrival {
  private static final int MOST_TICKS = 3000;

  /** Scene and handover times are added on a grid that is this many times finer than a tick. */
  private static final int FINE = 8;

  /**
   * The table is long enough for this quantile of the scene and handover times. Longer durations
   * are cut short, which can only lower the cover bound.
   */
  private static final double KEPT = 0.998;

  /**
   * This is 10 times a power of 2, chosen so that the table has at most {@link #MOST_TICKS} ticks.
   */
  final double ticksPerMinute;

  final int ticks;

  private final SimulationInput input;
  private final SimulationInput.Priority priority;
  private final Pace pace;
  private final DrivingTables.Timer toHospital;
  private final DistributionFunction scene;
  private final double[] sceneOnly;
  private final Map<Distribution, double[]> withHandover = new HashMap<>();
  private final Map<List<Leg>, float[]> known = new HashMap<>();

  /**
   * The drive to a hospital in ticks, and the share of a point's transported patients who go there.
   */
  private record Leg(int hospital, int ticks, double share) {}

  WorkAfterArrival(
      SimulationInput input, SimulationInput.Priority priority, double usualDriveMinutes) {
    this.input = input;
    this.priority = priority;
    pace = priority.pace() == Pace.SIREN ? input.rules().hospitalTrip() : Pace.NORMAL;
    toHospital = DrivingTables.fastest(input, pace, 1);
    scene = DistributionFunction.of(priority.scene());
    double longest = 0.01 + usualDriveMinutes + scene.quantile(KEPT);
    if (priority.transportProbability() > 0) {
      double longestHandover =
          IntStream.range(0, input.hospitals().size())
              .mapToDouble(hospital -> DistributionFunction.of(handover(hospital)).quantile(KEPT))
              .max()
              .orElse(0);
      longest += usualDriveMinutes + longestHandover;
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

  /**
   * Returns, for each tick, the chance that the work at a demand point is finished by then. Points
   * with the same legs may share an array, so it must not be changed.
   */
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
    // Patients go to the nearest hospital, which may depend on the period. Take the highest chance
    // that any of those hospitals gives.
    return IntStream.range(0, input.travel().timetable().count())
        .map(period -> nearest(place, period))
        .distinct()
        .mapToObj(hospital -> known.computeIfAbsent(List.of(leg(place, hospital, 1)), this::mix))
        .reduce(WorkAfterArrival::higher)
        .orElseThrow();
  }

  private int nearest(int place, int period) {
    double[] minutes =
        input.hospitals().stream()
            .mapToDouble(
                hospital -> input.travel().minutesIn(period, place, hospital.place(), pace))
            .toArray();
    return MedianDual.rank(minutes)[0];
  }

  private Leg leg(int place, int hospital, double share) {
    return new Leg(
        hospital, floor(toHospital.minutes(place, input.hospitals().get(hospital).place())), share);
  }

  private static float[] higher(float[] one, float[] other) {
    float[] higher = one.clone();
    for (int tick = 0; tick < higher.length; tick++) {
      higher[tick] = Math.max(one[tick], other[tick]);
    }
    return higher;
  }

  /** Mixes the distribution without transport with that of each leg, by their probabilities. */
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

  /** The distribution function of the time on scene plus a handover, for each tick. */
  private double[] convolve(Distribution handover) {
    DistributionFunction handoverTime = DistributionFunction.of(handover);
    double perMinute = FINE * ticksPerMinute;
    double[] ended =
        IntStream.rangeClosed(0, FINE * ticks + 1)
            .mapToDouble(step -> scene.atMost(step / perMinute))
            .toArray();
    double[] handed =
        IntStream.rangeClosed(0, FINE * ticks)
            .mapToDouble(step -> handoverTime.atMost(step / perMinute))
            .toArray();
    double[] chances = new double[ticks + 1];
    for (int tick = 0; tick <= ticks; tick++) {
      double chance = ended[0] * handed[FINE * tick];
      for (int step = 0; step < FINE * tick; step++) {
        chance += (ended[step + 1] - ended[step]) * handed[FINE * tick - step];
      }
      chances[tick] = chance;
    }
    return chances;
  }
}
