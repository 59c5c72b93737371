package org.ambit.policies.classic;

import java.util.function.Supplier;
import org.ambit.policy.Preparation;
import org.ambit.policy.Redeployer;
import org.ambit.policy.RedeploymentPolicy;

/** Leaves each ambulance where it finished its call. */
public final class Stay implements RedeploymentPolicy {
  @Override
  public Supplier<Redeployer> prepare(Preparation preparation) {
    return () -> (ambulance, fleet) -> Redeployer.STAY;
  }
}
