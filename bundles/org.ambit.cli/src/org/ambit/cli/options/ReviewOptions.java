package org.ambit.cli.options;

import java.nio.file.Path;
import java.util.List;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;
import org.ambit.foundation.files.OutputFiles;
import org.ambit.results.PolicyResult;
import org.ambit.results.ResultsFile;
import org.ambit.results.review.ResultsSelection;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The results that a report or an export is of, and how to look at them. */
@NonNullByDefault({DefaultLocation.PARAMETER, DefaultLocation.RETURN_TYPE})
public final class ReviewOptions {
  @Parameters(
      arity = "1..*",
      paramLabel = "RESULTS",
      description = "A .results file, or several to compare their scenarios.")
  private List<Path> files;

  @Option(
      names = "--baseline",
      paramLabel = "POLICY",
      description = "What the others are compared with; the first by default.")
  private @Nullable String baseline;

  @Option(
      names = "--priority",
      paramLabel = "NAME",
      description = "Only the calls of this priority.")
  private @Nullable String priority;

  /**
   * Reads the results, and selects the baseline and the priority. It refuses an output that is one
   * of the results files.
   */
  public ResultsSelection review(Path output) {
    OutputFiles.requireApart(output, files);
    ResultsSelection selection =
        ResultsSelection.of(files.stream().map(ResultsFile::read).toList(), files);
    if (baseline instanceof String given) {
      List<String> names = selection.policies().stream().map(PolicyResult::policy).toList();
      String name = names.contains(given + "+home") ? given + "+home" : given;
      selection = selection.against(selection.policies().get(index("--baseline", name, names)));
    }
    return priority instanceof String name
        ? selection.only(index("--priority", name, selection.results().priorities()))
        : selection;
  }

  private static int index(String option, String name, List<String> names) {
    if (!names.contains(name)) {
      throw new InputException(
          option
              + ": the results have no "
              + Text.quote(name)
              + ". "
              + (names.isEmpty()
                  ? "Leave the option out."
                  : "Choose from " + String.join(", ", names) + "."));
    }
    return names.indexOf(name);
  }
}
