package org.ambit.importer;

import org.ambit.network.Location;

/** Where a row or a site says that something is. */
public sealed interface Spot {
  /** How a message about it begins, such as {@code stations.csv, row 7: "Glenora"}. */
  String subject();

  /** By coordinates, in the scenario's {@link CoordinateSystem#surface}. */
  record At(String subject, Location location) implements Spot {}

  /** By the id of a place of the matrix. */
  record Id(String subject, String place) implements Spot {}
}
