package org.ambit.foundation.files;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.ambit.foundation.InputException;

/** Opens the user's files, explaining what is wrong when that fails. */
public final class InputFiles {
  private InputFiles() {}

  /** A buffered stream that supports marks. Refuses a missing or empty file, or a folder. */
  public static InputStream open(Path file) throws IOException {
    if (!Files.exists(file)) {
      throw new InputException(file, "there is no such file. Check the name and the folder.");
    }
    if (!Files.isRegularFile(file)) {
      throw new InputException(file, "this is a folder or a pipe. Name an ordinary file.");
    }
    if (Files.size(file) == 0) {
      throw new InputException(file, "the file is empty. Export or copy it again.");
    }
    return new BufferedInputStream(Files.newInputStream(file), 1 << 16);
  }

  /** Up to the first {@code count} bytes of a file, to tell its format by. */
  public static byte[] head(Path file, int count) {
    try (InputStream in = open(file)) {
      return in.readNBytes(count);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** The whole of a UTF-8 file. */
  public static String text(Path file) {
    return new String(head(file, Integer.MAX_VALUE), StandardCharsets.UTF_8);
  }

  public static InputException unreadable(Path file, IOException cause) {
    return new InputException(
        file, "the file cannot be read (" + reason(cause) + "). Check it and its permissions.");
  }

  static String reason(IOException failure) {
    return switch (failure) {
      case AccessDeniedException e -> "permission denied";
      case FileSystemException e -> Objects.toString(e.getReason(), "not a usable path");
      default -> Objects.toString(failure.getMessage(), "no reason given");
    };
  }
}
