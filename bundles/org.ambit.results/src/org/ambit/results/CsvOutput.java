package org.ambit.results;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Flushable;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import org.ambit.foundation.Text;

/** Writes CSV in which users' text stays text when a spreadsheet opens it. */
public final class CsvOutput implements Flushable {
  private final CsvWriter writer;

  public CsvOutput(Writer out) {
    writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
  }

  /** Writes a row. Text that a spreadsheet would take for a formula gets a leading apostrophe. */
  public void row(List<String> cells) {
    writer.writeRecord(cells.stream().map(cell -> isFormula(cell) ? "'" + cell : cell).toList());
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
