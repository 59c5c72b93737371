package org.ambit.policies.coverage;

import java.util.stream.IntStream;
import org.ambit.policy.PerPlace;
import org.ambit.policy.Region;
import org.ambit.policy.Zones;

/**
 * The demand that an ambulance can reach in time. Demand is divided into cells: the calls of one
 * priority in one zone.
 */
final class Reach {
  /** By cell, its share of all calls. */
  final double[] shares;

  private final PerPlace<int[]> fromStation;
  private final PerPlace<int[]> fromRoad;

  Reach(Region region, Zones zones) {
    int count = zones.count();
    shares =
        IntStream.range(0, count * region.priorityCount())
            .mapToDouble(cell -> zones.share(cell % count) * region.priorityShare(cell / count))
            .toArray();
    fromStation = table(region, zones, region.dispatchDelayMinutes() + region.turnoutMinutes());
    fromRoad =
        region.turnoutMinutes() == 0
            ? fromStation
            : table(region, zones, region.dispatchDelayMinutes());
  }

  private static PerPlace<int[]> table(Region region, Zones zones, double minutesLost) {
    int count = zones.count();
    int cells = count * region.priorityCount();
    return new PerPlace<>(
        cells / 2,
        place ->
            IntStream.range(0, cells)
                .filter(
                    cell ->
                        minutesLost + region.sirenMinutes(place, zones.place(cell % count))
                            <= region.thresholdMinutes(cell / count) + Region.ROUNDING_MINUTES)
                .toArray());
  }

  /** The cells within reach. An ambulance at a station must first turn out. */
  int[] from(int place, boolean atStation) {
    return (atStation ? fromStation : fromRoad).at(place);
  }
}
