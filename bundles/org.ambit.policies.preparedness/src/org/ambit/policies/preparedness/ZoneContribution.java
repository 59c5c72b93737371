package org.ambit.policies.preparedness;

import org.ambit.policy.PerPlace;
import org.ambit.policy.Region;
import org.ambit.policy.Zones;

/**
 * What an ambulance adds to each zone's preparedness: 1 / (call rate × (1 + minutes)). Lee (2011)
 * divides by the minutes alone, but those are 0 in the ambulance's own zone. The zones' shares of
 * the calls stand in for their rates, since a common factor changes no choice.
 */
final class ZoneContribution {
  final Zones zones;
  private final PerPlace<double[]> rows;

  ZoneContribution(Region region, Zones zones) {
    this.zones = zones;
    rows = new PerPlace<>(zones.count(), place -> compute(region, zones, place));
  }

  private static double[] compute(Region region, Zones zones, int place) {
    double[] row = new double[zones.count()];
    for (int zone = 0; zone < row.length; zone++) {
      double minutes = region.sirenMinutes(place, zones.place(zone));
      row[zone] = 1 / (zones.share(zone) * (1 + minutes));
    }
    return row;
  }

  double[] from(int place) {
    return rows.at(place);
  }

  /**
   * Inverts the formula: the minutes of the drive at which an ambulance makes this contribution to
   * a zone.
   */
  double minutes(int zone, double contribution) {
    return 1 / (zones.share(zone) * contribution) - 1;
  }
}
