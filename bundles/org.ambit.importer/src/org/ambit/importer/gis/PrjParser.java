package org.ambit.importer.gis;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/**
 * Tells a coordinate system from the text of a .prj file. Most such files have neither a code nor
 * the shift of their datum, so the system is looked up in the EPSG register by its numbers.
 */
final class PrjParser {
  private static final Pattern CODE =
      Pattern.compile("(?i)^EPSG:(\\d+)$|(?:AUTHORITY|ID)\\[\"EPSG\", ?\"?(\\d+)\"?\\]\\s*\\]$");
  private static final Pattern NUMBERS =
      Pattern.compile(
          "(?:PARAMETER|SPHEROID|PRIMEM|UNIT)\\[\"[^\"]*\",\\s*(-?\\d+(?:\\.\\d*)?(?:[eE]-?\\d+)?)");
  private static final Pattern NAMES =
      Pattern.compile("(?:PROJCS|GEOGCS|DATUM|PROJECTION)\\[\"([^\"]*)\"");

  /**
   * Matches systems in degrees that lie within a metre or two of WGS 84, and so need no conversion.
   */
  private static final Pattern PLAIN_DEGREES =
      Pattern.compile("(?is)^(GEOGCS|GEOGCRS).*(WGS.?(19)?84|GRS.?(19)?80).*");

  private PrjParser() {}

  /**
   * Returns a step that converts a shape to degrees in place. If the system is not known, the step
   * does nothing, and the user's {@code --crs} applies later.
   */
  static Consumer<Geometry> toDegrees(Path file, String text, Diagnostics diagnostics) {
    if (text.isEmpty() || text.equals("EPSG:4326") || PLAIN_DEGREES.matcher(text).matches()) {
      return shape -> {};
    }
    CRSFactory factory = new CRSFactory();
    BasicCoordinateTransform transform;
    try {
      transform =
          new BasicCoordinateTransform(
              factory.createFromName(
                  "EPSG:" + code(text).orElseThrow(() -> new Proj4jException("unknown"))),
              factory.createFromParameters("WGS84", "+proj=longlat +datum=WGS84"));
    } catch (Proj4jException | IllegalStateException e) {
      Matcher name = NAMES.matcher(text);
      diagnostics.warning(
          file,
          "its coordinate system "
              + Text.quote(name.find() ? name.group(1) : text)
              + " is not known, so --crs is taken to hold for it.");
      return shape -> {};
    }
    return shape -> {
      for (Coordinate point : shape.getCoordinates()) {
        ProjCoordinate degrees = new ProjCoordinate();
        try {
          transform.transform(new ProjCoordinate(point.x, point.y), degrees);
        } catch (Proj4jException | IllegalStateException e) {
          degrees.x = Double.NaN;
        }
        if (!(Math.abs(degrees.x) <= 180 && Math.abs(degrees.y) <= 90)) {
          throw new InputException(
              file,
              "a point at "
                  + Text.plain(point.x)
                  + ", "
                  + Text.plain(point.y)
                  + " lies outside the layer's own coordinate system. Export the layer again.");
        }
        point.setX(degrees.x);
        point.setY(degrees.y);
      }
      shape.geometryChanged();
    };
  }

  static Optional<String> code(String text) {
    Matcher code = CODE.matcher(text);
    if (code.find()) {
      return Optional.of(code.group(code.group(1) == null ? 2 : 1));
    }
    if (Pattern.compile("(?i)auxiliary.sphere|pseudo.mercator|web.mercator").matcher(text).find()) {
      return Optional.of("3857");
    }
    double[] numbers = numbers(text);
    Set<String> letters = pairsOfLetters(text);
    try (BufferedReader register =
        new BufferedReader(
            new InputStreamReader(
                CRSFactory.class.getResourceAsStream("/proj4/wkt/epsg.properties"),
                StandardCharsets.ISO_8859_1))) {
      return register
          .lines()
          .filter(
              line ->
                  line.contains("=")
                      && method(line).equals(method(text))
                      && areAlike(numbers, numbers(line)))
          .max(Comparator.comparingDouble(line -> likeness(letters, pairsOfLetters(line))))
          .map(line -> line.substring(0, line.indexOf('=')));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The family of the projection, under a name that ESRI and EPSG share. */
  private static String method(String text) {
    Matcher name = Pattern.compile("PROJECTION\\[\"([^\"]*)").matcher(text);
    String plain =
        name.find()
            ? Text.lower(name.group(1))
                .replaceAll("[^a-z]|^double|^hotine|^oblique|_oblique", "")
                .replace("gausskruger", "transversemercator")
            : "";
    return plain.substring(0, Math.min(plain.length(), plain.startsWith("lambert") ? 9 : 6));
  }

  /**
   * The numbers in a definition, other than 0 and 1. Only these are compared, because programs
   * differ in the names and order of parameters, and in whether they write a 0 or a 1.
   */
  private static double[] numbers(String text) {
    return NUMBERS
        .matcher(text.replaceAll("PARAMETER\\[\"(?i:rectified_grid_angle)\"[^\\]]*", ""))
        .results()
        .mapToDouble(found -> Double.parseDouble(found.group(1)))
        .filter(number -> number != 0 && number != 1)
        .toArray();
  }

  private static boolean areAlike(double[] some, double[] others) {
    return some.length > 0 && hasAll(some, others) && hasAll(others, some);
  }

  private static boolean hasAll(double[] some, double[] others) {
    return Arrays.stream(others)
        .allMatch(
            other ->
                Arrays.stream(some)
                    .anyMatch(number -> Math.abs(number - other) <= 2e-8 * Math.abs(other)));
  }

  /**
   * The pairs of adjacent letters in a definition's names, for a fuzzy comparison. Systems with the
   * same numbers can differ in their datum, which only the names show.
   */
  private static Set<String> pairsOfLetters(String text) {
    String names =
        Text.lower(
                NAMES
                    .matcher(text)
                    .results()
                    .map(found -> found.group(1))
                    .collect(Collectors.joining()))
            .replaceAll("[^a-z0-9]", "");
    return IntStream.range(1, names.length())
        .mapToObj(i -> names.substring(i - 1, i + 1))
        .collect(Collectors.toSet());
  }

  private static double likeness(Set<String> some, Set<String> others) {
    return (double) some.stream().filter(others::contains).count()
        / (some.size() + others.size() + 1);
  }
}
