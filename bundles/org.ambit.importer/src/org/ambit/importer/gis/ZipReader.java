package org.ambit.importer.gis;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;
import org.ambit.foundation.files.InputFiles;
import org.apache.commons.io.IOUtils;

/**
 * Reads zip files into memory, within limits. Nothing is ever unpacked to disk, so no name in one
 * can do harm.
 */
public final class ZipReader {
  private static final long MOST_BYTES = 2_000_000_000;
  private static final int MOST_ENTRIES = 10_000;

  /**
   * The largest compression ratio allowed. Real data reaches about 100, and an archive that is made
   * to exhaust the memory about 1,000.
   */
  private static final int MOST_RATIO = 300;

  private ZipReader() {}

  public static boolean recognises(Path file) {
    return new String(InputFiles.head(file, 4), StandardCharsets.ISO_8859_1).equals("PK\3\4");
  }

  /** The most bytes that a compressed file of this size may unpack to. */
  public static long mostUnpacked(Path file) {
    return 20_000_000 + MOST_RATIO * file.toFile().length();
  }

  public static InputException tooLarge(Path file) {
    return new InputException(
        file,
        "it unpacks to over "
            + MOST_RATIO
            + " times its size. Check where it came from, or unpack it yourself.");
  }

  private interface Work<T> {
    T on(ZipFile zip) throws IOException;
  }

  private static <T> T with(Path file, Work<T> work) {
    // Names that are not marked as UTF-8 may be in any code page; this one reads them all.
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      if (zip.size() > MOST_ENTRIES) {
        throw new InputException(
            file,
            Text.format(
                "the archive has over %,d entries. Pack only what is needed.", MOST_ENTRIES));
      }
      return work.on(zip);
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(
          file,
          "the archive is cut short, damaged or locked by a password. Copy it again, or save the table as CSV.");
    }
  }

  static List<String> names(Path file) {
    return with(file, zip -> zip.stream().map(ZipEntry::getName).toList());
  }

  static byte[] read(Path file, String name) {
    return with(
        file,
        zip -> {
          ByteArrayOutputStream out = new ByteArrayOutputStream();
          requireSize(file, zip.getEntry(name).getSize());
          copy(zip, zip.getEntry(name), out);
          return out.toByteArray();
        });
  }

  /**
   * Checks the size and the checksum of every entry by unpacking it and discarding the bytes. Call
   * it before handing the archive to a library that has no limits of its own.
   */
  public static void requireSound(Path file) {
    with(
        file,
        zip -> {
          requireSize(file, (long) zip.stream().mapToDouble(ZipEntry::getSize).sum());
          for (ZipEntry entry : zip.stream().toArray(ZipEntry[]::new)) {
            copy(zip, entry, OutputStream.nullOutputStream());
          }
          return zip.size();
        });
  }

  private static void copy(ZipFile zip, ZipEntry entry, OutputStream out) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      if (IOUtils.copyLarge(in, out, 0, entry.getSize() + 1) != entry.getSize()
          || in.getChecksum().getValue() != entry.getCrc()) {
        throw new ZipException("an entry is not what it is said to be");
      }
    }
  }

  private static void requireSize(Path file, long bytes) {
    if (bytes > mostUnpacked(file)) {
      throw tooLarge(file);
    }
    if (bytes > MOST_BYTES) {
      throw new InputException(file, "it holds over 2 GB. Export a part of it.");
    }
  }

  /** Reads the whole of a file that is not compressed, and refuses one of over 2 GB. */
  static byte[] whole(Path file) {
    requireSize(file, file.toFile().length());
    return InputFiles.head(file, Integer.MAX_VALUE);
  }
}
