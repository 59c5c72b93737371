package org.ambit.runner.resume;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ambit.foundation.Progress;
import org.ambit.foundation.files.UserFolders;

/**
 * Saves replications in a folder as they finish, so that a run that was killed can be resumed.
 *
 * <p>A file's name starts with the {@linkplain ReplicationBatch#key key} of its batch, so
 * replications are never reused after the scenario, the seed or a policy has changed. Each
 * replication is appended as one line with a checksum. A line that a crash cut short fails its
 * checksum, and that replication is simply simulated again.
 *
 * <p>Saving is only a convenience, so a folder that cannot be read or written never stops a run.
 */
public final class ResumeFolder implements ReplicationStore {
  private static final Duration LONGEST_KEPT = Duration.ofDays(30);

  private final Path folder;
  private final boolean resume;

  /**
   * The end of this run's file names. Each run writes its own files, so several can be under way at
   * once.
   */
  private final String own = "." + ProcessHandle.current().pid() + "-" + System.nanoTime();

  private final Set<Path> used = new HashSet<>();
  private final Set<List<Object>> resumed = new HashSet<>();
  private boolean unwritable;

  /**
   * Uses a folder, which is created when it is first needed.
   *
   * @param resume whether to reuse what other runs have saved, and not only this object's own files
   */
  public ResumeFolder(Path folder, boolean resume) {
    this.folder = folder;
    this.resume = resume;
  }

  public static ResumeFolder ofUser(boolean resume) {
    return new ResumeFolder(UserFolders.cache().resolve("unfinished"), resume);
  }

  private Stream<File> files() {
    return Stream.of(requireNonNullElse(folder.toFile().listFiles(), new File[0]));
  }

  @Override
  public void recall(
      ReplicationBatch batch, Consumer<ReplicationStore.Entry> found, Progress progress) {
    for (File file : files().filter(each -> mayRecall(each, batch)).toList()) {
      used.add(file.toPath());
      try (Stream<String> lines = Files.lines(file.toPath(), StandardCharsets.ISO_8859_1)) {
        lines
            .flatMap(line -> ReplicationStore.Entry.parse(line).stream())
            .filter(entry -> entry.index() < batch.replications())
            .forEach(
                entry -> {
                  progress.step("Resuming", 0);
                  found.accept(entry);
                  resumed.add(List.of(batch.key(), entry.index()));
                });
      } catch (IOException | UncheckedIOException unreadable) {
        // Its replications are simulated again.
      }
    }
  }

  private boolean mayRecall(File file, ReplicationBatch batch) {
    return (resume || file.getName().endsWith(own)) && file.getName().startsWith(batch.key());
  }

  @Override
  public void keep(ReplicationBatch batch, List<ReplicationStore.Entry> finished) {
    Path file = folder.resolve(batch.key() + own);
    used.add(file);
    try {
      Files.createDirectories(folder);
      Files.write(
          file,
          finished.stream().map(ReplicationStore.Entry::toLine).toList(),
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    } catch (IOException e) {
      unwritable = true;
    }
  }

  /** How many replications did not have to be simulated again. */
  public int resumed() {
    return resumed.size();
  }

  /** Whether some replications could not be saved. That does not affect the results. */
  public boolean hasFailed() {
    return unwritable;
  }

  /**
   * Deletes the files that this run read or wrote, and any that are over 30 days old. Call this
   * once the results are safe.
   */
  public void discard() {
    files()
        .filter(
            file ->
                used.contains(file.toPath())
                    || System.currentTimeMillis() - file.lastModified() > LONGEST_KEPT.toMillis())
        .forEach(File::delete);
  }
}
