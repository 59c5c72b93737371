package org.ambit.importer.gis;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * The features of a GIS file. If the file names its coordinate system, they are in degrees.
 *
 * @param features each with a value for every field
 */
public record Layer(List<String> fields, List<Feature> features) {
  static final int MOST_FEATURES = 5_000_000;
  static final int MOST_FIELDS = 2000;
  static final GeometryFactory SHAPES = new GeometryFactory();

  /** One feature, numbered from 1. If the file gives it no geometry, its shape is empty. */
  public record Feature(int number, List<String> values, Geometry shape) {}

  /** Whether a file is a layer, or an archive that is not a workbook. */
  public static boolean recognises(Path file) {
    return ZipReader.recognises(file)
        ? !ZipReader.names(file).contains("xl/workbook.xml")
        : ShapefileReader.recognises(file) || GeoJsonReader.recognises(file);
  }

  /** Reads a file. The name chooses among several layers in an archive, and may be empty. */
  public static Layer read(Path file, String name, Diagnostics diagnostics) {
    if (!ZipReader.recognises(file)) {
      return ShapefileReader.recognises(file)
          ? ShapefileReader.read(file, ShapefileReader.partsBeside(file), diagnostics)
          : GeoJsonReader.read(file, ZipReader.whole(file), diagnostics);
    }
    List<String> entries =
        ZipReader.names(file).stream().filter(entry -> !entry.matches("(.*/)?\\.[^/]*")).toList();
    List<String> layers =
        entries.stream().filter(entry -> Text.lower(entry).matches(".*\\.(shp|geojson)")).toList();
    if (layers.isEmpty()) {
      throw new InputException(
          file,
          "this archive holds no shapefile and is no .xlsx workbook. Unpack it, or save the table as CSV.");
    }
    List<String> chosen =
        layers.stream()
            .filter(
                entry ->
                    name.isEmpty() || shortName(entry).equalsIgnoreCase(name) || entry.equals(name))
            .toList();
    if (chosen.size() != 1) {
      throw new InputException(
          file,
          "the archive holds the layers "
              + layers.stream()
                  .limit(12)
                  .map(entry -> Text.quote(shortName(entry)))
                  .collect(Collectors.joining(", "))
              + ". Choose one, as in --column stations.sheet=NAME.");
    }
    String entry = chosen.getFirst();
    if (!Text.lower(entry).endsWith(".shp")) {
      return GeoJsonReader.read(file, ZipReader.read(file, entry), diagnostics);
    }
    return ShapefileReader.read(
        file,
        suffix ->
            entries.stream()
                .filter((entry.substring(0, entry.length() - 3) + suffix)::equalsIgnoreCase)
                .findFirst()
                .map(part -> ZipReader.read(file, part)),
        diagnostics);
  }

  private static String shortName(String entry) {
    return entry.replaceAll("^.*/|\\.[^.]*$", "");
  }

  static void requireWithinLimits(Path file, long features, int fields) {
    if (features > MOST_FEATURES || fields > MOST_FIELDS) {
      throw new InputException(
          file,
          Text.format(
              "the layer has more than %,d features or %,d fields. Export a part of it.",
              MOST_FEATURES, MOST_FIELDS));
    }
  }
}
