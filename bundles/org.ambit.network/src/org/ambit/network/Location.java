package org.ambit.network;

/** A point: longitude and latitude in degrees, or east and north in metres. See {@link Surface}. */
public record Location(double x, double y) {
  /** The point that lies a fraction of the way from this one to another. */
  public Location towards(Location other, double fraction) {
    return new Location(x + (other.x - x) * fraction, y + (other.y - y) * fraction);
  }
}
