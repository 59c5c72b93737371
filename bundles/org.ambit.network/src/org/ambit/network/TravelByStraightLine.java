package org.ambit.network;

import java.util.Arrays;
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

  /** Each place as x, y and z in metres, so that a distance on the globe needs no trigonometry. */
  private final double[][] points;

  public TravelByStraightLine(
      Surface surface, List<Location> places, double sirenKmh, double noSirenSpeed) {
    this.curved = surface == Surface.GLOBE;
    this.metresPerMinute = sirenKmh * 1000 / 60;
    this.noSirenSpeed = noSirenSpeed;
    this.grid = new PlaceGrid(surface, places);
    this.points = places.stream().map(this::inSpace).toArray(double[][]::new);
  }

  private double minutes(double metres, Pace pace) {
    double siren = metres / metresPerMinute;
    return pace == Pace.SIREN ? siren : siren / noSirenSpeed;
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
    return minutes(metres(points[from][0], points[from][1], points[from][2], to), pace);
  }

  private double metres(double x, double y, double z, int to) {
    double chord = length(points[to][0] - x, points[to][1] - y, points[to][2] - z);
    double sine = curved ? chord / (2 * RADIUS) : 0;
    // Turn the chord into an arc by the series of the arcsine. The result is within 3 m of the
    // great-circle distance up to 2,000 km.
    return chord * (1 + sine * sine * (1.0 / 6 + sine * sine * 3 / 40));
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
    /**
     * Where the trip began, as x, y and z in metres. {@link #onMap} is the same point on the flat
     * map.
     */
    private final double[] origin = new double[3];

    private Location onMap = new Location(0, 0);

    Trip() {
      super(TravelByStraightLine.this);
    }

    @Override
    double setOff(double fractionDone, int place) {
      double metres;
      if (fractionDone == 1) {
        System.arraycopy(points[destination], 0, origin, 0, 3);
        onMap = grid.position(destination);
        metres = metres(origin[0], origin[1], origin[2], place);
      } else {
        metres = metresOnTheWay(place, fractionDone);
        Arrays.setAll(origin, axis -> along(axis, fractionDone));
        onMap = onMap.towards(grid.position(destination), fractionDone);
      }
      return metres;
    }

    @Override
    Location start() {
      return onMap;
    }

    @Override
    int placeOnTheWay(double fractionDone) {
      Location at = onMap.towards(grid.position(destination), fractionDone);
      return grid.nearest(at.x(), at.y());
    }

    @Override
    double minutesOnTheWay(int place, Pace pace, double fractionDone) {
      return minutes(metresOnTheWay(place, fractionDone), pace);
    }

    private double metresOnTheWay(int place, double fractionDone) {
      double x = along(0, fractionDone);
      double y = along(1, fractionDone);
      double z = along(2, fractionDone);
      double toSurface = curved ? RADIUS / length(x, y, z) : 1;
      return metres(x * toSurface, y * toSurface, z * toSurface, place);
    }

    private double along(int axis, double fraction) {
      return origin[axis] + (points[destination][axis] - origin[axis]) * fraction;
    }
  }
}
