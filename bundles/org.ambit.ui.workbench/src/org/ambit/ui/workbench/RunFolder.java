package org.ambit.ui.workbench;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.ambit.foundation.files.UserFolders;
import org.ambit.results.Results;
import org.ambit.results.ResultsFile;

/**
 * Saves the results of the workbench's runs in the user's folder, so that no run needs a file name
 * first. Only about the last hundred are kept.
 */
public final class RunFolder {
  private static final int MOST_KEPT = 100;

  private RunFolder() {}

  /** Saves results under the next free number, as in "city run 7.results", and returns the file. */
  public static Path keep(Results results, String name) {
    Path folder = UserFolders.data().resolve("runs");
    File[] kept =
        requireNonNullElse(
            folder.toFile().listFiles((parent, each) -> each.matches(".* run \\d{1,9}\\.results")),
            new File[0]);
    int last =
        Stream.of(kept)
            .mapToInt(
                file -> Integer.parseInt(file.getName().replaceAll(".* run |\\.results$", "")))
            .max()
            .orElse(0);
    Path file = folder.resolve(name + " run " + (last + 1) + ".results");
    ResultsFile.write(results, file);
    Stream.of(kept)
        .sorted(Comparator.comparingLong(File::lastModified).reversed())
        .skip(MOST_KEPT)
        .forEach(File::delete);
    return file;
  }
}
