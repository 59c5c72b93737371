package org.ambit.foundation;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/**
 * Finds the jars that Ambit runs from and reads their manifests, both in OSGi and on a plain class
 * path.
 */
public final class BundleJars {
  private BundleJars() {}

  public static boolean isPlainClassPath() {
    ClassLoader loader = BundleJars.class.getClassLoader();
    return loader == ClassLoader.getSystemClassLoader() || loader instanceof URLClassLoader;
  }

  /** The jar that holds a top-level class. */
  public static Path of(Class<?> type) {
    if (!isPlainClassPath()) {
      // Equinox does not encode the path.
      return new File(type.getProtectionDomain().getCodeSource().getLocation().getPath())
          .toPath()
          .toAbsolutePath()
          .normalize();
    }
    // A class from Java's start-up archive may have no code source.
    String address = resource(type).getPath();
    return Path.of(URI.create(address.substring(0, address.lastIndexOf("!/")))).normalize();
  }

  private static URL resource(Class<?> type) {
    return requireNonNull(type.getResource(type.getSimpleName() + ".class"));
  }

  /** The Bundle-Version of the jar that holds a top-level class. */
  public static String version(Class<?> type) {
    return manifest(resource(type), type.getName().replace('.', '/') + ".class")
        .getValue("Bundle-Version");
  }

  /**
   * Reads the manifest of the jar that holds a resource, given the resource's path within that jar.
   */
  public static Attributes manifest(URL resource, String name) {
    String address = resource.toString();
    try (InputStream in =
        URI.create(address.substring(0, address.length() - name.length()) + JarFile.MANIFEST_NAME)
            .toURL()
            .openStream()) {
      return new Manifest(in).getMainAttributes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
