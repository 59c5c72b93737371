package org.ambit.foundation.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.ambit.foundation.InputException;

/** A folder that is deleted, with all in it, when it is closed. */
public final class TemporaryFolder implements AutoCloseable {
  private final Path path;

  public TemporaryFolder() {
    try {
      path = Files.createTempDirectory("ambit");
    } catch (IOException e) {
      throw new InputException(
          "No temporary folder can be made (" + e.getMessage() + "). Free some space.");
    }
  }

  public Path path() {
    return path;
  }

  @Override
  public void close() {
    try (Stream<Path> files = Files.walk(path)) {
      files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    } catch (IOException e) {
      // The system clears its temporary folder.
    }
  }
}
