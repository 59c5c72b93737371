package org.ambit.importer.gis;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.InputException;
import org.ambit.foundation.InputPosition;
import org.ambit.foundation.files.InputFiles;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Reads GeoJSON, a feature at a time. It may name its coordinate system, as older files do. */
final class GeoJsonReader {
  private static final int MOST_NESTING = 64;

  private final Path file;
  private final Map<String, Integer> fields = new LinkedHashMap<>();
  private final List<Layer.Feature> features = new ArrayList<>();

  private GeoJsonReader(Path file) {
    this.file = file;
  }

  static boolean recognises(Path file) {
    return new String(InputFiles.head(file, 200), StandardCharsets.ISO_8859_1)
        .replaceAll("[\\s\\x00\\x80-\\xff]", "")
        .startsWith("{\"");
  }

  static Layer read(Path file, byte[] content, Diagnostics diagnostics) {
    GeoJsonReader reader = new GeoJsonReader(file);
    JsonObject rest;
    try (JsonReader json = new JsonReader(new StringReader(decoded(file, content, diagnostics)))) {
      json.setNestingLimit(MOST_NESTING);
      rest = reader.readDocument(json);
    } catch (IOException
        | JsonParseException
        | IllegalStateException
        | IllegalArgumentException
        | UnsupportedOperationException
        | IndexOutOfBoundsException e) {
      throw new InputException(
          InputPosition.of(file, InputPosition.Unit.FEATURE, reader.features.size() + 1),
          "this is not GeoJSON, or is cut short, damaged or nested over "
              + MOST_NESTING
              + " deep. Export the layer again.");
    }
    Matcher code =
        Pattern.compile("(?i)EPSG\\D+(?:[\\d.]+[:/])?(\\d{4,6})\"")
            .matcher(String.valueOf(rest.get("crs")));
    Consumer<Geometry> toDegrees =
        PrjParser.toDegrees(file, code.find() ? "EPSG:" + code.group(1) : "", diagnostics);
    reader.features.forEach(feature -> toDegrees.accept(feature.shape()));
    return new Layer(List.copyOf(reader.fields.keySet()), reader.features);
  }

  private static String decoded(Path file, byte[] content, Diagnostics diagnostics) {
    if (content.length > 3 && (content[2] == 0 || content[3] == 0)) {
      return new String(
          content, content[2] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(content)).toString();
    } catch (CharacterCodingException e) {
      diagnostics.warning(
          file, "not UTF-8, so read as Windows-1252. If names look wrong, save it as UTF-8.");
      return new String(content, Charset.forName("windows-1252"));
    }
  }

  /** Reads the features, and returns the document's other members, such as "crs". */
  private JsonObject readDocument(JsonReader json) throws IOException {
    JsonObject rest = new JsonObject();
    boolean collection = false;
    for (json.beginObject(); json.hasNext(); ) {
      String name = json.nextName();
      if (name.equals("features")) {
        collection = true;
        for (json.beginArray(); json.hasNext(); ) {
          add(JsonParser.parseReader(json).getAsJsonObject());
        }
        json.endArray();
      } else {
        rest.add(name, JsonParser.parseReader(json));
      }
    }
    json.endObject();
    if (json.peek() != JsonToken.END_DOCUMENT) {
      throw new IllegalStateException("more follows");
    }
    if (!collection) {
      add(rest);
    }
    return rest;
  }

  private void add(JsonObject feature) {
    List<String> values = new ArrayList<>();
    if (feature.get("properties") instanceof JsonObject properties) {
      for (Map.Entry<String, JsonElement> property : properties.entrySet()) {
        int column = fields.computeIfAbsent(property.getKey(), any -> fields.size());
        values.addAll(Collections.nCopies(Math.max(0, column + 1 - values.size()), ""));
        values.set(
            column,
            property.getValue() instanceof JsonPrimitive value
                ? value.getAsString()
                : property.getValue().isJsonNull() ? "" : property.getValue().toString());
      }
    }
    Layer.requireWithinLimits(file, features.size() + 1, fields.size());
    Geometry shape =
        member(feature, "type").getAsString().equals("Feature")
            ? shape(member(feature, "geometry"))
            : shape(feature);
    features.add(new Layer.Feature(features.size() + 1, values, shape));
  }

  private static JsonElement member(JsonObject object, String name) {
    return object.has(name) ? object.get(name) : JsonNull.INSTANCE;
  }

  private static Geometry shape(JsonElement element) {
    GeometryFactory shapes = Layer.SHAPES;
    if (element.isJsonNull()) {
      return shapes.createGeometryCollection();
    }
    JsonObject object = element.getAsJsonObject();
    JsonElement at = member(object, "coordinates");
    return switch (member(object, "type").getAsString()) {
      case "Point" ->
          at.getAsJsonArray().isEmpty() ? shapes.createPoint() : shapes.createPoint(point(at));
      case "MultiPoint" -> shapes.createMultiPointFromCoords(points(at));
      case "LineString" -> shapes.createLineString(points(at));
      case "MultiLineString" ->
          shapes.createMultiLineString(
              items(at)
                  .map(line -> shapes.createLineString(points(line)))
                  .toArray(LineString[]::new));
      case "Polygon" -> polygon(at);
      case "MultiPolygon" ->
          shapes.createMultiPolygon(items(at).map(GeoJsonReader::polygon).toArray(Polygon[]::new));
      case "GeometryCollection" ->
          shapes.createGeometryCollection(
              items(member(object, "geometries"))
                  .map(GeoJsonReader::shape)
                  .toArray(Geometry[]::new));
      default -> throw new IllegalArgumentException("no such geometry");
    };
  }

  private static Stream<JsonElement> items(JsonElement array) {
    return array.getAsJsonArray().asList().stream();
  }

  private static Coordinate point(JsonElement position) {
    Coordinate point =
        new Coordinate(
            position.getAsJsonArray().get(0).getAsDouble(),
            position.getAsJsonArray().get(1).getAsDouble());
    if (!point.isValid()) {
      throw new IllegalArgumentException("not a number");
    }
    return point;
  }

  private static Coordinate[] points(JsonElement positions) {
    return items(positions).map(GeoJsonReader::point).toArray(Coordinate[]::new);
  }

  private static Polygon polygon(JsonElement rings) {
    List<LinearRing> all =
        items(rings).map(ring -> Layer.SHAPES.createLinearRing(points(ring))).toList();
    return all.isEmpty()
        ? Layer.SHAPES.createPolygon()
        : Layer.SHAPES.createPolygon(
            all.getFirst(), all.stream().skip(1).toArray(LinearRing[]::new));
  }
}
