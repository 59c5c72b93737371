package org.ambit.policies.coverage;

import java.util.List;
import java.util.function.Supplier;
import org.ambit.policy.Preparation;
import org.ambit.policy.Redeployer;
import org.ambit.policy.RedeploymentPolicy;
import org.ambit.policy.Region;

/**
 * Sends a free ambulance to the station at which it adds the most expected coverage to the other
 * free ones: the dynamic MEXCLP rule that Jagtenberg et al. (2016, section 4) build on.
 */
public final class Dmexclp implements RedeploymentPolicy {
  @Override
  public Supplier<Redeployer> prepare(Preparation preparation) {
    Region region = preparation.region();
    VehicleGroups types = new VehicleGroups(region);
    List<StationReach> reach = StationReach.inTime(preparation, types);
    double busy = BusyFraction.of(preparation);
    double leastGain = preparation.parameters().number("min-gain");
    return () -> {
      StationCoverage coverage = new StationCoverage(reach, types, busy, region.ambulanceCount());
      return new BestStation(region, types, List.of(coverage), leastGain) {
        @Override
        double worth(int ambulance, int station) {
          return (1 - busy) * coverage.gain(ambulance, station);
        }
      };
    };
  }
}
