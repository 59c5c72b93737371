package org.ambit.policies.classic;

import java.util.function.Supplier;
import org.ambit.policy.Preparation;
import org.ambit.policy.Redeployer;
import org.ambit.policy.RedeploymentPolicy;

/** Sends each ambulance to the nearest station that has room. */
public final class NearestStation implements RedeploymentPolicy {
  @Override
  public Supplier<Redeployer> prepare(Preparation preparation) {
    return () -> (ambulance, fleet) -> fleet.nearestStation(ambulance);
  }
}
