package org.ambit.ui.workbench;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ambit.foundation.Findings;
import org.ambit.foundation.Fingerprint;
import org.ambit.foundation.InputFiles;
import org.ambit.foundation.OutputFiles;
import org.ambit.foundation.UserFolders;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Copies of unsaved work, kept so that it can be offered back after a crash. */
@NonNullByDefault
public final class Recovery {
  private static final long OWN = ProcessHandle.current().pid();

  /** One at a time and in order, so that forgetting is never overtaken by keeping. */
  private static final ExecutorService WRITER =
      Executors.newSingleThreadExecutor(
          Thread.ofPlatform().daemon().name("Ambit recovery").factory());

  private Recovery() {}

  private static Path folder() {
    return UserFolders.data().resolve("recovery");
  }

  private static String key(Path file) {
    return new Fingerprint().add(file.toString()).finish();
  }

  /** Keeps the content that a file would have if it were saved. Its path goes on the first line. */
  public static void keep(Path file, String content) {
    WRITER.execute(
        () ->
            new Findings()
                .check(
                    () ->
                        OutputFiles.writeText(
                            folder().resolve(key(file) + "." + OWN), file + "\n" + content)));
  }

  public static void forget(Path file) {
    CompletableFuture.runAsync(
            () -> folder().resolve(key(file) + "." + OWN).toFile().delete(), WRITER)
        .join();
  }

  /** The copies whose process has ended. */
  private static Stream<Path> orphans() {
    File[] all =
        folder()
            .toFile()
            .listFiles(
                (parent, name) ->
                    name.matches("\\w+\\.\\d{1,18}")
                        && ProcessHandle.of(Long.parseLong(name.replaceFirst(".*\\.", "")))
                            .isEmpty());
    return Stream.of(all == null ? new File[0] : all)
        .filter(file -> file.length() > 0)
        .map(File::toPath);
  }

  /** The files that have unsaved work from a crash. */
  static List<Path> interrupted() {
    return orphans()
        .map(copy -> Path.of(InputFiles.text(copy).lines().findFirst().orElse("")))
        .filter(Files::isRegularFile)
        .distinct()
        .toList();
  }

  /** Hands a file's unsaved work to a step that asks the user, and then deletes it. */
  public static void offer(Path file, Consumer<String> step) {
    for (Path copy :
        orphans()
            .filter(each -> String.valueOf(each.getFileName()).startsWith(key(file)))
            .toList()) {
      String text = InputFiles.text(copy);
      step.accept(text.substring(text.indexOf('\n') + 1));
      copy.toFile().delete();
    }
  }
}
