package org.ambit.ui.map;

import java.util.List;

/**
 * Everything that decides how the backdrop is drawn, apart from the camera.
 *
 * @param roads whether to draw the usable roads
 * @param dropped whether to draw the roads that were dropped because they are not connected
 */
record MapStyle(
    MapContents contents, DemandShading shading, boolean roads, boolean dropped, boolean dark) {
  List<RoadStyle> roadStyles() {
    return contents.roads.keySet().stream()
        .filter(style -> style == RoadStyle.UNUSABLE ? dropped : roads)
        .toList();
  }
}
