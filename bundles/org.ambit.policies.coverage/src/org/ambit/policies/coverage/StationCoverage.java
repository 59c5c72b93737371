package org.ambit.policies.coverage;

import java.util.List;
import org.ambit.policy.Fleet;

/** The expected coverage of one replication, with each free ambulance counted at its station. */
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

  /** Counts the ambulance at a station or, with -1, nowhere. */
  void place(int ambulance, int station) {
    coverage.set(
        ambulance,
        station < 0 ? IdleCoverage.NOTHING : reach.cells()[types.of(ambulance)][station]);
  }

  /** What one more ambulance like this one would add at the station, but for the factor 1 − q. */
  double gain(int ambulance, int station) {
    return coverage.gainWith(reach.cells()[types.of(ambulance)][station], reach.shares());
  }
}
