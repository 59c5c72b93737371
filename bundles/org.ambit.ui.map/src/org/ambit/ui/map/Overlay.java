package org.ambit.ui.map;

import java.util.List;
import java.util.function.Function;
import org.ambit.network.Location;
import org.eclipse.draw2d.Graphics;
import org.eclipse.swt.graphics.Point;

/** A layer of the map that is painted above the roads and below the markers. */
public interface Overlay {
  Overlay NONE = (canvas, pixelOf) -> {};

  /** Paints the layer. The function converts a position on the flat map to its pixel. */
  void paint(Graphics canvas, Function<Location, Point> pixelOf);

  /** The tooltip for a position on the flat map, or an empty string for none. */
  default String describe(Location position) {
    return "";
  }

  /** The layer's entries in the legend. If there are any, they replace those of the roads. */
  default List<DemandShading.Key> legend() {
    return List.of();
  }
}
