package org.ambit.cli;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.ambit.foundation.Findings;
import org.ambit.foundation.OutputFiles;
import org.ambit.importer.Boundary;
import org.ambit.importer.CoordinateSystem;
import org.ambit.importer.calls.CallLog;
import org.ambit.importer.table.Mapping;
import org.ambit.network.Location;
import org.ambit.runner.ImportSummary;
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
    Path rejected = CallLog.rejectedBeside(output);
    OutputFiles.requireOwn(output, file, boundary);
    boolean toDevice = Files.exists(output) && !Files.isRegularFile(output);
    if (!toDevice) {
      OutputFiles.requireOwn(rejected, file, boundary);
    }
    Mapping mapping = columns.mapping(file, boundary, output, rejected);
    Findings findings = new Findings();
    CoordinateSystem system = CoordinateSystem.ofFiles(crs);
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
      answer.add("rejected", JsonValues.of(log.rejected()));
      answer.add("columns", JsonValues.of(mapping.entries()));
      terminal().json(answer);
    } else {
      terminal().say("Wrote " + output + " and " + rejected + ".");
      terminal().print(ImportSummary.of(log));
      ColumnOptions.print(mapping, terminal());
    }
    return 0;
  }
}
