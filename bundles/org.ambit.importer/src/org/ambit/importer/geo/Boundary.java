package org.ambit.importer.geo;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.InputException;
import org.ambit.foundation.files.InputFiles;
import org.ambit.foundation.files.OutputFiles;
import org.ambit.importer.table.Table;
import org.ambit.network.Location;
import org.ambit.network.road.RoadNetwork;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The area that a service covers: the union of a table's polygons. */
public final class Boundary {
  /** Roads up to this far outside are kept, since routes near the edge may leave the area. */
  private static final double MARGIN_DEGREES = 0.02;

  private final Path file;
  private final PreparedGeometry area;

  private Boundary(Path file, Geometry area) {
    this.file = file;
    this.area = PreparedGeometryFactory.prepare(area);
  }

  public static Boundary read(Table table, CoordinateSystem system, Diagnostics diagnostics) {
    Optional<ShapeReader> found = ShapeReader.of(table, 2, system);
    if (found.isEmpty()) {
      throw new InputException(
          table.file(), "a boundary needs polygons. Give a shapefile or GeoJSON of them.");
    }
    ShapeReader shapes = found.get();
    List<Geometry> polygons = new ArrayList<>();
    table.forEach(row -> polygons.add(GeometryFixer.fix(shapes.read(row))));
    diagnostics.requireNoErrors();
    return new Boundary(table.file(), OverlayNGRobust.union(polygons, new GeometryFactory()));
  }

  /** Writes the area as well-known text, in the coordinates that it was read into. */
  public void save(Path target) {
    OutputFiles.writeText(target, area.getGeometry().toText() + "\n");
  }

  /** Reads what {@link #save} wrote. */
  public static Boundary ofSaved(Path file) {
    try {
      return new Boundary(file, new WKTReader().read(InputFiles.text(file)));
    } catch (ParseException | IllegalArgumentException e) {
      throw new InputException(
          file, "the boundary is cut short or damaged. Restore it, or import the call log again.");
    }
  }

  public boolean covers(Location location) {
    return area.intersects(
        area.getGeometry().getFactory().createPoint(new Coordinate(location.x(), location.y())));
  }

  /** The roads within the area, or up to about 2 km outside. The area must be in degrees. */
  public RoadNetwork clip(RoadNetwork roads) {
    PreparedGeometry wider =
        PreparedGeometryFactory.prepare(area.getGeometry().buffer(MARGIN_DEGREES));
    GeometryFactory factory = area.getGeometry().getFactory();
    RoadNetwork clipped =
        roads.only(
            edge -> wider.intersects(factory.createLineString(coordinates(roads.shape(edge)))));
    if (clipped.edgeCount() == 0) {
      throw new InputException(
          file, "no road lies within this boundary. Check that both are of the same region.");
    }
    return clipped;
  }

  private static Coordinate[] coordinates(List<Location> shape) {
    return shape.stream().map(at -> new Coordinate(at.x(), at.y())).toArray(Coordinate[]::new);
  }
}
