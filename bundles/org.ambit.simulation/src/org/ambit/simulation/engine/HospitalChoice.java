package org.ambit.simulation.engine;

import java.util.Arrays;
import java.util.stream.Stream;
import org.ambit.network.Travel;
import org.ambit.simulation.SimulationInput;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Chooses a patient's hospital: by the shares of the zone, else by the general ones, else the
 * nearest.
 */
final class HospitalChoice {
  private final SimulationInput input;
  private final UniformRandomProvider random;

  /** Running sums of shares: the general ones, then each zone's. */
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
   * The hospital, or -1 without transport. The nearest is judged at the time of receipt, so that no
   * policy changes it.
   */
  int choose(CallRecord call, int catchment) {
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
