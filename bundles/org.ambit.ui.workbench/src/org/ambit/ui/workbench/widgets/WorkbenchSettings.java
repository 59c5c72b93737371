package org.ambit.ui.workbench.widgets;

import java.nio.file.Path;
import java.util.List;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.files.InputFiles;
import org.ambit.foundation.files.OutputFiles;
import org.ambit.foundation.files.UserFolders;

/**
 * Stores the workbench's few settings, each as a text file that all running Ambits share. A setting
 * that cannot be read is empty, and a failure to write one is ignored.
 */
public final class WorkbenchSettings {
  private WorkbenchSettings() {}

  private static Path file(String name) {
    return UserFolders.data().resolve("workbench").resolve(name + ".txt");
  }

  public static List<String> read(String name) {
    return new Diagnostics()
        .attempt(() -> InputFiles.text(file(name)).lines().toList())
        .orElse(List.of());
  }

  public static void write(String name, List<String> lines) {
    new Diagnostics()
        .check(() -> OutputFiles.writeText(file(name), String.join("\n", lines) + "\n"));
  }
}
