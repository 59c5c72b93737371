package org.ambit.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ambit.foundation.OutputFiles;
import org.ambit.importer.table.Mapping;
import picocli.CommandLine.Option;

/** The flags that override, load and save the mapping of columns. */
final class ColumnOptions {
  @Option(
      names = "--column",
      paramLabel = "TABLE.ROLE=COLUMN",
      description = "Give a column a role, as in stations.name=Facility; may be repeated.")
  private List<String> entries = new ArrayList<>();

  @Option(names = "--columns", paramLabel = "FILE", description = "Read such entries from a file.")
  private Path source;

  @Option(
      names = "--save-columns",
      paramLabel = "FILE",
      description = "Save the entries that were used.")
  private Path target;

  /**
   * The mapping, after refusing to save it over any of the command's other files. Those may be
   * null.
   */
  Mapping mapping(Path... others) {
    if (target != null) {
      OutputFiles.requireOwn(target, others);
    }
    Mapping mapping = source == null ? new Mapping() : new Mapping().addFrom(source);
    entries.forEach(mapping::add);
    return mapping;
  }

  void save(Mapping mapping) {
    if (target != null) {
      mapping.saveTo(target);
    }
  }

  /** A line for each table. */
  static void print(Mapping mapping, Terminal terminal) {
    Map<String, String> byTable =
        mapping.entries().stream()
            .collect(
                Collectors.groupingBy(
                    entry -> entry.substring(0, entry.indexOf('.')),
                    LinkedHashMap::new,
                    Collectors.mapping(
                        entry -> entry.substring(entry.indexOf('.') + 1),
                        Collectors.joining(", "))));
    if (!byTable.isEmpty()) {
      terminal.say("\nColumns; --column TABLE.ROLE=COLUMN changes one");
      byTable.forEach((table, roles) -> terminal.entry("  " + table, roles));
    }
  }
}
