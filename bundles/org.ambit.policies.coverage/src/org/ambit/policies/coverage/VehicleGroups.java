package org.ambit.policies.coverage;

import java.util.List;
import java.util.stream.IntStream;
import org.ambit.policy.Region;

/**
 * Divides the fleet into types. Ambulances are of one type if they may take the same priorities,
 * and turn out and drive alike.
 */
final class VehicleGroups {
  private final int[] typeOf;

  /** For each type, the first ambulance of that type. */
  private final int[] examples;

  VehicleGroups(Region region) {
    List<Traits> traits =
        IntStream.range(0, region.ambulanceCount())
            .mapToObj(ambulance -> traits(region, ambulance))
            .toList();
    List<Traits> distinct = traits.stream().distinct().toList();
    typeOf = traits.stream().mapToInt(distinct::indexOf).toArray();
    examples = distinct.stream().mapToInt(traits::indexOf).toArray();
  }

  private record Traits(
      List<Boolean> priorities, List<Double> turnouts, double speed, double overheadMinutes) {}

  private static Traits traits(Region region, int ambulance) {
    return new Traits(
        IntStream.range(0, region.priorityCount())
            .mapToObj(priority -> region.mayTake(ambulance, priority))
            .toList(),
        IntStream.range(0, region.periodCount())
            .mapToDouble(period -> region.during(period).turnoutMinutes(ambulance))
            .boxed()
            .toList(),
        region.speedFactor(ambulance),
        region.tripOverheadMinutes(ambulance));
  }

  int count() {
    return examples.length;
  }

  int of(int ambulance) {
    return typeOf[ambulance];
  }

  int example(int type) {
    return examples[type];
  }
}
