package org.ambit.importer;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small GIS files and archives for tests. */
final class GisFiles {
  private GisFiles() {}

  static byte[] zip(Map<String, byte[]> entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> entry : new TreeMap<>(entries).entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return bytes.toByteArray();
  }

  static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  /** A .shp file of one type. Each shape is its parts, and each part x, y, x, y and so on. */
  static byte[] shp(int type, double[][]... shapes) {
    ByteBuffer out = ByteBuffer.allocate(4000).putInt(9994).position(100);
    for (double[][] parts : shapes) {
      ByteBuffer shape = ByteBuffer.allocate(1000).order(ByteOrder.LITTLE_ENDIAN).putInt(type);
      if (type % 10 != 1) {
        shape
            .position(36)
            .putInt(parts.length)
            .putInt(Stream.of(parts).mapToInt(part -> part.length / 2).sum());
        IntStream.range(0, parts.length)
            .forEach(
                part ->
                    shape.putInt(
                        Stream.of(parts).limit(part).mapToInt(each -> each.length / 2).sum()));
      }
      Stream.of(parts).flatMapToDouble(Arrays::stream).forEach(shape::putDouble);
      out.putInt(1).putInt(shape.position() / 2).put(shape.flip());
    }
    return Arrays.copyOf(out.putInt(24, out.position() / 2).array(), out.position());
  }

  /** A .dbf file with one field of text. */
  static byte[] dbf(String field, Charset charset, String... values) {
    ByteBuffer out = ByteBuffer.allocate(65 + 21 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    out.putInt(3)
        .putInt(values.length)
        .putShort((short) 65)
        .putShort((short) 21)
        .put(32, utf8(field))
        .put(43, (byte) 'C')
        .put(48, (byte) 20)
        .put(64, (byte) '\r')
        .position(65);
    Stream.of(values)
        .forEach(value -> out.put((" " + value + " ".repeat(20)).getBytes(charset), 0, 21));
    return out.array();
  }

  static String geoJson(String... propertiesAndGeometries) {
    return IntStream.range(0, propertiesAndGeometries.length / 2)
        .mapToObj(
            i ->
                "{'type':'Feature','properties':{"
                    + propertiesAndGeometries[2 * i]
                    + "},'geometry':"
                    + propertiesAndGeometries[2 * i + 1]
                    + "}")
        .collect(Collectors.joining(",", "{'type':'FeatureCollection','features':[", "]}"))
        .replace('\'', '"');
  }
}
