package org.ambit.ui.map;

import org.ambit.network.Location;

/**
 * A site on the map that the user can select.
 *
 * @param subject the object that it stands for, which is handed back to the listener
 * @param location in the scenario's coordinates, not on the flat map
 * @param text what is written inside its symbol
 */
public record Marker(Object subject, Kind kind, String name, Location location, String text) {
  /** The kinds of marker, each with its own symbol and its label in the legend. */
  public enum Kind {
    STATION("Station, with its ambulances"),
    POST("Post, with its ambulances"),
    DEPOT("Depot"),
    HOSPITAL("Hospital"),
    PROPOSED("Proposed station");

    final String label;

    Kind(String label) {
      this.label = label;
    }
  }
}
