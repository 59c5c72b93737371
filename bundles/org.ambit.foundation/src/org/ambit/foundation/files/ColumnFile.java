package org.ambit.foundation.files;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;

/**
 * A binary file of integer arrays: a signature, the number of arrays, each array with its length,
 * and a CRC-32 of all that went before. Integers are 32 bits, big-endian.
 */
public final class ColumnFile {
  private ColumnFile() {}

  public static void write(OutputStream out, String signature, int[][] columns) throws IOException {
    CheckedOutputStream checked = new CheckedOutputStream(out, new CRC32());
    DataOutputStream data = new DataOutputStream(checked);
    data.writeBytes(signature);
    data.writeInt(columns.length);
    for (int[] column : columns) {
      ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * (column.length + 1));
      bytes.asIntBuffer().put(column.length).put(column);
      data.write(bytes.array());
    }
    data.writeInt((int) checked.getChecksum().getValue());
    data.flush();
  }

  /**
   * Reads the arrays back.
   *
   * @throws IOException also if the file is cut short, altered or of another kind
   */
  public static int[][] read(Path file, String signature) throws IOException {
    long mostInts = Math.min(Files.size(file), Integer.MAX_VALUE) / Integer.BYTES;
    try (CheckedInputStream checked = new CheckedInputStream(InputFiles.open(file), new CRC32())) {
      DataInputStream data = new DataInputStream(checked);
      byte[] found = data.readNBytes(signature.length());
      require(signature.equals(new String(found, StandardCharsets.US_ASCII)));
      int[][] columns = new int[length(data, mostInts)][];
      for (int i = 0; i < columns.length; i++) {
        columns[i] = new int[length(data, mostInts)];
        byte[] bytes = new byte[Integer.BYTES * columns[i].length];
        data.readFully(bytes);
        ByteBuffer.wrap(bytes).asIntBuffer().get(columns[i]);
      }
      int checksum = (int) checked.getChecksum().getValue();
      require(data.readInt() == checksum);
      return columns;
    }
  }

  private static int length(DataInputStream data, long most) throws IOException {
    int length = data.readInt();
    require(length >= 0 && length <= most);
    return length;
  }

  private static void require(boolean intact) throws IOException {
    if (!intact) {
      throw new IOException("the content is damaged");
    }
  }
}
