package org.ambit.foundation.files;

import java.nio.file.Path;
import java.util.function.Supplier;

/**
 * Keeps data that is slow to compute, such as routing tables, from one run of Ambit to the next.
 *
 * <p>The caller builds each key from a {@link Fingerprint} of everything that the data depends on.
 * Changed input then has another key, so no entry ever has to be invalidated. Losing an entry costs
 * only the time to compute it again. Values are arrays of integers, and {@link PackedDoubles}
 * converts doubles to them.
 */
public interface Cache {
  /** Computes everything anew. */
  Cache NONE = (key, compute) -> compute.get();

  /**
   * Returns the arrays stored under a key, after computing and storing them if they are missing.
   * The key must be usable as a file name.
   */
  int[][] get(String key, Supplier<int[][]> compute);

  /** A cache in a folder, which keeps the 2 GB that were used last. */
  static Cache in(Path folder) {
    return new FolderCache(folder, 2_000_000_000);
  }

  /** The cache in the user's cache folder, which all of that user's Ambit processes share. */
  static Cache ofUser() {
    return in(UserFolders.cache().resolve("derived"));
  }
}
