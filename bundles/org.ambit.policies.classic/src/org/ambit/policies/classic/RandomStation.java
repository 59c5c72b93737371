package org.ambit.policies.classic;

import java.util.function.Supplier;
import org.ambit.policy.Preparation;
import org.ambit.policy.Redeployer;
import org.ambit.policy.RedeploymentPolicy;

/** Sends each ambulance to a random station. All stations with room are equally likely. */
public final class RandomStation implements RedeploymentPolicy {
  @Override
  public Supplier<Redeployer> prepare(Preparation preparation) {
    int stations = preparation.region().stationCount();
    return () ->
        (ambulance, fleet) -> {
          // The loop ends: the stations can hold every ambulance at its home, so one has room for
          // this one.
          int station;
          do {
            station = fleet.random().nextInt(stations);
          } while (!fleet.hasRoom(station));
          return station;
        };
  }
}
