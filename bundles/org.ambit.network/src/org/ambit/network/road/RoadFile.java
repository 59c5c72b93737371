package org.ambit.network.road;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.ambit.foundation.InputException;
import org.ambit.foundation.files.ColumnFile;
import org.ambit.foundation.files.InputFiles;
import org.ambit.foundation.files.OutputFiles;

/**
 * Ambit's own road format, {@code .roads}: the columns of a {@link RoadNetwork} with a checksum.
 */
public final class RoadFile {
  private static final String FAMILY = "AMBIT ROADS ";
  private static final String SIGNATURE = FAMILY + "1\n";

  private RoadFile() {}

  /** Whether a file is in any version of this format. */
  public static boolean recognises(Path file) {
    return start(file).startsWith(FAMILY);
  }

  private static String start(Path file) {
    return new String(InputFiles.head(file, SIGNATURE.length() + 4), StandardCharsets.ISO_8859_1);
  }

  public static RoadNetwork read(Path file) {
    String start = start(file);
    if (!start.startsWith(SIGNATURE) && start.matches("(?s)" + FAMILY + "\\d+\n.*")) {
      throw new InputException(
          file, "a newer Ambit wrote these roads. Update Ambit, or import them again.");
    }
    try {
      return new RoadNetwork(ColumnFile.read(file, SIGNATURE));
    } catch (IOException e) {
      throw new InputException(file, "the file is cut short or damaged. Import the roads again.");
    }
  }

  public static void write(RoadNetwork roads, Path file) {
    OutputFiles.write(file, content(roads));
  }

  public static OutputFiles.Content content(RoadNetwork roads) {
    return out -> ColumnFile.write(out, SIGNATURE, roads.columns());
  }
}
