package org.ambit.simulation.engine;

import java.util.Arrays;
import java.util.stream.Stream;
import org.ambit.network.Travel;
import org.ambit.simulation.SimulationInput;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Chooses a patient's hospital at random, by the shares of the call's catchment zone or, outside
 * any zone, by the hospitals' general shares. If those shares are all 0, it chooses the nearest
 * hospital.
 */
final class HospitalChoice {
  private final SimulationInput input;
  private final UniformRandomProvider random;

  /**
   * Cumulative shares of the hospitals. Row 0 holds the general ones, and row z + 1 those of zone
   * z.
   */
  private final double[][] sums;

  HospitalChoice(SimulationInput input, UniformRandomProvider random) {
    this.input = input;
    this.random = random;
    double[] general =
        input.hospitals().stream().mapToDouble(SimulationInput.Hospital::share).toArray();
    sums =
        Stream.concat(Stream.of(general), input.demand().catchments().shares().stream())
            .map(double[]::clone)
            .toArray(double[][]::new);
    Stream.of(sums).forEach(shares -> Arrays.parallelPrefix(shares, Double::sum));
  }

  /**
   * Returns the hospital's index, or -1 if the patient is not transported. The nearest hospital is
   * judged by the speeds when the call was received, so that the choice is the same under every
   * policy.
   */
  int choose(CallRecord call, int catchment) {
    // Draw for every call, so that transporting one more patient does not shift later choices.
    double drawn = random.nextDouble();
    if (!call.transport) {
      return -1;
    }
    double[] shares = sums[catchment + 1];
    double total = shares[shares.length - 1];
    int chosen = 0;
    if (total > 0) {
      while (shares[chosen] <= drawn * total && shares[chosen] < total) {
        chosen++;
      }
      return chosen;
    }
    Travel travel = input.travel();
    int period = travel.timetable().at(call.receivedMinute);
    double least = Double.POSITIVE_INFINITY;
    for (int hospital = 0; hospital < shares.length; hospital++) {
      double minutes =
          travel.minutesIn(
              period, call.place, input.hospitals().get(hospital).place(), call.hospitalPace);
      if (minutes < least) {
        least = minutes;
        chosen = hospital;
      }
    }
    return chosen;
  }
}
