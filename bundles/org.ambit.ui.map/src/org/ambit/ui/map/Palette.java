package org.ambit.ui.map;

import org.ambit.ui.workbench.widgets.Theme;
import org.eclipse.swt.graphics.Color;

/** The map's colours, apart from the roads'. */
final class Palette {
  static final int LIGHT_LAND = 0xf8f7f4;
  static final int DARK_LAND = 0x1d1f22;
  static final Color WHITE = new Color(255, 255, 255);
  static final Color SELECTED = new Color(255, 200, 0);

  private Palette() {}

  static Color of(Marker.Kind kind) {
    return switch (kind) {
      case STATION -> Theme.colour(0x0b5cad, 0x2479cf);
      case POST -> Theme.colour(0x0f7b6c, 0x1a9683);
      case DEPOT -> Theme.colour(0x5c6470, 0x767f8c);
      case HOSPITAL -> Theme.colour(0xc42830, 0xd23c44);
      case PROPOSED -> Theme.colour(0x7b3fb0, 0x9557cc);
    };
  }
}
