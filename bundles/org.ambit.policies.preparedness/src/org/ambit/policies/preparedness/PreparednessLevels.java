package org.ambit.policies.preparedness;

import java.util.Arrays;
import org.ambit.policy.Ambulances;
import org.ambit.policy.Fleet;

/** Each zone's preparedness at a decision, with all idle ambulances and without each. */
final class PreparednessLevels {
  private final ZoneContribution nearness;
  private final boolean halving;
  private final double[] total;
  private final double[] answer;

  /** By ambulance and zone: its nearness, and what the zone loses without it. */
  private final double[][] rows;

  private final double[][] losses;
  private final int[] ranked;

  /** With {@code halving}, a zone's i-th nearest ambulance counts 1/2^(i−1) times; else once. */
  PreparednessLevels(ZoneContribution nearness, boolean halving, int fleetSize) {
    this.nearness = nearness;
    this.halving = halving;
    total = new double[nearness.zones.count()];
    answer = new double[total.length];
    rows = new double[fleetSize][0];
    losses = halving ? new double[fleetSize][total.length] : rows;
    ranked = new int[fleetSize];
  }

  void update(Fleet fleet) {
    Ambulances idle = fleet.idle();
    Arrays.fill(total, 0);
    for (int i = 0; i < idle.size(); i++) {
      double[] row = nearness.from(fleet.place(idle.get(i)));
      rows[idle.get(i)] = row;
      ranked[i] = idle.get(i);
      for (int zone = 0; zone < total.length; zone++) {
        total[zone] += row[zone];
      }
    }
    if (halving) {
      for (int zone = 0; zone < total.length; zone++) {
        halve(zone, idle.size());
      }
    }
  }

  private void halve(int zone, int idleCount) {
    for (int i = 1; i < idleCount; i++) {
      int ambulance = ranked[i];
      int rank = i;
      for (; rank > 0 && rows[ranked[rank - 1]][zone] < rows[ambulance][zone]; rank--) {
        ranked[rank] = ranked[rank - 1];
      }
      ranked[rank] = ambulance;
    }
    double farther = 0;
    double factor = Math.scalb(1.0, 1 - idleCount);
    for (int rank = idleCount - 1; rank >= 0; rank--) {
      double term = factor * rows[ranked[rank]][zone];
      // Those farther away each move up a rank, which doubles them.
      losses[ranked[rank]][zone] = term - farther;
      farther += term;
      factor = factor > 0 ? 2 * factor : Math.scalb(1.0, 1 - rank);
    }
    total[zone] = farther;
  }

  /** The array is reused by the next call. */
  double[] withAll() {
    System.arraycopy(total, 0, answer, 0, total.length);
    return answer;
  }

  /** The array is reused by the next call. */
  double[] without(int ambulance) {
    double[] loss = losses[ambulance];
    for (int zone = 0; zone < total.length; zone++) {
      answer[zone] = total[zone] - loss[zone];
    }
    return answer;
  }

  /** The mean drive of the closest idle ambulance to a call that came now. */
  double expectedDriveMinutes(Ambulances idle) {
    Arrays.fill(answer, 0);
    for (int i = 0; i < idle.size(); i++) {
      double[] row = rows[idle.get(i)];
      for (int zone = 0; zone < total.length; zone++) {
        answer[zone] = Math.max(answer[zone], row[zone]);
      }
    }
    double minutes = 0;
    for (int zone = 0; zone < total.length; zone++) {
      minutes += nearness.zones.share(zone) * nearness.minutes(zone, answer[zone]);
    }
    return minutes;
  }
}
