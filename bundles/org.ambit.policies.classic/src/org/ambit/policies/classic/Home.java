package org.ambit.policies.classic;

import java.util.function.Supplier;
import org.ambit.policy.Preparation;
import org.ambit.policy.Redeployer;
import org.ambit.policy.RedeploymentPolicy;
import org.ambit.policy.Region;

/**
 * Sends each ambulance back to its home station or, if others have filled that, to the nearest
 * station with room.
 */
public final class Home implements RedeploymentPolicy {
  @Override
  public Supplier<Redeployer> prepare(Preparation preparation) {
    Region region = preparation.region();
    return () ->
        (ambulance, fleet) ->
            fleet.hasRoom(region.home(ambulance))
                ? region.home(ambulance)
                : fleet.nearestStation(ambulance);
  }
}
