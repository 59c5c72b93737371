package org.ambit.acceptance;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** Watches the resident memory of this process's children, as Linux reports it. */
final class PeakMemory implements AutoCloseable {
  private final ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor();
  private final AtomicLong kilobytes = new AtomicLong();

  PeakMemory() {
    watcher.scheduleAtFixedRate(
        () -> ProcessHandle.current().children().forEach(this::look), 0, 50, TimeUnit.MILLISECONDS);
  }

  private void look(ProcessHandle child) {
    try (Stream<String> lines =
        Files.lines(Path.of("/proc", String.valueOf(child.pid()), "status"))) {
      lines
          .filter(line -> line.startsWith("VmHWM"))
          .forEach(
              line ->
                  kilobytes.accumulateAndGet(
                      Long.parseLong(line.replaceAll("\\D", "")), Math::max));
    } catch (IOException | UncheckedIOException e) {
      // It has just ended, or this is not Linux.
    }
  }

  /** The most megabytes since the last time; 0 on other systems. */
  double take() {
    return kilobytes.getAndSet(0) / 1024.0;
  }

  @Override
  public void close() {
    watcher.shutdown();
  }
}
