package org.ambit.solver;

import com.google.ortools.Loader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.ambit.foundation.InputException;
import org.ambit.foundation.OutputFiles;
import org.ambit.foundation.UserFolders;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/**
 * Java binds a native library to the class loader that loads it. So this class lives in a fragment
 * of the OR-Tools bundle.
 */
public final class SolverLibrary {
  /**
   * Windows does not look beside a library for those that it needs. These come before their users.
   */
  private static final List<String> WINDOWS_ORDER =
      List.of(
          "zlib1",
          "bz2",
          "abseil_dll",
          "re2",
          "libutf8_validity",
          "libprotobuf",
          "highs",
          "libscip",
          "ortools");

  private static boolean loaded;

  private SolverLibrary() {}

  /**
   * Unpacks the libraries into the user's cache, where they stay for later runs, and loads them.
   */
  public static synchronized void load() {
    if (loaded) {
      return;
    }
    if (SolverLibrary.class.getClassLoader().equals(ClassLoader.getSystemClassLoader())) {
      Loader.loadNativeLibraries();
    } else {
      loadFromBundle();
    }
    loaded = true;
  }

  private static void loadFromBundle() {
    Bundle bundle = FrameworkUtil.getBundle(SolverLibrary.class);
    String name = "ortools-" + bundle.getVersion();
    Path folder = UserFolders.cache().resolve(name);
    try {
      loadFrom(unpack(bundle, folder));
    } catch (InputException | UnsatisfiedLinkError | IOException unusable) {
      try {
        Path temporary = Files.createTempDirectory(name);
        temporary.toFile().deleteOnExit();
        for (File file : unpack(bundle, temporary).toFile().listFiles()) {
          file.deleteOnExit();
        }
        loadFrom(temporary);
      } catch (UnsatisfiedLinkError | IOException e) {
        throw new InputException(
            folder,
            "the solver cannot be started ("
                + e.getMessage()
                + "). Set AMBIT_HOME to a folder with 100 MB free, from which programs may run.");
      }
    }
  }

  private static Path unpack(Bundle bundle, Path folder) throws IOException {
    for (URL entry : Collections.list(bundle.findEntries("/", "*", true))) {
      if (entry.getPath().matches("/ortools-[^/]+/[^/]+")) {
        Path file = folder.resolve(entry.getPath().replaceFirst(".*/", ""));
        if (file.toFile().length() != entry.openConnection().getContentLengthLong()) {
          try (InputStream in = entry.openStream()) {
            OutputFiles.write(file, in::transferTo);
          }
        }
      }
    }
    return folder;
  }

  private static void loadFrom(Path folder) {
    List<String> needed =
        System.getProperty("os.name").startsWith("Windows") ? WINDOWS_ORDER : List.of();
    for (String name : Stream.concat(needed.stream(), Stream.of("jniortools")).toList()) {
      System.load(folder.resolve(System.mapLibraryName(name)).toAbsolutePath().toString());
    }
  }
}
