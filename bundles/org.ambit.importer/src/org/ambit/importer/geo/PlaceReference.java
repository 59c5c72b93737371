package org.ambit.importer.geo;

import org.ambit.foundation.InputException;
import org.ambit.network.Location;

/** Where a row or a site says that something is. */
public sealed interface PlaceReference {
  /** How a message about it begins, such as {@code stations.csv, row 7: "Glenora"}. */
  String subject();

  /** Refuses a spot that only a matrix could place. */
  static At requireCoordinates(PlaceReference reference) {
    if (reference instanceof At at) {
      return at;
    }
    throw new InputException(
        reference.subject()
            + " has a place's id, but the scenario has no matrix. Give coordinates.");
  }

  /** By coordinates, in the scenario's {@link CoordinateSystem#surface}. */
  record At(String subject, Location location) implements PlaceReference {}

  /** By the id of a place of the matrix. */
  record Id(String subject, String place) implements PlaceReference {}
}
