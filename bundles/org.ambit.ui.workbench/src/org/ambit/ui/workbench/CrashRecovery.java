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
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Copies of unsaved work, kept so that it can be offered back after a crash. */
@NonNullByDefault
public final class CrashRecovery {
  /** The fingerprint of a file's path, and the session that keeps the copy. */
  private static final Pattern COPY_NAME = Pattern.compile("\\w+\\.(?<session>[0-9a-f-]+)");

  /** One at a time and in order, so that forgetting is never overtaken by keeping. */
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

  /** Keeps the content that a file would have if it were saved. Its path goes on the first line. */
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
   * Hands the work in a copy to a step that restores it. The copy is deleted only once that has
   * succeeded and this session has a copy of its own on disk.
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
