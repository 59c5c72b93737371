package org.ambit.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ambit.cli.output.Terminal;
import org.ambit.foundation.files.OutputFiles;
import org.ambit.importer.table.ColumnMapping;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Option;

/** The flags that override, load and save the mapping of columns. */
public final class ColumnOptions {
  @Option(
      names = "--column",
      paramLabel = "TABLE.ROLE=COLUMN",
      description = "Give a column a role, as in stations.name=Facility; may be repeated.")
  private List<String> entries = new ArrayList<>();

  @Option(names = "--columns", paramLabel = "FILE", description = "Read such entries from a file.")
  private @Nullable Path source;

  @Option(
      names = "--save-columns",
      paramLabel = "FILE",
      description = "Save the entries that were used.")
  private @Nullable Path target;

  /**
   * Builds the mapping from the options. It first refuses a {@code --save-columns} file that is one
   * of the command's other files, of which any may be null.
   */
  public ColumnMapping mapping(@Nullable Path... others) {
    if (target != null) {
      OutputFiles.requireOwn(target, others);
    }
    ColumnMapping mapping =
        source == null ? new ColumnMapping() : new ColumnMapping().addFrom(source);
    entries.forEach(mapping::add);
    return mapping;
  }

  public void save(ColumnMapping mapping) {
    if (target != null) {
      mapping.saveTo(target);
    }
  }

  /** Prints the columns that were used, with one entry for each table. */
  public static void print(ColumnMapping mapping, Terminal terminal) {
    Map<String, String> byTable = new LinkedHashMap<>();
    for (String entry : mapping.entries()) {
      int dot = entry.indexOf('.');
      byTable.merge(entry.substring(0, dot), entry.substring(dot + 1), (a, b) -> a + ", " + b);
    }
    if (!byTable.isEmpty()) {
      terminal.say("\nColumns; --column TABLE.ROLE=COLUMN changes one");
      byTable.forEach((table, roles) -> terminal.entry("  " + table, roles));
    }
  }
}
