package org.ambit.ui.map;

import org.eclipse.swt.graphics.Color;

/** The map's colours, apart from the roads'. */
final class Palette {
  static final Color LAND = new Color(248, 247, 244);
  static final Color PAPER = new Color(255, 255, 255);
  static final Color INK = new Color(40, 44, 52);
  static final Color FRAME = new Color(205, 207, 212);
  static final Color DEMAND = new Color(240, 160, 50);
  static final Color STATION = new Color(11, 92, 173);
  static final Color HOSPITAL = new Color(196, 40, 48);
  static final Color SELECTED = new Color(255, 200, 0);

  private Palette() {}
}
