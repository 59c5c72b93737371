package org.ambit.ui.workbench;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.InputException;
import org.ambit.foundation.files.Fingerprint;
import org.ambit.foundation.files.InputFiles;
import org.ambit.foundation.files.OutputFiles;
import org.ambit.foundation.files.UserFolders;
import org.eclipse.core.runtime.ILog;

/**
 * Keeps copies of unsaved work, so that it can be offered back after a crash.
 *
 * <p>Each running Ambit, called a session here, keeps its own copy of each changed file in the
 * user's folder. A copy whose session no longer runs, as {@link SessionLock} tells, was left by a
 * crash.
 */
public final class CrashRecovery {
  /** A copy's name is the fingerprint of the file's path, a dot, and the session that keeps it. */
  private static final Pattern COPY_NAME = Pattern.compile("\\w+\\.(?<session>[0-9a-f-]+)");

  /**
   * Writes and deletes copies strictly in order, so that a slow write cannot bring back a deleted
   * copy.
   */
  private static final ExecutorService WRITER =
      Executors.newSingleThreadExecutor(
          Thread.ofPlatform().daemon().name("Ambit recovery").factory());

  private CrashRecovery() {}

  private static Path folder() {
    return UserFolders.data().resolve("recovery");
  }

  private static String key(Path file) {
    return new Fingerprint().add(file.toString()).finish();
  }

  private static Path ownCopy(Path file) {
    return folder().resolve(key(file) + "." + SessionLock.OWN);
  }

  /**
   * Saves, in the background, the content that a file would have if it were saved. The copy's first
   * line is the file's path.
   */
  public static void keep(Path file, String content) {
    WRITER.execute(() -> write(file, content));
  }

  private static boolean write(Path file, String content) {
    SessionLock.hold(folder());
    try {
      OutputFiles.writeText(ownCopy(file), file + "\n" + content);
      return true;
    } catch (InputException e) {
      ILog.get().warn("Unsaved work cannot be kept against a crash", e);
      return false;
    }
  }

  /** Deletes this session's copy of a file, and waits until that is done. */
  public static void forget(Path file) {
    CompletableFuture.runAsync(() -> ownCopy(file).toFile().delete(), WRITER).join();
  }

  /** The copies whose session has ended, the newest first. */
  private static List<Path> orphans() {
    File[] all = folder().toFile().listFiles();
    List<Path> orphans = new ArrayList<>();
    for (File copy : all == null ? new File[0] : all) {
      Matcher name = COPY_NAME.matcher(copy.getName());
      if (name.matches()
          && copy.length() > 0
          && !SessionLock.isRunning(folder(), name.group("session"))) {
        orphans.add(copy.toPath());
      }
    }
    orphans.sort(Comparator.comparingLong(copy -> -copy.toFile().lastModified()));
    return orphans;
  }

  /** The files that have unsaved work from a crash. */
  static List<Path> interrupted() {
    SessionLock.deleteAbandoned(folder());
    return orphans().stream()
        .flatMap(copy -> new Diagnostics().attempt(() -> InputFiles.text(copy)).stream())
        .map(text -> new File(text.lines().findFirst().orElse("")))
        .filter(File::isFile)
        .map(File::toPath)
        .distinct()
        .toList();
  }

  /** The newest copy of a file's unsaved work that a crash has left. */
  public static Optional<Path> leftFor(Path file) {
    String prefix = key(file) + ".";
    return orphans().stream()
        .filter(copy -> String.valueOf(copy.getFileName()).startsWith(prefix))
        .findFirst();
  }

  /**
   * Passes the content of a copy to {@code step}, which restores it. The old copy is deleted only
   * once that has succeeded and this session has a copy of its own on disk.
   */
  public static void restore(Path file, Path copy, Consumer<String> step) {
    String text = InputFiles.text(copy);
    String content = text.substring(text.indexOf('\n') + 1);
    step.accept(content);
    if (CompletableFuture.supplyAsync(() -> write(file, content), WRITER).join()) {
      copy.toFile().delete();
    }
  }
}
