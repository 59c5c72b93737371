package org.ambit.policies.coverage;

import java.util.Arrays;
import java.util.List;
import org.ambit.policy.Fleet;
import org.ambit.policy.Moves;
import org.ambit.policy.Redeployer;
import org.ambit.policy.Region;

/**
 * Sends a freed ambulance to the station with the best score, or the nearest of those that tie.
 * Subclasses define the score.
 *
 * <p>If idle ambulances may be moved, it also considers one move after each event. It finds the
 * station at which one more ambulance would be worth most, and sends the ambulance that gains most
 * by going there, provided that the gain exceeds a minimum.
 */
abstract class BestStation implements Redeployer {
  private final Region region;
  private final VehicleGroups types;
  private final double leastGain;
  private final List<StationCoverage> coverages;

  /** For each type of vehicle, the station with room at which one more would be worth most. */
  private final int[] neediest;

  BestStation(
      Region region, VehicleGroups types, List<StationCoverage> coverages, double leastGain) {
    this.region = region;
    this.types = types;
    this.coverages = coverages;
    this.leastGain = leastGain;
    neediest = new int[types.count()];
  }

  /**
   * What the ambulance would be worth at the station, on top of the ambulances that the coverages
   * count now.
   */
  abstract double worth(int ambulance, int station);

  /**
   * Turns a station's worth into its score for this ambulance. A subclass can override this to
   * allow for the drive there.
   */
  double score(double worth, int ambulance, int station, Fleet fleet) {
    return worth;
  }

  final double minutes(int ambulance, int station, Fleet fleet) {
    return fleet.normalMinutes(ambulance, region.stationPlace(station));
  }

  private double score(int ambulance, int station, Fleet fleet) {
    return score(worth(ambulance, station), ambulance, station, fleet);
  }

  private void update(Fleet fleet) {
    int period = region.periodAt(fleet.minute());
    for (StationCoverage coverage : coverages) {
      coverage.update(fleet, period);
    }
  }

  private void place(int ambulance, int station) {
    for (StationCoverage coverage : coverages) {
      coverage.place(ambulance, station);
    }
  }

  @Override
  public final int stationFor(int ambulance, Fleet fleet) {
    update(fleet);
    int best = STAY;
    double most = Double.NEGATIVE_INFINITY;
    for (int station = 0; station < region.stationCount(); station++) {
      if (fleet.hasRoom(station)) {
        double score = score(ambulance, station, fleet);
        if (score > most
            || score == most
                && minutes(ambulance, station, fleet) < minutes(ambulance, best, fleet)) {
          most = score;
          best = station;
        }
      }
    }
    return best;
  }

  @Override
  public final void rebalance(Fleet fleet, Moves moves) {
    update(fleet);
    Arrays.setAll(neediest, type -> neediest(types.example(type), fleet));
    int mover = -1;
    double most = leastGain;
    for (int i = 0; i < fleet.available().size(); i++) {
      int ambulance = fleet.available().get(i);
      int own = fleet.station(ambulance);
      int target = neediest[types.of(ambulance)];
      if (target != STAY && target != own) {
        place(ambulance, -1);
        double gain =
            score(ambulance, target, fleet) - (own < 0 ? 0 : score(ambulance, own, fleet));
        place(ambulance, own);
        if (gain > most) {
          most = gain;
          mover = ambulance;
        }
      }
    }
    if (mover >= 0) {
      moves.send(mover, neediest[types.of(mover)]);
    }
  }

  private int neediest(int ambulance, Fleet fleet) {
    int best = STAY;
    double most = Double.NEGATIVE_INFINITY;
    for (int station = 0; station < region.stationCount(); station++) {
      double worth = fleet.hasRoom(station) ? worth(ambulance, station) : most;
      if (worth > most) {
        most = worth;
        best = station;
      }
    }
    return best;
  }
}
