package org.ambit.policies.classic;

import java.util.function.Supplier;
import org.ambit.policy.Fleet;
import org.ambit.policy.Preparation;
import org.ambit.policy.Redeployer;
import org.ambit.policy.RedeploymentPolicy;
import org.ambit.policy.Region;

/** Sends each ambulance to the nearest station that has room. */
public final class NearestStation implements RedeploymentPolicy {
  @Override
  public Supplier<Redeployer> prepare(Preparation preparation) {
    Region region = preparation.region();
    return () -> (ambulance, fleet) -> nearest(region, fleet.place(ambulance), fleet);
  }

  private static int nearest(Region region, int place, Fleet fleet) {
    int nearest = Redeployer.STAY;
    double least = Double.POSITIVE_INFINITY;
    for (int station = 0; station < region.stationCount(); station++) {
      double minutes = region.normalMinutes(place, region.stationPlace(station));
      if (minutes < least && fleet.hasRoom(station)) {
        least = minutes;
        nearest = station;
      }
    }
    return nearest;
  }
}
