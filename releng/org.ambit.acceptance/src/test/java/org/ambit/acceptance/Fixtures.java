package org.ambit.acceptance;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** Sets up files and processes for tests. */
final class Fixtures {
  private Fixtures() {}

  static Path copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        Path target = to.resolve(from.relativize(file));
        if (!Files.isDirectory(target)) {
          Files.copy(file, target, StandardCopyOption.COPY_ATTRIBUTES);
        }
      }
    }
    return to;
  }

  /** The files below a folder whose names match. */
  static List<Path> files(Path folder, String pattern) {
    return Stream.ofNullable(folder.toFile().listFiles())
        .flatMap(Stream::of)
        .map(File::toPath)
        .flatMap(
            file ->
                Files.isDirectory(file)
                    ? files(file, pattern).stream()
                    : Stream.of(file)
                        .filter(each -> each.getFileName().toString().matches(pattern)))
        .sorted()
        .toList();
  }

  /** Runs a plug-in's own build script, and gives its jar. */
  static Path buildPlugin(Ambit ambit, Path source, Object apiJar) {
    ambit.execute(List.of(source.resolve("build").toString(), apiJar.toString())).text();
    return source.resolve("target/plugin.jar");
  }

  /** Starts a process whose output goes to a log in the folder. */
  static Process start(Ambit ambit, List<String> command) throws IOException {
    return ambit
        .builder(command)
        .redirectErrorStream(true)
        .redirectOutput(log(ambit).toFile())
        .start();
  }

  static Path log(Ambit ambit) {
    return ambit.folder().resolve("process.log");
  }

  /** Waits for something that must happen while a process lives. */
  static void await(Ambit ambit, Process process, Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      assertTrue(process.isAlive(), "It ended first: " + Files.readString(log(ambit)));
      Thread.sleep(20);
    }
  }

  static void kill(Process process) throws InterruptedException {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().waitFor();
  }
}
