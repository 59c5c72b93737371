package org.ambit.importer.gis;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.InputException;
import org.ambit.foundation.InputPosition;
import org.ambit.foundation.Text;
import org.ambit.foundation.files.InputFiles;
import org.apache.commons.lang3.ArrayUtils;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Reads ESRI shapefiles: points, lines and polygons, with or without heights. */
final class ShapefileReader {
  private static final int SIGNATURE = 9994;
  private static final int HEADER_BYTES = 100;

  /** The files of a shapefile, by suffix. */
  interface Parts {
    Optional<byte[]> read(String suffix);
  }

  private ShapefileReader() {}

  static boolean recognises(Path file) {
    byte[] head = InputFiles.head(file, 4);
    return head.length == 4 && ByteBuffer.wrap(head).getInt() == SIGNATURE
        || Text.lower(file.toString()).endsWith(".dbf");
  }

  static Parts partsBeside(Path file) {
    String name = String.valueOf(file.getFileName());
    String stem = name.replaceFirst("\\.[^.]*$", "");
    return suffix ->
        suffix.equals("shp") && !name.matches("(?i).*\\.(dbf|shx)")
            ? Optional.of(ZipReader.whole(file))
            : Stream.of(suffix, suffix.toUpperCase(Locale.ROOT))
                .map(each -> file.resolveSibling(stem + "." + each))
                .filter(part -> part.toFile().length() > 0)
                .findFirst()
                .map(ZipReader::whole);
  }

  static Layer read(Path file, Parts parts, Diagnostics diagnostics) {

    DbaseTable table =
        new DbaseTable(
            file,
            required(file, parts, "dbf"),
            parts.read("cpg").map(ShapefileReader::text).orElse(""),
            diagnostics);
    Consumer<Geometry> toDegrees =
        PrjParser.toDegrees(
            file, parts.read("prj").map(ShapefileReader::text).orElse(""), diagnostics);
    ByteBuffer in = ByteBuffer.wrap(required(file, parts, "shp"));
    List<Layer.Feature> features = new ArrayList<>();
    int number = 1;
    try {
      for (in.position(HEADER_BYTES); number <= table.count; number++) {
        in.getInt();
        int bytes = Math.multiplyExact(2, in.getInt());
        Geometry shape = shape(in.slice(in.position(), bytes).order(ByteOrder.LITTLE_ENDIAN));
        in.position(in.position() + bytes);
        if (!table.isDeleted(number - 1)) {
          toDegrees.accept(shape);
          features.add(new Layer.Feature(number, table.values(number - 1), shape));
        }
      }
    } catch (BufferUnderflowException
        | IndexOutOfBoundsException
        | IllegalArgumentException
        | ArithmeticException e) {
      throw new InputException(
          InputPosition.of(file, InputPosition.Unit.FEATURE, number),
          "the shape is cut short, damaged or a 3D surface. Export the layer again, as points, lines or polygons.");
    }
    if (in.position() < Math.min(in.limit(), 2L * in.getInt(24))) {
      throw new InputException(
          file, "there are more shapes than rows in the .dbf part. Export the layer again.");
    }
    return new Layer(table.names(), features);
  }

  private static byte[] required(Path file, Parts parts, String suffix) {
    String cause = "the shapefile's ." + suffix + " part is missing. Keep all its files together.";
    return parts.read(suffix).orElseThrow(() -> new InputException(file, cause));
  }

  private static String text(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1).strip();
  }

  private static Geometry shape(ByteBuffer in) {
    int type = in.getInt();
    if (type == 0) {
      return Layer.SHAPES.createGeometryCollection();
    }
    // The type's tens digit says whether heights or measures follow. Those are not needed.
    int kind = type > 28 ? -1 : type % 10;
    if (kind == 1) {
      return Layer.SHAPES.createPoint(points(in, 1)[0]);
    }
    in.position(in.position() + 4 * Double.BYTES);
    return switch (kind) {
      case 3 ->
          Layer.SHAPES.createMultiLineString(
              parts(in).stream()
                  .filter(part -> part.length > 1)
                  .map(Layer.SHAPES::createLineString)
                  .toArray(LineString[]::new));
      case 5 -> polygons(parts(in));
      case 8 -> Layer.SHAPES.createMultiPointFromCoords(points(in, in.getInt()));
      default -> throw new IllegalArgumentException("shape type " + type);
    };
  }

  private static Coordinate[] points(ByteBuffer in, int count) {
    Objects.checkIndex(count, in.remaining() / (2 * Double.BYTES) + 1);
    Coordinate[] points = new Coordinate[count];
    Arrays.setAll(points, i -> new Coordinate(in.getDouble(), in.getDouble()));
    if (!Stream.of(points).allMatch(Coordinate::isValid)) {
      throw new IllegalArgumentException("not a number");
    }
    return points;
  }

  private static List<Coordinate[]> parts(ByteBuffer in) {
    int count = Objects.checkIndex(in.getInt(), in.remaining() / Integer.BYTES);
    int total = in.getInt();
    int[] starts = new int[count + 1];
    Arrays.setAll(starts, part -> part < count ? in.getInt() : total);
    return IntStream.range(0, count)
        .mapToObj(part -> points(in, starts[part + 1] - starts[part]))
        .toList();
  }

  /**
   * Assembles rings into polygons. A clockwise ring is an outer ring, or shell. An anticlockwise
   * ring is a hole in the smallest shell around it, or a shell itself if there is none.
   */
  private static Geometry polygons(List<Coordinate[]> parts) {
    Map<Boolean, List<LinearRing>> rings =
        parts.stream()
            .filter(part -> part.length > 2)
            .map(ShapefileReader::closedRing)
            .sorted(Comparator.comparingDouble(ring -> ring.getEnvelopeInternal().getArea()))
            .collect(Collectors.partitioningBy(ring -> Orientation.isCCW(ring.getCoordinates())));
    List<LinearRing> shells = rings.get(false);
    List<List<LinearRing>> holes =
        Stream.<List<LinearRing>>generate(ArrayList::new).limit(shells.size()).toList();
    List<Polygon> polygons = new ArrayList<>();
    for (LinearRing ring : rings.get(true)) {
      int shell = 0;
      while (shell < shells.size() && !surrounds(shells.get(shell), ring)) {
        shell++;
      }
      if (shell < shells.size()) {
        holes.get(shell).add(ring);
      } else {
        polygons.add(Layer.SHAPES.createPolygon(ring));
      }
    }
    for (int shell = 0; shell < shells.size(); shell++) {
      LinearRing[] own = holes.get(shell).toArray(LinearRing[]::new);
      polygons.add(Layer.SHAPES.createPolygon(shells.get(shell), own));
    }
    return Layer.SHAPES.createMultiPolygon(polygons.toArray(Polygon[]::new));
  }

  private static LinearRing closedRing(Coordinate[] part) {
    return Layer.SHAPES.createLinearRing(
        CoordinateArrays.isRing(part) ? part : ArrayUtils.add(part, part[0].copy()));
  }

  private static boolean surrounds(LinearRing shell, LinearRing ring) {
    return shell.getEnvelopeInternal().covers(ring.getEnvelopeInternal())
        && PointLocation.isInRing(ring.getCoordinate(), shell.getCoordinates());
  }
}
