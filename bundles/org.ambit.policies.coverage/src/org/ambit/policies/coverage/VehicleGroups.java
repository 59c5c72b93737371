package org.ambit.policies.coverage;

import java.util.List;
import java.util.stream.IntStream;
import org.ambit.policy.Region;

/**
 * Divides the fleet into types. Ambulances are of one type if they may take the same priorities.
 */
final class VehicleGroups {
  private final int[] typeOf;

  /** For each type, the first ambulance of that type. */
  private final int[] examples;

  VehicleGroups(Region region) {
    List<List<Boolean>> rights =
        IntStream.range(0, region.ambulanceCount())
            .mapToObj(ambulance -> prioritiesTaken(region, ambulance))
            .toList();
    List<List<Boolean>> distinct = rights.stream().distinct().toList();
    typeOf = rights.stream().mapToInt(distinct::indexOf).toArray();
    examples = distinct.stream().mapToInt(rights::indexOf).toArray();
  }

  private static List<Boolean> prioritiesTaken(Region region, int ambulance) {
    return IntStream.range(0, region.priorityCount())
        .mapToObj(priority -> region.mayTake(ambulance, priority))
        .toList();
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
