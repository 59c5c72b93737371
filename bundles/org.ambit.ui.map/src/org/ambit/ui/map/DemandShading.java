package org.ambit.ui.map;

import java.util.List;

/**
 * How the points of demand are coloured.
 *
 * @param classes for each point, the index of its entry in the legend; empty if all points use the
 *     first
 * @param legend empty to hide the demand
 */
public record DemandShading(int[] classes, List<Key> legend) {
  public static final DemandShading NONE = new DemandShading(new int[0], List.of());
  public static final DemandShading DEMAND =
      new DemandShading(new int[0], List.of(new Key("Demand", 0xf0a032)));

  /** An entry of the legend, with its colour as 0xRRGGBB. Its symbol is a diamond or a disc. */
  public record Key(String label, int rgb, boolean diamond) {
    public Key(String label, int rgb) {
      this(label, rgb, false);
    }
  }
}
