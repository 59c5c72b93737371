package org.ambit.foundation.files;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.ambit.foundation.Text;

/** Writes CSV in which users' text stays text when a spreadsheet opens it. */
public final class CsvOutput implements Flushable {
  private final CsvWriter writer;

  public CsvOutput(Writer out) {
    writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
  }

  /** Writes a UTF-8 file with the rows that the callback adds. */
  public static void write(Path file, Consumer<CsvOutput> rows) {
    OutputFiles.write(
        file,
        out -> {
          CsvOutput csv = new CsvOutput(new OutputStreamWriter(out, StandardCharsets.UTF_8));
          rows.accept(csv);
          csv.flush();
        });
  }

  /** Removes the apostrophe that {@link #guarded} puts before text that looks like a formula. */
  public static String unguarded(String cell) {
    return cell.startsWith("'") && isFormula(cell.substring(1)) ? cell.substring(1) : cell;
  }

  /** Writes a row. Text that a spreadsheet would take for a formula gets a leading apostrophe. */
  public void row(List<String> cells) {
    writer.writeRecord(cells.stream().map(CsvOutput::guarded).toList());
  }

  /** Puts an apostrophe before text that a spreadsheet would take for a formula, such as "=A1". */
  public static String guarded(String cell) {
    return isFormula(cell) ? "'" + cell : cell;
  }

  private static boolean isFormula(String cell) {
    return !cell.isEmpty()
        && "=+-@\t\r".indexOf(cell.charAt(0)) >= 0
        && Text.number(cell).isEmpty();
  }

  /** Minutes to six decimals, without trailing zeros. */
  public static String minutes(double minutes) {
    return BigDecimal.valueOf(Math.round(minutes * 1e6), 6).stripTrailingZeros().toPlainString();
  }

  @Override
  public void flush() throws IOException {
    writer.flush();
  }
}
