package org.ambit.ui.map;

import org.ambit.network.road.Reach;
import org.ambit.network.road.RoadNetwork;
import org.eclipse.swt.graphics.RGB;

/** How roads are drawn, from the bottom layer up. */
enum RoadStyle {
  STREET("Street", new RGB(178, 182, 188), 0.7f),
  FERRY("Ferry", new RGB(110, 170, 215), 1f),
  UNUSABLE("Not connected", new RGB(214, 92, 190), 1f),
  CONNECTOR("Connecting road", new RGB(135, 141, 150), 1.2f),
  MAIN("Main road", new RGB(92, 99, 110), 1.8f),
  HIGHWAY("Motorway or trunk", new RGB(46, 125, 110), 2.6f);

  final String label;
  final RGB colour;
  final float width;

  RoadStyle(String label, RGB colour, float width) {
    this.label = label;
    this.colour = colour;
    this.width = width;
  }

  static RoadStyle of(RoadNetwork roads, int edge) {
    if (roads.reach(edge) == Reach.DROPPED) {
      return UNUSABLE;
    }
    return switch (roads.roadClass(edge)) {
      case MOTORWAY, TRUNK -> HIGHWAY;
      case PRIMARY, SECONDARY -> MAIN;
      case TERTIARY -> CONNECTOR;
      case RESIDENTIAL, SERVICE -> STREET;
      case FERRY -> FERRY;
    };
  }
}
