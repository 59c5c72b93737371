package org.ambit.foundation.files;

import java.nio.file.Path;
import java.util.function.Supplier;

/** Keeps derived data by the fingerprint of what it came from. Losing it costs only time. */
public interface Cache {
  /** Computes everything anew. */
  Cache NONE = (key, compute) -> compute.get();

  /** The arrays stored under a key that is usable as a file name, computed first if need be. */
  int[][] get(String key, Supplier<int[][]> compute);

  /** A cache in a folder, which keeps the 2 GB that were used last. */
  static Cache in(Path folder) {
    return new FolderCache(folder, 2_000_000_000);
  }

  /** The user's cache. */
  static Cache ofUser() {
    return in(UserFolders.cache().resolve("derived"));
  }
}
