package org.ambit.network;

/** What the coordinates of a {@link Location} mean. */
public enum Surface {
  /** Longitude and latitude on a sphere of the earth's mean radius. */
  GLOBE,
  /** Metres on a flat grid. */
  PLANE;

  public static final double EARTH_RADIUS_METRES = 6_371_008.8;

  /** The distance in metres: straight on the plane, and along the great circle on the globe. */
  public double metres(Location a, Location b) {
    if (this == PLANE) {
      return StrictMath.hypot(a.x() - b.x(), a.y() - b.y());
    }
    double north = StrictMath.sin(Math.toRadians(b.y() - a.y()) / 2);
    double east = StrictMath.sin(Math.toRadians(b.x() - a.x()) / 2);
    double haversine = north * north + cosine(a.y()) * cosine(b.y()) * east * east;
    return 2 * EARTH_RADIUS_METRES * StrictMath.asin(Math.min(1, Math.sqrt(haversine)));
  }

  /**
   * Projects a point onto a flat map, in metres east and north, that is true to scale near {@code
   * around}. A point on the plane is returned unchanged.
   */
  public Location flatten(Location point, Location around) {
    if (this == PLANE) {
      return point;
    }
    return new Location(
        EARTH_RADIUS_METRES
            * Math.toRadians(Math.IEEEremainder(point.x() - around.x(), 360))
            * cosine(around.y()),
        EARTH_RADIUS_METRES * Math.toRadians(point.y() - around.y()));
  }

  /** The reverse of {@link #flatten}. */
  public Location unflatten(Location metres, Location around) {
    return this == PLANE
        ? metres
        : new Location(
            around.x() + Math.toDegrees(metres.x() / cosine(around.y()) / EARTH_RADIUS_METRES),
            around.y() + Math.toDegrees(metres.y() / EARTH_RADIUS_METRES));
  }

  private static double cosine(double degrees) {
    return StrictMath.cos(Math.toRadians(degrees));
  }
}
