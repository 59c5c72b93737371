package org.ambit.foundation.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ambit.foundation.InputException;

/**
 * A cache that keeps each entry as a {@link ColumnFile} named after its key.
 *
 * <p>Several processes can share the folder without a lock. An entry appears whole, by renaming,
 * and its checksum shows any later damage. An entry that is missing or damaged is computed again,
 * and a failure to save one is ignored.
 *
 * <p>Reading an entry updates its file's modification time. So when the folder outgrows {@code
 * mostBytes}, the entries that were used longest ago can be found and deleted.
 */
record FolderCache(Path folder, long mostBytes) implements Cache {
  private static final String SIGNATURE = "AMBIT CACHE 1\n";

  @Override
  public int[][] get(String key, Supplier<int[][]> compute) {
    Path file = folder.resolve(key);
    try {
      int[][] columns = ColumnFile.read(file, SIGNATURE);
      file.toFile().setLastModified(System.currentTimeMillis());
      return columns;
    } catch (IOException | InputException absentOrDamaged) {
      int[][] columns = compute.get();
      try {
        OutputFiles.write(file, out -> ColumnFile.write(out, SIGNATURE, columns));
        forgetOldest(file.toFile());
      } catch (InputException unwritable) {
        // The answer is good without a saved copy.
      }
      return columns;
    }
  }

  /** Deletes the entries that were used longest ago, as far as they exceed the limit. */
  private void forgetOldest(File newest) {
    record Entry(File file, long used) {}
    File[] others = folder.toFile().listFiles(file -> !file.equals(newest) && !file.isHidden());
    List<Entry> entries =
        Stream.of(others == null ? new File[0] : others)
            .map(file -> new Entry(file, file.lastModified()))
            .sorted(Comparator.comparingLong(entry -> -entry.used))
            .toList();
    long bytes = newest.length();
    for (Entry entry : entries) {
      bytes += entry.file.length();
      if (bytes > mostBytes) {
        entry.file.delete();
      }
    }
  }
}
