package org.ambit.importer.geo;

import org.ambit.network.Location;

/** Where a row or a site says that something is. */
public sealed interface PlaceReference {
  /** What messages call it, and where it was given. */
  Subject subject();

  /**
   * Returns a reference that has coordinates, and refuses an id, which only a matrix could resolve.
   */
  static At requireCoordinates(PlaceReference reference) {
    if (reference instanceof At at) {
      return at;
    }
    throw reference
        .subject()
        .refusal("has a place's id, but the scenario has no matrix. Give coordinates.");
  }

  /** By coordinates, in the scenario's {@link CoordinateSystem#surface}. */
  record At(Subject subject, Location location) implements PlaceReference {}

  /** By the id of a place of the matrix. */
  record Id(Subject subject, String place) implements PlaceReference {}
}
