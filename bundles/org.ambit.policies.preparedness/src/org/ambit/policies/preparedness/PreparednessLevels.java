package org.ambit.policies.preparedness;

import java.util.Arrays;
import org.ambit.policy.Ambulances;
import org.ambit.policy.Fleet;

/**
 * Works out each zone's preparedness at a decision, both with all idle ambulances and with any one
 * of them left out.
 */
final class PreparednessLevels {
  private final ZoneContribution contributions;
  private final boolean halving;
  private final double[] total;
  private final double[] answer;

  /** What each ambulance contributes to each zone, indexed as [ambulance][zone]. */
  private final double[][] rows;

  /**
   * What each zone loses without each ambulance. Without halving, this is the same array as {@link
   * #rows}.
   */
  private final double[][] losses;

  private final int[] ranked;

  /**
   * If {@code halving} is true, a zone's nearest ambulance counts in full, the next half, the third
   * a quarter, and so on. Otherwise all count in full.
   */
  PreparednessLevels(ZoneContribution contributions, boolean halving, int fleetSize) {
    this.contributions = contributions;
    this.halving = halving;
    total = new double[contributions.zones.count()];
    answer = new double[total.length];
    rows = new double[fleetSize][0];
    losses = halving ? new double[fleetSize][total.length] : rows;
    ranked = new int[fleetSize];
  }

  void update(Fleet fleet) {
    Ambulances idle = fleet.idle();
    Arrays.fill(total, 0);
    for (int i = 0; i < idle.size(); i++) {
      double[] row = contributions.from(fleet.place(idle.get(i)));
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
      // Without this ambulance, each farther one moves up a rank and counts double, which makes up
      // for part of the loss.
      losses[ranked[rank]][zone] = term - farther;
      farther += term;
      factor = factor > 0 ? 2 * factor : Math.scalb(1.0, 1 - rank);
    }
    total[zone] = farther;
  }

  /** Each zone's level with all idle ambulances. The next query overwrites the returned array. */
  double[] withAll() {
    System.arraycopy(total, 0, answer, 0, total.length);
    return answer;
  }

  /** Each zone's level without one ambulance. The next query overwrites the returned array. */
  double[] without(int ambulance) {
    double[] loss = losses[ambulance];
    for (int zone = 0; zone < total.length; zone++) {
      answer[zone] = total[zone] - loss[zone];
    }
    return answer;
  }

  /** The expected minutes that the closest idle ambulance would drive to a call that came now. */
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
      minutes += contributions.zones.share(zone) * contributions.minutes(zone, answer[zone]);
    }
    return minutes;
  }
}
