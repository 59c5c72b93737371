package org.ambit.policies.mdp;

import java.util.Arrays;
import java.util.stream.Stream;
import org.ambit.policy.Region;
import org.ambit.policy.Zones;

/**
 * The calls as the model sees them. A kind is the calls of one priority in one zone, and every
 * ambulance is taken to respond from its home station.
 */
final class CallKinds {
  final Region region;
  final Zones zones;
  final double[] shares;

  /** The drive from each ambulance's home, indexed as [kind][ambulance] like {@link #costs}. */
  final double[][] driveMinutes;

  final double[][] costs;

  private final boolean late;

  /**
   * Works out the drives and costs. If {@code late} is true, a call costs 1 if it is late and 0
   * otherwise. If not, it costs its minutes of turnout and drive.
   */
  CallKinds(Region region, Zones zones, boolean late) {
    this.region = region;
    this.zones = zones;
    this.late = late;

    shares = new double[zones.count() * region.priorityCount()];
    driveMinutes = new double[shares.length][region.ambulanceCount()];
    costs = new double[shares.length][];
    for (int kind = 0; kind < shares.length; kind++) {
      int place = place(kind);
      int priority = priority(kind);
      double left =
          region.thresholdMinutes(priority(kind))
              - region.dispatchDelayMinutes(priority)
              + Region.ROUNDING_MINUTES;
      shares[kind] = zones.share(kind % zones.count()) * region.priorityShare(priority(kind));
      Arrays.setAll(
          driveMinutes[kind],
          each ->
              region.driveMinutes(each, region.stationPlace(region.home(each)), place, priority));
      double[] drives = driveMinutes[kind];
      costs[kind] = new double[drives.length];
      Arrays.setAll(
          costs[kind],
          each -> cost(turnoutMinutes(region, each, region.home(each)) + drives[each], left));
    }
  }

  int place(int kind) {
    return zones.place(kind % zones.count());
  }

  int priority(int kind) {
    return kind / zones.count();
  }

  /** An ambulance's turnout from a station, or from the station -1 if it has none. */
  static double turnoutMinutes(Region region, int ambulance, int station) {
    return station >= 0 && region.isPost(station) ? 0 : region.turnoutMinutes(ambulance);
  }

  /** The cost of a response that takes these minutes of turnout and drive. */
  double cost(double minutes, double minutesLeft) {
    if (!late) {
      return minutes;
    }
    return minutes > minutesLeft ? 1 : 0;
  }

  double[][] costsByAmbulance() {
    double[][] rows = new double[region.ambulanceCount()][];
    Arrays.setAll(
        rows, ambulance -> Stream.of(costs).mapToDouble(kind -> kind[ambulance]).toArray());
    return rows;
  }

  int closest(int kind, int idle) {
    int closest = Integer.numberOfTrailingZeros(idle);
    for (int rest = idle; rest != 0; rest &= rest - 1) {
      int ambulance = Integer.numberOfTrailingZeros(rest);
      closest = driveMinutes[kind][ambulance] < driveMinutes[kind][closest] ? ambulance : closest;
    }
    return closest;
  }
}
