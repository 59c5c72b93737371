package org.ambit.ui.workbench;

import java.nio.file.Path;
import java.util.List;
import org.ambit.foundation.Findings;
import org.ambit.foundation.InputFiles;
import org.ambit.foundation.OutputFiles;
import org.ambit.foundation.UserFolders;

/**
 * The workbench's few settings, each a file of lines that all its windows share. Failing to keep
 * one is no error.
 */
final class UserLists {
  private UserLists() {}

  private static Path file(String name) {
    return UserFolders.data().resolve("workbench").resolve(name + ".txt");
  }

  static List<String> read(String name) {
    return new Findings()
        .attempt(() -> InputFiles.text(file(name)).lines().toList())
        .orElse(List.of());
  }

  static void write(String name, List<String> lines) {
    new Findings().check(() -> OutputFiles.writeText(file(name), String.join("\n", lines) + "\n"));
  }
}
