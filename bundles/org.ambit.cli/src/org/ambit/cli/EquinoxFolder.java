package org.ambit.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ambit.foundation.files.Fingerprint;
import org.ambit.foundation.files.UserFolders;

/**
 * The folder in the user's cache where Equinox keeps what it learns of the bundles, since the
 * product's own folder may be read-only.
 *
 * <p>Each build of each installation has one. It names the jar that it was made for, and a running
 * workbench holds a shared lock in it. So a folder can be deleted once its build is gone and
 * nothing runs from it.
 */
final class EquinoxFolder {
  private static final String OWNER = "owner.txt";
  private static final String IN_USE = "in-use.lock";

  /** A folder that names no jar is kept until it has been idle for this long. */
  private static final Duration LONGEST_IDLE = Duration.ofDays(30);

  /** Keeps the locks' channels open until the process ends. */
  private static final List<FileChannel> HELD = new ArrayList<>();

  private EquinoxFolder() {}

  /** Gives the folder for the build that a jar belongs to, and deletes those that are obsolete. */
  static Path claim(Path jar) {
    Path all = UserFolders.cache().resolve("equinox");
    Path own = all.resolve(nameFor(jar));
    try {
      Files.createDirectories(all);
      // One process at a time, so that none deletes a folder which another is about to lock.
      try (FileChannel turn = open(all.resolve("claim.lock"))) {
        turn.lock();
        Files.createDirectories(own);
        FileChannel inUse = open(own.resolve(IN_USE));
        HELD.add(inUse);
        inUse.lock(0, Long.MAX_VALUE, true);
        Files.writeString(own.resolve(OWNER), jar.toString());
        deleteObsolete(all, own);
      }
    } catch (IOException e) {
      System.err.println("Ambit could not tidy " + all + ": " + e);
    }
    return own;
  }

  private static String nameFor(Path jar) {
    long built = jar.resolveSibling("").toFile().lastModified();
    return new Fingerprint()
        .add(jar.toString())
        .add(String.valueOf(built))
        .finish()
        .substring(0, 16);
  }

  private static FileChannel open(Path file) throws IOException {
    return FileChannel.open(
        file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
  }

  private static void deleteObsolete(Path all, Path own) throws IOException {
    try (DirectoryStream<Path> folders = Files.newDirectoryStream(all, Files::isDirectory)) {
      for (Path folder : folders) {
        if (!folder.equals(own) && isObsolete(folder) && !isInUse(folder)) {
          contents(folder).reversed().forEach(file -> file.toFile().delete());
        }
      }
    }
  }

  private static boolean isObsolete(Path folder) throws IOException {
    Path owner = folder.resolve(OWNER);
    if (Files.exists(owner)) {
      return !folder.endsWith(nameFor(Path.of(Files.readString(owner))));
    }
    long idleSince = System.currentTimeMillis() - LONGEST_IDLE.toMillis();
    return contents(folder).stream().allMatch(file -> file.toFile().lastModified() < idleSince);
  }

  /** Equinox's own locks, on files that end in ".instance", show the use of any version. */
  private static boolean isInUse(Path folder) throws IOException {
    for (Path file : contents(folder)) {
      if (file.endsWith(IN_USE) || file.toString().endsWith(".instance")) {
        try (FileChannel channel = open(file)) {
          if (channel.tryLock() == null) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** The folder and all that is in it, each folder before its files. */
  private static List<Path> contents(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
