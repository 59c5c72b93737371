package org.ambit.ui.map;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Colours for the points of demand.
 *
 * @param classes by point, the index of its class; none if all are of the first
 * @param legend none to hide the demand
 */
@NonNullByDefault
public record DemandShading(int[] classes, List<Key> legend) {
  public static final DemandShading NONE = new DemandShading(new int[0], List.of());
  public static final DemandShading DEMAND =
      new DemandShading(new int[0], List.of(new Key("Demand", 0xf0a032)));

  /** A class, with its colour as 0xRRGGBB. */
  public record Key(String label, int rgb, boolean diamond) {
    public Key(String label, int rgb) {
      this(label, rgb, false);
    }
  }
}
