package org.ambit.spark;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.jar.JarFile;
import org.apache.spark.SparkFiles;
import org.apache.spark.broadcast.Broadcast;

/** Ambit's own jars, in a class loader that keeps their libraries apart from Spark's. */
final class Engine {
  static final String MAIN_JAR = "lib/ambit.jar";

  // An executor loads the jars once, and keeps the latest job.
  private static ClassLoader loader;
  private static long jobId = -1;
  private static IntFunction<?> job;

  private Engine() {}

  static ClassLoader load(Path product) throws IOException {
    return new URLClassLoader(
        new URL[] {product.resolve(MAIN_JAR).toUri().toURL()},
        ClassLoader.getPlatformClassLoader());
  }

  /** By their paths in the product. The solver is left out, since no policy uses it. */
  static Map<String, byte[]> jarsOf(Path product) throws IOException {
    Map<String, byte[]> jars = new HashMap<>();
    try (JarFile main = new JarFile(product.resolve(MAIN_JAR).toFile())) {
      for (String entry :
          ("ambit.jar " + main.getManifest().getMainAttributes().getValue("Class-Path"))
              .split(" ")) {
        if (!entry.contains("ortools")) {
          jars.put("lib/" + entry, Files.readAllBytes(product.resolve("lib/" + entry)));
        }
      }
    }
    return jars;
  }

  /** On an executor, what simulates a job's replications. */
  static synchronized IntFunction<String> of(
      Broadcast<Map<String, byte[]>> jars, Broadcast<Map<String, byte[]>> files)
      throws IOException, ReflectiveOperationException {
    if (loader == null) {
      loader = load(unpack(jars.value()));
    }
    if (jobId != files.id()) {
      job =
          (IntFunction<?>)
              loader
                  .loadClass("org.ambit.runner.Parcel")
                  .getMethod("open", Path.class)
                  .invoke(null, unpack(files.value()));
      jobId = files.id();
    }
    IntFunction<?> present = job;
    return index -> (String) present.apply(index);
  }

  /** Spark deletes this folder with the application. */
  private static Path unpack(Map<String, byte[]> files) throws IOException {
    Path folder =
        Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()).toAbsolutePath(), "ambit");
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Path target = folder.resolve(file.getKey()).normalize();
      Files.createDirectories(target.getParent());
      Files.write(target, file.getValue());
    }
    return folder;
  }
}
