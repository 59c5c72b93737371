package org.ambit.ui.map;

import java.util.List;
import java.util.function.Function;
import org.ambit.network.Location;
import org.eclipse.draw2d.Graphics;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Point;

/** Paints above the roads and below the markers. */
@NonNullByDefault
public interface Overlay {
  Overlay NONE = (canvas, pixelOf) -> {};

  /** Takes the pixel of each position on the flat map. */
  void paint(Graphics canvas, Function<Location, Point> pixelOf);

  /** What to say of a position under the mouse; empty for nothing. */
  default String describe(Location position) {
    return "";
  }

  /** If there is one, it takes the place of the roads' legend. */
  default List<DemandShading.Key> legend() {
    return List.of();
  }
}
