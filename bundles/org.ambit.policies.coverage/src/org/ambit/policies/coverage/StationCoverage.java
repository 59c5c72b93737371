package org.ambit.policies.coverage;

import java.util.List;
import org.ambit.policy.Fleet;

/**
 * Tracks the expected coverage during one replication. Each free ambulance counts as being at its
 * station, even if it is still on the way there.
 */
final class StationCoverage {
  private final List<StationReach> periods;
  private final VehicleGroups types;
  private final int fleetSize;
  private final IdleCoverage coverage;
  private StationReach reach;

  StationCoverage(
      List<StationReach> periods, VehicleGroups types, double busyFraction, int fleetSize) {
    this.periods = periods;
    this.types = types;
    this.fleetSize = fleetSize;
    int cells = periods.stream().mapToInt(each -> each.shares().length).max().orElseThrow();
    coverage = new IdleCoverage(cells, busyFraction, fleetSize);
    reach = periods.getFirst();
  }

  void update(Fleet fleet, int period) {
    reach = periods.get(period);
    for (int ambulance = 0; ambulance < fleetSize; ambulance++) {
      place(ambulance, fleet.station(ambulance));
    }
  }

  /** Counts the ambulance as being at a station. With the station -1, it is not counted at all. */
  void place(int ambulance, int station) {
    coverage.set(
        ambulance,
        station < 0 ? IdleCoverage.NOTHING : reach.cells()[types.of(ambulance)][station]);
  }

  /**
   * The expected coverage that one more ambulance of this one's type would add at the station,
   * divided by 1 − q as in {@link IdleCoverage}.
   */
  double gain(int ambulance, int station) {
    return coverage.gainWith(reach.cells()[types.of(ambulance)][station], reach.shares());
  }
}
