package org.ambit.ui.map;

import org.ambit.network.Location;

/**
 * The part of the map that is in view. It converts between metres on the flat map, where y grows
 * northwards, and pixels, where y grows downwards. GEF 3.2 has only whole coordinates, so zooming
 * is done here and not by scaling figures.
 *
 * @param width of the view in pixels, as is the height
 */
record Camera(double centreEast, double centreNorth, double metresPerPixel, int width, int height) {
  private static final int MOST_MARGIN = 90;
  // The limits of zooming, in metres per pixel.
  private static final double CLOSEST = 0.25;
  private static final double FARTHEST = 20_000;

  static Camera fitting(MapContents.Bounds bounds, int width, int height) {
    int margin = Math.min(MOST_MARGIN, height / 8);
    double scale =
        Math.max(
            (bounds.east() - bounds.west()) / Math.max(1, width - margin),
            (bounds.north() - bounds.south()) / Math.max(1, height - margin));
    return new Camera(
        (bounds.west() + bounds.east()) / 2,
        (bounds.south() + bounds.north()) / 2,
        Math.clamp(scale, CLOSEST, FARTHEST),
        width,
        height);
  }

  double x(double east) {
    return width / 2.0 + (east - centreEast) / metresPerPixel;
  }

  double y(double north) {
    return height / 2.0 - (north - centreNorth) / metresPerPixel;
  }

  Location at(double x, double y) {
    return new Location(
        centreEast + (x - width / 2.0) * metresPerPixel,
        centreNorth - (y - height / 2.0) * metresPerPixel);
  }

  MapContents.Bounds view() {
    double across = width * metresPerPixel / 2;
    double up = height * metresPerPixel / 2;
    return new MapContents.Bounds(
        centreEast - across, centreNorth - up, centreEast + across, centreNorth + up);
  }

  Camera resized(int newWidth, int newHeight) {
    return new Camera(centreEast, centreNorth, metresPerPixel, newWidth, newHeight);
  }

  /** The camera after the map has been dragged by so many pixels. */
  Camera panned(double right, double down) {
    return new Camera(
        centreEast - right * metresPerPixel,
        centreNorth + down * metresPerPixel,
        metresPerPixel,
        width,
        height);
  }

  /** The camera after magnifying by a factor. Whatever is at the given pixel stays there. */
  Camera zoomed(double factor, int x, int y) {
    double scale = Math.clamp(metresPerPixel / factor, CLOSEST, FARTHEST);
    double shift = metresPerPixel - scale;
    return new Camera(
        centreEast + (x - width / 2.0) * shift,
        centreNorth - (y - height / 2.0) * shift,
        scale,
        width,
        height);
  }
}
