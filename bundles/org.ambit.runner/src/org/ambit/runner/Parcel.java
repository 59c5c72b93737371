package org.ambit.runner;

import java.nio.file.Path;
import java.util.function.IntFunction;

/**
 * The name by which released Spark modules call {@link RemoteJobFiles#open}, through reflection. It
 * must keep this name and this package.
 */
public final class Parcel {
  private Parcel() {}

  public static IntFunction<String> open(Path folder) {
    return RemoteJobFiles.open(folder);
  }
}
