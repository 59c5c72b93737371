package org.ambit.ui.map;

import java.util.List;

/** All that decides how the backdrop is drawn, apart from the camera. */
record MapStyle(
    MapContents contents, DemandShading shading, boolean roads, boolean dropped, boolean dark) {
  List<RoadStyle> roadStyles() {
    return contents.roads.keySet().stream()
        .filter(style -> style == RoadStyle.UNUSABLE ? dropped : roads)
        .toList();
  }
}
