package org.example.reserve;

import java.util.Comparator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ambit.policy.Fleet;
import org.ambit.policy.Preparation;
import org.ambit.policy.Redeployer;
import org.ambit.policy.RedeploymentPolicy;
import org.ambit.policy.Region;

/** Sends a free ambulance to the nearest of the stations that have the fewest. */
public final class Emptiest implements RedeploymentPolicy {
  @Override
  public Supplier<Redeployer> prepare(Preparation preparation) {
    Region region = preparation.region();
    return () -> (ambulance, fleet) -> emptiest(region, fleet.place(ambulance), fleet);
  }

  private static int emptiest(Region region, int from, Fleet fleet) {
    Comparator<Integer> byAmbulances =
        Comparator.comparingInt(
            station -> fleet.available().filter(each -> fleet.station(each) == station).size());
    return IntStream.range(0, region.stationCount())
        .filter(fleet::hasRoom)
        .boxed()
        .min(
            byAmbulances.thenComparingDouble(
                station -> region.normalMinutes(from, region.stationPlace(station))))
        .orElse(Redeployer.STAY);
  }
}
