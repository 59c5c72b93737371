package org.ambit.policies.coverage;

import org.ambit.policy.Region;
import org.ambit.policy.Zones;

/** Divides demand into cells: the calls of one priority in one zone. */
record DemandCells(Region region, Zones zones) {
  int count() {
    return zones.count() * region.priorityCount();
  }

  int place(int cell) {
    return zones.place(cell % zones.count());
  }

  int priority(int cell) {
    return cell / zones.count();
  }

  /** By cell, its share of a period's calls. */
  double[] shares(int period) {
    double[] shares = new double[count()];
    Region during = region.during(period);
    for (int point = 0; point < region.demandPointCount(); point++) {
      for (int priority = 0; priority < region.priorityCount(); priority++) {
        shares[priority * zones.count() + zones.of(point)] +=
            during.demandShare(point) * region.priorityShare(priority);
      }
    }
    return shares;
  }

  /** The drive to a cell in a period. */
  double minutes(int place, int cell, int period) {
    return region.during(period).driveMinutes(place, place(cell), priority(cell));
  }
}
