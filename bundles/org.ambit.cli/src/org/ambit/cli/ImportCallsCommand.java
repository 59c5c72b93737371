package org.ambit.cli;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.ambit.foundation.Findings;
import org.ambit.foundation.Text;
import org.ambit.importer.Boundary;
import org.ambit.importer.CoordinateSystem;
import org.ambit.importer.calls.CallLog;
import org.ambit.importer.calls.Interval;
import org.ambit.importer.table.Mapping;
import org.ambit.network.Location;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ambit import calls}. */
@Command(
    name = "calls",
    sortOptions = false,
    sortSynopsis = false,
    description =
        "Make a clean table of calls from a dispatch system's log, and list the rows that were rejected.")
final class ImportCallsCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description = "A table or a layer with a row for each call, or for each unit sent.")
  private Path file;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "The CSV file to write. Rejected rows go beside it, to NAME-rejected.csv.")
  private Path output;

  @Mixin private LogOptions logOptions;

  @Option(
      names = "--crs",
      paramLabel = "CODE",
      description = "The system of x and y columns, such as EPSG:28992, or \"metres\".")
  private String crs;

  @Option(
      names = "--boundary",
      paramLabel = "FILE",
      description = "Polygons; calls outside them are rejected.")
  private Path boundary;

  @Mixin private ColumnOptions columns;
  @Mixin private JsonOption json;

  @Override
  public Integer call() {
    Path rejected =
        output.resolveSibling(
            String.valueOf(output.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "")
                + "-rejected.csv");
    requireOwnFile(output, file, boundary);
    boolean toDevice = Files.exists(output) && !Files.isRegularFile(output);
    if (!toDevice) {
      requireOwnFile(rejected, file, boundary);
    }
    Mapping mapping = columns.mapping(file, boundary, output, rejected);
    Findings findings = new Findings();
    CoordinateSystem system =
        CoordinateSystem.of(crs, crs == null || !crs.matches("(?i)met(re|er)s"));
    Predicate<Location> inside =
        boundary == null
            ? any -> true
            : Boundary.read(mapping.open("boundary", boundary, findings), system, findings)::covers;
    CallLog log =
        CallLog.read(
            mapping.open("calls", file, findings),
            system,
            logOptions.options(),
            inside,
            findings,
            terminal());
    mapping.reportUnknown(findings);
    findings.requireNoErrors();
    log.write(output);
    if (!toDevice) {
      log.writeRejected(rejected);
    }
    columns.save(mapping);
    terminal().warn(findings.warnings());
    if (json.wanted) {
      JsonObject answer = new JsonObject();
      answer.addProperty("rows", log.reasons().size());
      answer.addProperty("calls", log.calls().size());
      answer.addProperty("furtherUnits", log.furtherUnits());
      answer.add("rejected", JsonOption.tree(log.rejected()));
      answer.add("columns", JsonOption.tree(mapping.entries()));
      terminal().json(answer);
    } else {
      print(log, rejected, mapping);
    }
    return 0;
  }

  private void print(CallLog log, Path rejected, Mapping mapping) {
    terminal().say("Wrote " + output + " and " + rejected + ".\n");
    List<List<String>> rows = new ArrayList<>();
    BiConsumer<String, Long> add =
        (label, count) -> rows.add(List.of(label, Text.format("%,10d", count)));
    add.accept("Rows", (long) log.reasons().size());
    add.accept("  calls", (long) log.calls().size());
    add.accept("  further units of those calls", (long) log.furtherUnits());
    log.rejected().forEach((reason, count) -> add.accept("  rejected: " + reason, (long) count));
    for (Interval interval : Interval.values()) {
      add.accept(
          "Calls with a " + Text.lower(interval.name()) + " time",
          log.calls().stream().filter(call -> !Double.isNaN(call.minutes(interval))).count());
    }
    terminal().table(rows);
    if (log.furtherUnits() > 0) {
      terminal()
          .explain(
              "\nRows with the same number are one call. The first unit on scene gives its response, and the one that transports gives the rest. To count only ambulances, filter with --where.");
    }
    ColumnOptions.print(mapping, terminal());
  }
}
