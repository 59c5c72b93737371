package org.ambit.foundation;

import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Where in the user's input something is, as exactly as that is known. For example, a cell is given
 * by its file, its row and the name of its column.
 *
 * @param file null for what the user typed
 * @param unit what the number counts
 * @param number from 1, as a spreadsheet or an editor counts; 0 for the file as a whole
 * @param part the part of a scenario, such as {@code stations/station2} or {@code rules}; empty for
 *     none
 * @param field the name of a table's column or of a part's attribute; empty for none
 */
public record InputPosition(
    @Nullable Path file, Unit unit, long number, String part, String field) {
  /** For input that is in no file, such as an option of a command. */
  public static final InputPosition NOWHERE = new InputPosition(null, Unit.ROW, 0, "", "");

  /** What a file consists of: a table of rows, a GIS layer of features, and other text of lines. */
  public enum Unit {
    ROW,
    FEATURE,
    LINE
  }

  public static InputPosition of(Path file) {
    return of(file, Unit.ROW, 0);
  }

  public static InputPosition of(Path file, Unit unit, long number) {
    return new InputPosition(file, unit, number, "", "");
  }

  public InputPosition inPart(String key) {
    return new InputPosition(file, unit, number, key, field);
  }

  public InputPosition inField(String name) {
    return new InputPosition(file, unit, number, part, name);
  }

  /** Such as "stations.csv, row 7". It is empty if there is no file. */
  public String describe() {
    String name = Objects.toString(file, "");
    return number == 0 ? name : name + ", " + Text.lower(unit.name()) + " " + number;
  }
}
