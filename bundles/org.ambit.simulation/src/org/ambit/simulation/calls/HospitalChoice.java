package org.ambit.simulation.calls;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.ambit.foundation.distribution.Distribution;
import org.ambit.foundation.distribution.QuantileTable;
import org.ambit.network.Travel;
import org.ambit.simulation.SimulationInput;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Chooses a patient's hospital at random, by the shares of the call's catchment zone or, outside
 * any zone, by the hospitals' general shares. If those shares are all 0, it chooses the nearest
 * hospital.
 */
public final class HospitalChoice {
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
  int choose(CallRecord call) {
    // Draw for every call, so that transporting one more patient does not shift later choices.
    double drawn = random.nextDouble();
    if (!call.transport) {
      return -1;
    }
    double[] shares = sums[call.catchment + 1];
    double total = shares[shares.length - 1];
    int chosen = 0;
    if (total > 0) {
      while (shares[chosen] <= drawn * total && shares[chosen] < total) {
        chosen++;
      }
      return chosen;
    }
    return nearest(call, call.receivedMinute, any -> true);
  }

  /** The nearest hospital that passes a test, by the speeds at a minute, or -1 if none passes. */
  private int nearest(CallRecord call, double minute, IntPredicate allowed) {
    Travel travel = input.travel();
    int period = travel.timetable().at(minute);
    int chosen = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int hospital = 0; hospital < input.hospitals().size(); hospital++) {
      if (allowed.test(hospital)) {
        int place = input.hospitals().get(hospital).place();
        double minutes = travel.minutesIn(period, call.place, place, call.hospitalPace);
        if (minutes < least) {
          least = minutes;
          chosen = hospital;
        }
      }
    }
    return chosen;
  }

  /**
   * Sends the patient to the nearest hospital that passes a test, if there is one. A hospital with
   * a share of 0, both in general and in the call's zone, takes no diverted patients either.
   */
  public void divert(Assignment role, double minute, IntPredicate hasShortQueue) {
    CallRecord call = role.call;
    IntPredicate receives = each -> receives(0, each) || receives(call.catchment + 1, each);
    int other = nearest(call, minute, hasShortQueue.and(receives));
    if (other < 0) {
      return;
    }
    Distribution handover = handover(call, other);
    if (!call.handoverRecorded && !handover.equals(handover(call, call.hospital))) {
      call.handoverMinutes = QuantileTable.of(handover).applyAsDouble(CallDraws.HANDOVER.of(role));
    }
    call.hospital = other;
    call.hospitalDiverted = true;
  }

  private boolean receives(int row, int hospital) {
    double[] shares = sums[row];
    return shares[shares.length - 1] == 0
        || shares[hospital] > (hospital == 0 ? 0 : shares[hospital - 1]);
  }

  private Distribution handover(CallRecord call, int hospital) {
    Distribution usual = input.priorities().get(call.priority).handover();
    return input.hospitals().get(hospital).handover().orElse(usual);
  }
}
