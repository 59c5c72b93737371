package org.ambit.ui.map;

import org.ambit.network.road.EdgeAccess;
import org.ambit.network.road.RoadNetwork;

/** How roads are drawn, from the bottom layer up. */
enum RoadStyle {
  STREET("Street", 0xb2b6bc, 0x4c5158, 0.7f),
  FERRY("Ferry", 0x6eaad7, 0x4f86b0, 1f),
  UNUSABLE("Not connected", 0xd65cbe, 0xe070c8, 1f),
  CONNECTOR("Connecting road", 0x878d96, 0x70767f, 1.2f),
  MAIN("Main road", 0x5c636e, 0xa0a6b0, 1.8f),
  HIGHWAY("Motorway or trunk", 0x2e7d6e, 0x55b8a4, 2.6f);

  final String label;

  /** Its colour in each theme, as 0xRRGGBB. */
  final int light;

  final int dark;
  final float width;

  RoadStyle(String label, int light, int dark, float width) {
    this.label = label;
    this.light = light;
    this.dark = dark;
    this.width = width;
  }

  static RoadStyle of(RoadNetwork roads, int edge) {
    if (roads.reach(edge) == EdgeAccess.DROPPED) {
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
