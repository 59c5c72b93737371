package org.ambit.policies.coverage;

import org.ambit.policy.Region;
import org.ambit.policy.Zones;

/** Divides demand into cells. A cell is the calls of one priority in one zone. */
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

  /** Each cell's share of the calls in a period. */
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

  /**
   * An ambulance's drive from a place to a cell, at the period's speeds and the pace of the cell's
   * priority.
   */
  double minutes(int ambulance, int place, int cell, int period) {
    return region.during(period).driveMinutes(ambulance, place, place(cell), priority(cell));
  }
}
