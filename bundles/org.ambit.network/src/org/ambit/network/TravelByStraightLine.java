package org.ambit.network;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Travel as the crow flies, at one speed. */
public final class TravelByStraightLine implements Travel {
  private static final double RADIUS = Surface.EARTH_RADIUS_METRES;

  private final boolean curved;
  private final double metresPerMinute;
  private final double noSirenSpeed;
  private final PlaceGrid grid;

  /** Each place as a point in space, in metres, so that a distance needs no trigonometry. */
  private final double[][] points;

  public TravelByStraightLine(
      Surface surface, List<Location> places, double sirenKmh, double noSirenSpeed) {
    this.curved = surface == Surface.GLOBE;
    this.metresPerMinute = sirenKmh * 1000 / 60;
    this.noSirenSpeed = noSirenSpeed;
    this.grid = new PlaceGrid(surface, places);
    this.points = places.stream().map(this::inSpace).toArray(double[][]::new);
  }

  private double[] inSpace(Location place) {
    if (!curved) {
      return new double[] {place.x(), place.y(), 0};
    }
    double longitude = Math.toRadians(place.x());
    double latitude = Math.toRadians(place.y());
    double fromAxis = RADIUS * StrictMath.cos(latitude);
    return new double[] {
      fromAxis * StrictMath.cos(longitude),
      fromAxis * StrictMath.sin(longitude),
      RADIUS * StrictMath.sin(latitude)
    };
  }

  @Override
  public double minutes(int from, int to, Pace pace) {
    double siren = sirenMinutes(points[from][0], points[from][1], points[from][2], to);
    return pace == Pace.SIREN ? siren : siren / noSirenSpeed;
  }

  private double sirenMinutes(double x, double y, double z, int to) {
    double chord = length(points[to][0] - x, points[to][1] - y, points[to][2] - z);
    double sine = curved ? chord / (2 * RADIUS) : 0;
    // The arcsine's series: within 3 m of the great circle up to 2,000 km.
    double arc = chord * (1 + sine * sine * (1.0 / 6 + sine * sine * 3 / 40));
    return arc / metresPerMinute;
  }

  private static double length(double x, double y, double z) {
    return Math.sqrt(x * x + y * y + z * z);
  }

  @Override
  public Optional<Location> position(int place) {
    return Optional.of(grid.position(place));
  }

  @Override
  public List<Vehicle> vehicles(int count) {
    return Stream.<Vehicle>generate(Trip::new).limit(count).toList();
  }

  private final class Trip extends DirectTrip {
    Trip() {
      super(TravelByStraightLine.this);
    }

    @Override
    int placeOnTheWay(double fractionDone) {
      return grid.nearestBetween(origin, destination, fractionDone);
    }

    @Override
    double sirenMinutesOnTheWay(int place, double fractionDone) {
      double x = along(0, fractionDone);
      double y = along(1, fractionDone);
      double z = along(2, fractionDone);
      double toSurface = curved ? RADIUS / length(x, y, z) : 1;
      return sirenMinutes(x * toSurface, y * toSurface, z * toSurface, place);
    }

    private double along(int axis, double fraction) {
      return points[origin][axis] + (points[destination][axis] - points[origin][axis]) * fraction;
    }
  }
}
