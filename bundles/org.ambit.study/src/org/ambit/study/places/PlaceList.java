package org.ambit.study.places;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ambit.importer.geo.PlaceReference;
import org.ambit.network.Location;

/** Numbers places that are given by coordinates, from 0 in the order in which they come. */
final class PlaceList {
  private final List<PlaceReference.At> references = new ArrayList<>();
  private final Map<Location, Integer> shared = new HashMap<>();

  /** Adds a place of its own, even if another has the same coordinates, and gives its number. */
  int add(PlaceReference reference) {
    references.add(PlaceReference.requireCoordinates(reference));
    return references.size() - 1;
  }

  /**
   * Gives the number of the place that this method has added at the same coordinates, or adds one.
   */
  int share(PlaceReference reference) {
    return shared.computeIfAbsent(
        PlaceReference.requireCoordinates(reference).location(), any -> add(reference));
  }

  /** For each place, the first row or site that named it. */
  List<PlaceReference.At> references() {
    return references;
  }

  List<Location> locations() {
    return references.stream().map(PlaceReference.At::location).toList();
  }
}
