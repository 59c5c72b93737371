package org.ambit.results.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;
import org.ambit.foundation.files.CsvOutput;
import org.ambit.foundation.files.OutputFiles;
import org.ambit.results.review.ResultsSelection;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** The formats in which the figures of results can be exported to other programs. */
public enum ExportFormat {
  CSV,
  XLSX,
  GEOJSON;

  private static final int MOST_SHEET_ROWS = 1_048_575;

  public String suffix() {
    return "." + Text.lower(name());
  }

  /** The format that a file's suffix asks for. */
  public static ExportFormat of(Path file) {
    return Stream.of(values())
        .filter(format -> Text.lower(file.toString()).endsWith(format.suffix()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    file,
                    "the name does not say which format to write. End it with .csv, .xlsx or .geojson."));
  }

  public void write(ResultsSelection selection, Path file) {
    switch (this) {
      case CSV ->
          CsvOutput.write(
              file,
              csv -> {
                csv.row(FigureTables.HEADER);
                FigureTables.of(selection)
                    .forEach(row -> csv.row(row.stream().map(ExportFormat::text).toList()));
              });
      case XLSX -> OutputFiles.write(file, out -> writeWorkbook(selection, out, file));
      case GEOJSON -> OutputFiles.writeText(file, AreaLayer.of(selection, file));
    }
  }

  private static String text(Object cell) {
    return cell instanceof Double number
        ? Double.isFinite(number) ? Text.plain(number) : ""
        : cell.toString();
  }

  /**
   * Writes a sheet for each table. Text goes into cells of the string type, so that a name such as
   * "=A1" is never evaluated as a formula.
   */
  private static void writeWorkbook(ResultsSelection selection, OutputStream out, Path file)
      throws IOException {
    Map<Object, List<List<Object>>> tables =
        FigureTables.of(selection).stream()
            .collect(
                Collectors.groupingBy(List::getFirst, LinkedHashMap::new, Collectors.toList()));
    if (tables.values().stream().anyMatch(rows -> rows.size() > MOST_SHEET_ROWS)) {
      throw new InputException(
          file, "the results have more rows than a sheet holds. Export them as .csv.");
    }
    try (Workbook workbook = new Workbook(out, "Ambit", "1.0")) {
      tables.forEach((name, rows) -> fill(workbook.newWorksheet(name.toString()), rows));
    }
  }

  private static void fill(Worksheet sheet, List<List<Object>> rows) {
    for (int column = 1; column < FigureTables.HEADER.size(); column++) {
      sheet.value(0, column - 1, FigureTables.HEADER.get(column));
      sheet.style(0, column - 1).bold().set();
      for (int row = 0; row < rows.size(); row++) {
        Object cell = rows.get(row).get(column);
        if (cell instanceof Double number && Double.isFinite(number)) {
          sheet.value(row + 1, column - 1, number);
        } else if (!text(cell).isEmpty()) {
          sheet.value(row + 1, column - 1, text(cell));
        }
      }
    }
    sheet.freezePane(0, 1);
  }
}
