package org.ambit.acceptance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The Linux archive, unpacked as a user would. */
record Installation(Path folder) {
  static Installation unpackIn(Path folder) throws IOException {
    Files.createDirectories(folder);
    new Ambit(folder)
        .execute(
            List.of("tar", "--strip-components=1", "-xzf", ArchiveTest.archive("linux").toString()))
        .text();
    return new Installation(folder);
  }

  List<String> command(String... arguments) {
    return Stream.concat(Stream.of(folder.resolve("ambit").toString()), Stream.of(arguments))
        .toList();
  }

  /** Writes the example city below a folder, and gives its scenario file. */
  Path writeExample(Path parent) {
    Ambit.brief(parent).execute(command("demo")).text();
    return parent.resolve("ambit-demo/ambleford.ambit");
  }

  Path bundle(String name) {
    return Fixtures.files(folder.resolve("plugins"), Pattern.quote(name) + "_.*\\.jar").getFirst();
  }
}
