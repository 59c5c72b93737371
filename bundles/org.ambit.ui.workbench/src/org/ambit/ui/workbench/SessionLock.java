package org.ambit.ui.workbench;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.UUID;
import org.ambit.foundation.Text;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Tells whether the Ambit that wrote a recovery copy is still running. Each running Ambit locks a
 * file that is named after its session, and the operating system releases that lock however the
 * process ends. A process id would not do, since another program may have the same id after a
 * restart.
 */
final class SessionLock {
  /** The name of this process's session. */
  static final String OWN = UUID.randomUUID().toString();

  private static final String SUFFIX = ".lock";

  /** A lock file younger than this is never deleted, since its session may be about to lock it. */
  private static final long SETTLED_MILLIS = Duration.ofHours(1).toMillis();

  private static @Nullable FileChannel held;

  private SessionLock() {}

  /** Takes this session's lock, unless it has it already. */
  static synchronized void hold(Path folder) {
    if (held != null) {
      return;
    }
    Path file = folder.resolve(OWN + SUFFIX);
    try {
      Files.createDirectories(folder);
      FileChannel channel =
          FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      held = channel;
      file.toFile().deleteOnExit();
      channel.lock();
    } catch (IOException e) {
      ILog.get().warn("Another Ambit may take this one's unsaved work for that of a crash", e);
    }
  }

  static boolean isRunning(Path folder, String session) {
    // On Linux and macOS, closing a second channel to our own file would release our lock.
    if (session.equals(OWN)) {
      return true;
    }
    try (FileChannel channel = FileChannel.open(folder.resolve(session + SUFFIX))) {
      return channel.tryLock(0, Long.MAX_VALUE, true) == null;
    } catch (OverlappingFileLockException e) {
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** Deletes the lock files that crashes have left. */
  static void deleteAbandoned(Path folder) {
    File[] locks = folder.toFile().listFiles((parent, name) -> name.endsWith(SUFFIX));
    for (File lock : locks == null ? new File[0] : locks) {
      if (System.currentTimeMillis() - lock.lastModified() > SETTLED_MILLIS
          && !isRunning(folder, Text.stem(lock.toPath()))) {
        lock.delete();
      }
    }
  }
}
