package org.ambit.ui.workbench;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.ambit.foundation.files.UserFolders;
import org.ambit.results.Results;
import org.ambit.results.ResultsFile;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Keeps the results of the workbench's runs in the user's folder, until they are saved elsewhere or
 * grow old.
 */
@NonNullByDefault
public final class RunFolder {
  private static final int MOST_KEPT = 100;

  private RunFolder() {}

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
