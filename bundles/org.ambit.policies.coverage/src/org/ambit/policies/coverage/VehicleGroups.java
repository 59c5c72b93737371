package org.ambit.policies.coverage;

import java.util.List;
import java.util.stream.IntStream;
import org.ambit.policy.Region;

/** Groups the ambulances that may take the same priorities. */
final class VehicleGroups {
  private final int[] typeOf;

  /** By type, one of its ambulances. */
  private final int[] examples;

  VehicleGroups(Region region) {
    List<List<Boolean>> rights =
        IntStream.range(0, region.ambulanceCount())
            .mapToObj(
                ambulance ->
                    IntStream.range(0, region.priorityCount())
                        .mapToObj(priority -> region.mayTake(ambulance, priority))
                        .toList())
            .toList();
    List<List<Boolean>> distinct = rights.stream().distinct().toList();
    typeOf = rights.stream().mapToInt(distinct::indexOf).toArray();
    examples = distinct.stream().mapToInt(rights::indexOf).toArray();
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
