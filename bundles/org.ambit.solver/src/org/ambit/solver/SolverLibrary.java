package org.ambit.solver;

import com.google.ortools.Loader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.ambit.foundation.BundleJars;
import org.ambit.foundation.InputException;
import org.ambit.foundation.files.OutputFiles;
import org.ambit.foundation.files.UserFolders;
import org.osgi.framework.FrameworkUtil;

/**
 * Loads the native libraries of OR-Tools. Java binds a native library to the class loader that
 * loads it, so this class lives in a fragment of the OR-Tools bundle, whose class loader it shares.
 */
public final class SolverLibrary {
  /**
   * Windows does not look for a library's dependencies in that library's folder. So they are loaded
   * one by one, each before those that need it.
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
   * Unpacks the libraries into the user's cache, where they stay for later runs, and loads them. If
   * the cache cannot be used, it tries a temporary folder.
   */
  public static synchronized void load() {
    if (loaded) {
      return;
    }
    String name = "ortools-" + BundleJars.version(Loader.class);

    Path folder = UserFolders.cache().resolve(name);
    try {
      loadFrom(unpack(folder));
    } catch (InputException | UnsatisfiedLinkError | IOException unusable) {
      try {
        Path temporary = Files.createTempDirectory(name);
        temporary.toFile().deleteOnExit();
        for (File file : unpack(temporary).toFile().listFiles()) {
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
    loaded = true;
  }

  /**
   * Lists the files among which the native libraries for this system are found, with or without
   * OSGi.
   */
  private static List<URL> entries() throws IOException {
    if (!BundleJars.isPlainClassPath()) {
      return Collections.list(
          FrameworkUtil.getBundle(SolverLibrary.class).findEntries("/", "*", true));
    }
    ClassLoader loader = SolverLibrary.class.getClassLoader();
    URL library =
        Stream.of("linux-x86-64", "win32-x86-64", "darwin-aarch64")
            .map(system -> "ortools-" + system + "/" + System.mapLibraryName("jniortools"))
            .flatMap(path -> Stream.ofNullable(loader.getResource(path)))
            .findFirst()
            .orElseThrow(() -> new IOException("it has no libraries for this system"));
    return ((JarURLConnection) library.openConnection())
        .getJarFile().stream()
            .map(JarEntry::getName)
            .filter(name -> name.startsWith("ortools-"))
            .map(loader::getResource)
            .toList();
  }

  private static Path unpack(Path folder) throws IOException {
    for (URL entry : entries()) {
      if (entry.getPath().matches("(.*!)?/ortools-[^/]+/[^/]+")) {
        Path file = folder.resolve(entry.getPath().replaceFirst(".*/", ""));
        // A damaged library could crash Java, so a checksum is kept beside each, and one that does
        // not match is unpacked again.
        Path note = file.resolveSibling(file.getFileName() + ".crc");
        if (!Files.exists(file)
            || !Files.exists(note)
            || !Arrays.equals(Files.readAllBytes(note), checksum(file))) {
          try (InputStream in = entry.openStream()) {
            OutputFiles.write(file, in::transferTo);
          }
          OutputFiles.write(note, out -> out.write(checksum(file)));
        }
      }
    }
    return folder;
  }

  private static byte[] checksum(Path file) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
      in.transferTo(OutputStream.nullOutputStream());
      return ByteBuffer.allocate(Long.BYTES).putLong(in.getChecksum().getValue()).array();
    }
  }

  private static void loadFrom(Path folder) {
    List<String> needed =
        System.getProperty("os.name").startsWith("Windows") ? WINDOWS_ORDER : List.of();
    for (String name : Stream.concat(needed.stream(), Stream.of("jniortools")).toList()) {
      System.load(folder.resolve(System.mapLibraryName(name)).toAbsolutePath().toString());
    }
  }
}
