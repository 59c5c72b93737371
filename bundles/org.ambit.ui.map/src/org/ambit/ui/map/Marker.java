package org.ambit.ui.map;

import org.ambit.network.Location;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Something on the map that can be picked.
 *
 * @param subject what it stands for
 * @param location as the scenario gives it, not on the flat map
 * @param text inside its symbol
 */
@NonNullByDefault
public record Marker(Object subject, Kind kind, String name, Location location, String text) {
  /** The symbols. */
  public enum Kind {
    STATION("Station, with its ambulances"),
    HOSPITAL("Hospital"),
    PROPOSED("Proposed station");

    final String label;

    Kind(String label) {
      this.label = label;
    }
  }
}
