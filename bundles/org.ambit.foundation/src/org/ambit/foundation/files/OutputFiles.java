package org.ambit.foundation.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.ambit.foundation.InputException;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Writes files so that a failure or a killed process leaves the old content whole.
 *
 * <p>The new content goes to a {@link TemporaryFile} in the target's folder, is forced to the disk,
 * and then replaces the target in one atomic rename. Readers see either the old file or the new
 * one. If the target is a symbolic link, the file that it points to is replaced. Devices and pipes
 * are written to directly.
 *
 * <p>The {@code require} methods let a command refuse a bad target before it starts its long work.
 */
public final class OutputFiles {
  /** Produces a file's bytes. It must flush what it buffers, and may close the stream. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private OutputFiles() {}

  /** Writes to a temporary file beside the target, then renames it into place. */
  public static void write(Path file, Content content) {
    requireWritable(file);
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A device or a pipe: renaming would replace it rather than write to it.
        writeDirectly(file, content);
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
      }
    } catch (IOException e) {
      throw unwritable(file, e);
    } catch (UncheckedIOException e) {
      throw unwritable(file, e.getCause());
    }
  }

  public static void writeText(Path file, String text) {
    write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** Refuses a target that cannot be written, so that a command can do so before its long work. */
  public static void requireWritable(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file, "this is a folder. Name a file to write.");
    }
    Path existing = file.toAbsolutePath();
    while (!Files.exists(existing)) {
      existing = existing.getParent();
    }
    boolean belowAFile = !Files.exists(file) && !Files.isDirectory(existing);
    if (belowAFile || !Files.isWritable(existing)) {
      throw new InputException(file, "nothing can be written there. Choose another place.");
    }
  }

  /** Refuses a target that is one of the files being read, or that cannot be written. */
  public static void requireApart(Path output, Collection<Path> inputs) {
    requireWritable(output);
    for (Path input : inputs) {
      try {
        if (Files.exists(output) && Files.exists(input) && Files.isSameFile(output, input)) {
          throw new InputException(
              output, "this is also an input, and would be overwritten. Choose another name.");
        }
      } catch (IOException e) {
        throw InputFiles.unreadable(input, e);
      }
    }
  }

  /**
   * Refuses an output that is one of a command's other files, whether or not it exists yet. Those
   * of the others that are null are ignored.
   */
  public static void requireOwn(Path output, @Nullable Path... others) {
    List<Path> files = new ArrayList<>();
    for (Path other : others) {
      if (other != null) {
        files.add(other.toAbsolutePath().normalize());
      }
    }
    requireApart(output, files);
    if (files.contains(output.toAbsolutePath().normalize())) {
      throw new InputException(output, "two options name this file. Give each its own.");
    }
  }

  private static void replace(Path target, Content content) throws IOException {
    Files.createDirectories(target.getParent());
    try (TemporaryFile temporary = new TemporaryFile(target.getParent())) {
      temporary.replace(target, content);
    }
  }

  private static void writeDirectly(Path file, Content content) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
      content.writeTo(out);
    }
  }

  private static InputException unwritable(Path file, IOException cause) {
    return new InputException(
        file,
        "the file cannot be written ("
            + InputFiles.reason(cause)
            + "), and is as it was. Free some space or choose another place.");
  }
}
