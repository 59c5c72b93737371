package org.ambit.policies.preparedness;

import java.util.stream.IntStream;
import org.ambit.policy.PerPlace;
import org.ambit.policy.Region;
import org.ambit.policy.Zones;

/**
 * What an ambulance adds to each zone's preparedness: 1 / (call rate × (1 + minutes)). Lee divides
 * by the minutes alone, which are 0 in the ambulance's own zone. Shares stand in for the call
 * rates, since a common factor changes no choice.
 */
final class ZoneContribution {
  final Zones zones;
  private final PerPlace<double[]> rows;

  ZoneContribution(Region region, Zones zones) {
    this.zones = zones;
    rows =
        new PerPlace<>(
            zones.count(),
            place ->
                IntStream.range(0, zones.count())
                    .mapToDouble(
                        zone ->
                            1
                                / (zones.share(zone)
                                    * (1 + region.sirenMinutes(place, zones.place(zone)))))
                    .toArray());
  }

  double[] from(int place) {
    return rows.at(place);
  }

  /** The drive that gives a zone this nearness. */
  double minutes(int zone, double nearness) {
    return 1 / (zones.share(zone) * nearness) - 1;
  }
}
