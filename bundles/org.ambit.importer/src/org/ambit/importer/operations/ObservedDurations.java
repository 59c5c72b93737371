package org.ambit.importer.operations;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;
import org.ambit.importer.table.Table;
import org.ambit.model.ScenarioFile;

/** Makes an empirical distribution from a column of observed minutes. */
public final class ObservedDurations {
  private static final int MOST_VALUES = 200;
  private static final Pattern FROM_FILE =
      Pattern.compile(
          "(?i)(.*=)\\s*empirical\\(\\s*([^,]*[^,\\d\\s.+eE-][^,]*?)\\s*(?:,\\s*(.*?)\\s*)?\\)\\s*");

  private ObservedDurations() {}

  /**
   * In a setting, puts the values in place of {@code empirical(FILE)} or {@code
   * empirical(FILE,COLUMN)}.
   */
  public static String resolve(String assignment, Diagnostics diagnostics) {
    Matcher found = FROM_FILE.matcher(assignment);
    if (!found.matches()) {
      return assignment;
    }
    Table table = Table.open(ScenarioFile.resolve(Path.of("here"), found.group(2)), diagnostics);
    int column =
        found.group(3) != null
            ? table.require(found.group(3))
            : table.header().size() == 1 ? 0 : table.require("minutes");
    table.requireHeader(column, cell -> Text.number(cell).isPresent());
    DoubleStream.Builder observed = DoubleStream.builder();
    AtomicInteger empty = new AtomicInteger();
    boolean clean =
        table.forEach(
            row -> {
              if (row.isMissing(column)) {
                empty.incrementAndGet();
              } else {
                observed.add(row.amount(column));
              }
            });
    double[] sorted = observed.build().sorted().toArray();
    if (!clean || sorted.length == 0) {
      throw new InputException(
          table.file(), "no distribution can be made from this column. Give it minutes only.");
    }
    if (empty.get() > 0) {
      diagnostics.warning(
          table.file(),
          Text.count(empty.get(), "row") + " without a value left out of the distribution.");
    }
    return found.group(1) + empirical(sorted);
  }

  /** Writes sorted minutes as {@code empirical(...)}, the form that a setting takes. */
  public static String empirical(double[] sorted) {
    return Arrays.stream(condensed(sorted))
        .mapToObj(value -> Text.plain(Math.rint(value * 1e4) / 1e4))
        .collect(Collectors.joining(",", "empirical(", ")"));
  }

  /**
   * Reduces a long list to the means of 200 slices of equal size, which keeps the overall mean. A
   * value on the border of two slices is shared between them.
   */
  private static double[] condensed(double[] sorted) {
    if (sorted.length <= MOST_VALUES) {
      return sorted;
    }
    double[] means = new double[MOST_VALUES];
    for (int i = 0; i < sorted.length; i++) {
      long from = (long) i * MOST_VALUES;
      int slice = (int) (from / sorted.length);
      long inSlice = Math.min(MOST_VALUES, (slice + 1L) * sorted.length - from);
      means[slice] += sorted[i] * inSlice / sorted.length;
      if (inSlice < MOST_VALUES) {
        means[slice + 1] += sorted[i] * (MOST_VALUES - inSlice) / sorted.length;
      }
    }
    return means;
  }
}
