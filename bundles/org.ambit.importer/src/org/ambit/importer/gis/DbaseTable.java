package org.ambit.importer.gis;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.InputException;

/** The dBASE table that holds a shapefile's attributes. */
final class DbaseTable {
  private static final int DESCRIPTOR_BYTES = 32;
  private static final int NAME_BYTES = 11;

  final int count;

  private final byte[] bytes;
  private final int firstRecord;
  private final int recordBytes;
  private final Charset charset;
  private final List<Field> fields = new ArrayList<>();

  private record Field(int descriptor, char type, int offset, int length) {}

  DbaseTable(Path file, byte[] bytes, String codePage, Diagnostics diagnostics) {
    this.bytes = bytes;
    ByteBuffer header =
        ByteBuffer.wrap(Arrays.copyOf(bytes, DESCRIPTOR_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
    count = header.getInt(4);
    firstRecord = header.getChar(8);
    recordBytes = header.getChar(10);
    int offset = 1;
    for (int at = DESCRIPTOR_BYTES;
        at + DESCRIPTOR_BYTES <= Math.min(firstRecord, bytes.length) && bytes[at] != '\r';
        at += DESCRIPTOR_BYTES) {
      fields.add(
          new Field(at, (char) bytes[at + NAME_BYTES], offset, Byte.toUnsignedInt(bytes[at + 16])));
      offset += fields.getLast().length;
    }
    if (count < 0
        || firstRecord < DESCRIPTOR_BYTES
        || offset != recordBytes
        || firstRecord + (long) count * recordBytes > bytes.length) {
      throw new InputException(
          file, "the shapefile's .dbf part is cut short or damaged. Export the layer again.");
    }
    Layer.requireWithinLimits(file, count, fields.size());
    charset = named(codePage).orElseGet(() -> guessed(file, diagnostics));
  }

  /** A .cpg file holds a name such as UTF-8, or a number such as 1252 or 88591. */
  private static Optional<Charset> named(String codePage) {
    String name =
        codePage
            .replaceFirst("(?i)^(ansi|oem) ", "")
            .replaceFirst("^8859-?", "ISO-8859-")
            .replace("65001", "UTF-8");
    return Stream.of("windows-" + name, name)
        .filter(each -> each.matches("[A-Za-z0-9][\\w-]*") && Charset.isSupported(each))
        .findFirst()
        .map(Charset::forName);
  }

  private Charset guessed(Path file, Diagnostics diagnostics) {
    try {
      StandardCharsets.UTF_8
          .newDecoder()
          .decode(ByteBuffer.wrap(bytes, firstRecord, count * recordBytes));
      return StandardCharsets.UTF_8;
    } catch (CharacterCodingException e) {
      diagnostics.warning(
          file,
          "not UTF-8, so read as Windows-1252. If names look wrong, export the layer as UTF-8.");
      return Charset.forName("windows-1252");
    }
  }

  List<String> names() {
    return fields.stream()
        .map(
            field ->
                new String(bytes, field.descriptor, NAME_BYTES, charset)
                    .replaceFirst("(?s)\0.*", ""))
        .toList();
  }

  boolean isDeleted(int record) {
    return bytes[firstRecord + record * recordBytes] == '*';
  }

  List<String> values(int record) {
    return fields.stream().map(field -> value(record, field)).toList();
  }

  /** Gives a date as ISO text, and a number without the zeros that pad its decimals. */
  private String value(int record, Field field) {
    int start = firstRecord + record * recordBytes + field.offset;
    String text = new String(bytes, start, field.length, charset).trim();
    return switch (field.type) {
      case 'D' -> text.replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3");
      // Stars stand for a missing number.
      case 'N', 'F' ->
          text.startsWith("*")
              ? ""
              : text.contains(".") ? text.replaceFirst("^([^eE]*?)\\.?0*$", "$1") : text;
      default -> text;
    };
  }
}
