package org.ambit.foundation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;

/** Keeps derived data by the fingerprint of what it came from. Losing it costs only time. */
public interface Cache {
  /** Computes everything anew. */
  Cache NONE = (key, compute) -> compute.get();

  /** The arrays stored under a key that is usable as a file name, computed first if need be. */
  int[][] get(String key, Supplier<int[][]> compute);

  /** A cache in a folder. An entry that is damaged, or cannot be saved, is computed again. */
  static Cache in(Path folder) {
    String signature = "AMBIT CACHE 1\n";
    return (key, compute) -> {
      Path file = folder.resolve(key);
      try {
        return ColumnFile.read(file, signature);
      } catch (IOException | InputException absentOrDamaged) {
        int[][] columns = compute.get();
        try {
          OutputFiles.write(file, out -> ColumnFile.write(out, signature, columns));
        } catch (InputException unwritable) {
          // The answer is good without a saved copy.
        }
        return columns;
      }
    };
  }

  /** The user's cache. */
  static Cache ofUser() {
    return in(UserFolders.cache().resolve("derived"));
  }
}
