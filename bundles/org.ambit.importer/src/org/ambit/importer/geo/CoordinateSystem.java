package org.ambit.importer.geo;

import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.InputException;
import org.ambit.foundation.InputPosition;
import org.ambit.foundation.Text;
import org.ambit.network.Location;
import org.ambit.network.Surface;
import org.eclipse.jdt.annotation.Nullable;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.MercatorProjection;

/** Brings the coordinates of the user's tables onto the one surface that a scenario works on. */
public final class CoordinateSystem {
  /** The code for a grid in metres that is not tied to the earth. */
  public static final String METRES = "metres";

  public static final CoordinateSystem DEGREES = new CoordinateSystem(Surface.GLOBE, null);

  private final Surface surface;
  private final @Nullable Projection projection;

  /** The location of the projection's 0, 0. It is null until {@link #isOrigin} first needs it. */
  private @Nullable Location origin;

  private record Projection(
      String code,
      BasicCoordinateTransform toDegrees,
      BasicCoordinateTransform fromDegrees,
      double metresPerUnit) {}

  private CoordinateSystem(Surface surface, @Nullable Projection projection) {
    this.surface = surface;
    this.projection = projection;
  }

  /**
   * The system for a code such as EPSG:28992; none means longitude and latitude.
   *
   * @param onRoads whether locations must be longitude and latitude, as the roads' are
   */
  public static CoordinateSystem of(@Nullable String code, boolean onRoads) {
    if (code == null || code.isBlank() || Text.lower(code).matches("(epsg:)?4326|wgs ?84")) {
      return DEGREES;
    }
    if (Text.lower(code).matches("met(re|er)s")) {
      if (onRoads) {
        throw new InputException(
            "A plain grid in metres cannot be matched with roads. Give the grid's code, such as"
                + " --crs EPSG:28992.");
      }
      return new CoordinateSystem(Surface.PLANE, null);
    }
    CRSFactory factory = new CRSFactory();
    CoordinateReferenceSystem system;
    try {
      system =
          factory.createFromName(
              code.matches("\\d+") ? "EPSG:" + code : code.toUpperCase(Locale.ROOT));
    } catch (Proj4jException | IllegalStateException e) {
      throw new InputException(
          "The coordinate system "
              + Text.quote(code)
              + " is not known. Give a code such as EPSG:28992, or \"metres\" for a plain grid.");
    }
    CoordinateReferenceSystem degrees =
        factory.createFromParameters("WGS84", "+proj=longlat +datum=WGS84");
    // Web maps' Mercator stretches distances far too much to measure on.
    boolean curved =
        onRoads || system.isGeographic() || system.getProjection() instanceof MercatorProjection;
    return new CoordinateSystem(
        curved ? Surface.GLOBE : Surface.PLANE,
        new Projection(
            code,
            new BasicCoordinateTransform(system, degrees),
            new BasicCoordinateTransform(degrees, system),
            1 / system.getProjection().getFromMetres()));
  }

  /**
   * The system for files that no scenario holds yet: degrees, unless the code is for a plain grid.
   */
  public static CoordinateSystem ofFiles(@Nullable String code) {
    return of(code, code == null || !Text.lower(code).matches("met(re|er)s"));
  }

  public Surface surface() {
    return surface;
  }

  /** Whether a location was written as 0, 0, which on the earth stands for a missing one. */
  public boolean isOrigin(Location location) {
    if (projection instanceof Projection known && origin == null) {
      origin =
          new Diagnostics()
              .attempt(() -> locate(new Subject(InputPosition.NOWHERE, known.code), 0, 0, false))
              .orElse(new Location(0, 0));
    }
    return (surface == Surface.GLOBE || projection != null)
            && location.x() == 0
            && location.y() == 0
        || origin instanceof Location zero && location.equals(zero);
  }

  /** The names of the two columns under which {@link #cells} should be written. */
  public List<String> header() {
    return surface == Surface.GLOBE ? List.of("lon", "lat") : List.of("x", "y");
  }

  /** Writes a location as two cells that this system reads back to within about a centimetre. */
  public List<String> cells(Location location) {
    double unit =
        surface == Surface.PLANE && projection instanceof Projection known
            ? known.metresPerUnit
            : 1;
    double steps = surface == Surface.GLOBE ? 1e7 : 100;
    return DoubleStream.of(location.x(), location.y())
        .mapToObj(value -> Text.plain(Math.rint(value / unit * steps) / steps))
        .toList();
  }

  /**
   * Converts a point, or refuses it.
   *
   * @param subject what a refusal calls the point
   * @param degrees whether the table calls the values longitude and latitude
   */
  public Location locate(Subject subject, double x, double y, boolean degrees) {
    Projection known = projection;
    boolean couldBeDegrees = Math.abs(x) <= 180 && Math.abs(y) <= 180;
    if (known == null && surface == Surface.PLANE) {
      if (degrees && couldBeDegrees) {
        throw subject.refusal(
            "is in degrees, but the scenario is a grid in metres. Give x and y, or leave out"
                + " --crs.");
      }
      return new Location(x, y);
    }
    if (known == null || degrees && couldBeDegrees) {
      requireDegrees(subject, x, y);
      return known == null || surface == Surface.GLOBE
          ? new Location(x, y)
          : inMetres(known, transform(subject, known, known.fromDegrees, x, y));
    }
    return surface == Surface.GLOBE
        ? transform(subject, known, known.toDegrees, x, y)
        : inMetres(known, new Location(x, y));
  }

  private static Location inMetres(Projection projection, Location point) {
    return new Location(point.x() * projection.metresPerUnit, point.y() * projection.metresPerUnit);
  }

  private static void requireDegrees(Subject subject, double x, double y) {
    if (Math.abs(x) > 180 || Math.abs(y) > 180) {
      throw subject.refusal(
          Text.format(
              "is at %s, %s, which are not degrees. Name the coordinate system, such as --crs EPSG:28992, or --crs metres for a plain grid.",
              Text.plain(x), Text.plain(y)));
    }
    if (Math.abs(y) > 90) {
      throw subject.refusal(
          "has latitude "
              + Text.plain(y)
              + ", which is beyond the pole. Are latitude and longitude swapped?");
    }
  }

  private static Location transform(
      Subject subject,
      Projection projection,
      BasicCoordinateTransform transform,
      double x,
      double y) {
    ProjCoordinate result = new ProjCoordinate(Double.NaN, Double.NaN);
    try {
      transform.transform(new ProjCoordinate(x, y), result);
    } catch (Proj4jException | IllegalStateException e) {
      result.x = Double.NaN;
    }
    if (!Double.isFinite(result.x + result.y)) {
      throw subject.refusal(
          "lies outside " + projection.code + ". Check the coordinates and the code.");
    }
    return new Location(result.x, result.y);
  }
}
