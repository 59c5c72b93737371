package org.ambit.foundation.files;

import static java.util.Objects.requireNonNullElse;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.File;
import java.io.FilenameFilter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A hidden file that is written in full and then renamed into place.
 *
 * <p>A process that is killed cannot delete its temporary file. So each is locked while it is in
 * use, and the next save in that folder deletes any whose lock has ended with its process.
 */
final class TemporaryFile implements Closeable {
  private static final String PREFIX = ".ambit-";
  private static final String SUFFIX = ".tmp";

  /**
   * The prefix of this process's own files, which the clean-up skips. Opening one of them again to
   * test its lock would release that lock.
   */
  private static final String OWN = PREFIX + UUID.randomUUID() + "-";

  /** How long the clean-up spares an empty file, whose writer may be just about to lock it. */
  private static final Duration TIME_TO_LOCK = Duration.ofMinutes(1);

  private static final AtomicLong COUNT = new AtomicLong();

  private final Path path;
  private final FileChannel channel;

  TemporaryFile(Path folder) throws IOException {
    deleteAbandoned(folder);
    path = folder.resolve(OWN + COUNT.incrementAndGet() + SUFFIX);
    // For Ctrl+C, which runs no finally block.
    path.toFile().deleteOnExit();
    channel = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    try {
      channel.lock();
    } catch (IOException unsupported) {
      // Where files cannot be locked, no other process can take this one for abandoned either.
    }
  }

  private static void deleteAbandoned(Path folder) {
    FilenameFilter ofOthers =
        (parent, name) -> name.startsWith(PREFIX) && name.endsWith(SUFFIX) && !name.startsWith(OWN);
    for (File file : requireNonNullElse(folder.toFile().listFiles(ofOthers), new File[0])) {
      boolean justMade =
          file.length() == 0
              && System.currentTimeMillis() - file.lastModified() < TIME_TO_LOCK.toMillis();
      if (!justMade && file.isFile() && isUnlocked(file.toPath())) {
        file.delete();
      }
    }
  }

  private static boolean isUnlocked(Path file) {
    try (FileChannel other = FileChannel.open(file, StandardOpenOption.WRITE)) {
      return other.tryLock() != null;
    } catch (IOException | OverlappingFileLockException cannotTell) {
      return false;
    }
  }

  /** Writes the content through to the disk, and puts the file in the target's place. */
  void replace(Path target, OutputFiles.Content content) throws IOException {
    try (OutputStream out =
        new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16) {
          /** Leaves the channel open, since closing it would release the lock. */
          @Override
          public void close() throws IOException {
            flush();
          }
        }) {
      content.writeTo(out);
    }
    channel.force(true);
    if (Files.exists(target)
        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(path, Files.getPosixFilePermissions(target));
    }
    Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      Files.deleteIfExists(path);
    }
  }
}
