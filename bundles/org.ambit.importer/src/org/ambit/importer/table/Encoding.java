package org.ambit.importer.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.ambit.foundation.InputException;
import org.ambit.foundation.files.InputFiles;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/** Tells how a text file is encoded. */
final class Encoding {
  static final Charset WINDOWS = Charset.forName("windows-1252");

  private static final ByteOrderMark[] MARKS = {
    ByteOrderMark.UTF_32LE,
    ByteOrderMark.UTF_32BE,
    ByteOrderMark.UTF_8,
    ByteOrderMark.UTF_16LE,
    ByteOrderMark.UTF_16BE
  };

  private Encoding() {}

  /**
   * Detects the encoding. A byte order mark decides if there is one. Otherwise the file is UTF-16
   * if its zero bytes show that, UTF-8 if it is valid as such, and else Windows-1252. A binary file
   * is refused.
   */
  static Charset of(Path file) throws IOException {
    byte[] head = InputFiles.head(file, 1024);
    String bytes = new String(head, StandardCharsets.ISO_8859_1);
    if (bytes.startsWith("\u00d0\u00cf\u0011\u00e0")) {
      throw new InputException(
          file,
          "this is an old or locked workbook. Save it as .xlsx without a password, or as CSV.");
    }
    Charset charset;
    try (BOMInputStream in = withoutMark(file)) {
      charset = in.hasBOM() ? Charset.forName(in.getBOMCharsetName()) : unmarked(file, head);
    }
    if (Pattern.compile("[\\x00-\\x08\\x0e-\\x19]").matcher(new String(head, charset)).find()) {
      throw new InputException(
          file, "this is not a text table. Give a CSV or .xlsx file, a shapefile or GeoJSON.");
    }
    return charset;
  }

  static List<String> lines(Path file) {
    try (BufferedReader in = new BufferedReader(open(file, of(file)))) {
      return in.lines().toList();
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }

  static Reader open(Path file, Charset charset) throws IOException {
    return new InputStreamReader(withoutMark(file), charset);
  }

  private static BOMInputStream withoutMark(Path file) throws IOException {
    return BOMInputStream.builder()
        .setInputStream(InputFiles.open(file))
        .setByteOrderMarks(MARKS.clone())
        .get();
  }

  private static Charset unmarked(Path file, byte[] head) throws IOException {
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > head.length / 4) {
      return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    try (Reader strict =
        new InputStreamReader(InputFiles.open(file), StandardCharsets.UTF_8.newDecoder())) {
      strict.transferTo(Writer.nullWriter());
      return StandardCharsets.UTF_8;
    } catch (CharacterCodingException e) {
      return WINDOWS;
    }
  }
}
