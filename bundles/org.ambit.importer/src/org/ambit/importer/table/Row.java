package org.ambit.importer.table;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.ambit.foundation.InputException;
import org.ambit.foundation.InputPosition;
import org.ambit.foundation.Text;
import org.locationtech.jts.geom.Geometry;

/** One row of a table. A cell that cannot be read is refused with the file, row and column. */
public final class Row {
  private static final Set<String> TRUE = Set.of("true", "yes", "y", "t", "1", "1.0");
  private static final Set<String> FALSE = Set.of("false", "no", "n", "f", "0", "0.0");
  private static final Set<String> NOTHING =
      Set.of("", "na", "n/a", "#n/a", "nan", "null", "none", "-");

  private final Table table;
  private final RawRow raw;

  Row(Table table, RawRow raw) {
    this.table = table;
    this.raw = raw;
  }

  /** Such as "stations.csv, row 7", counting as a spreadsheet does. */
  public String where() {
    return position().describe();
  }

  public InputPosition position() {
    return table.position(raw.number());
  }

  /** The position of one cell. Its field is empty if the column has no name. */
  public InputPosition position(int column) {
    return position().inField(heading(column));
  }

  public long number() {
    return raw.number();
  }

  public List<String> cells() {
    return raw.cells();
  }

  /** The shape of a layer's feature. */
  public Geometry shape() {
    if (raw.shape() instanceof Geometry shape) {
      return shape;
    }
    throw new IllegalStateException("Only a layer has shapes");
  }

  public InputException refusal(String cause) {
    return new InputException(position(), cause);
  }

  /** Refuses one cell. The cause should name its column, since the position's text does not. */
  public InputException refusal(int column, String cause) {
    return new InputException(position(column), cause);
  }

  public String text(int column) {
    return column < raw.cells().size() ? raw.cells().get(column) : "";
  }

  public String requireText(int column) {
    if (text(column).isEmpty()) {
      throw refusal(column, name(column) + " is empty. Fill it in, or remove the row.");
    }
    return text(column);
  }

  /** Whether the cell is empty or holds one of the usual signs for a missing number. */
  public boolean isMissing(int column) {
    return text(column).length() <= 4 && NOTHING.contains(Text.lower(text(column)));
  }

  public boolean isNumber(int column) {
    return NumberParser.isNumber(text(column));
  }

  public double number(int column) {
    return number(requireText(column), column);
  }

  private double number(String text, int column) {
    OptionalDouble number;
    try {
      number = table.numbers.parse(text, column);
    } catch (InputException e) {
      throw refusal(column, "in " + name(column) + ", " + e.getMessage());
    }
    return number.orElseThrow(() -> wrong(column, "a number"));
  }

  /** A number that is not negative, such as a duration. */
  public double amount(int column) {
    return notNegative(number(column), column);
  }

  /** An amount that may also be written as a percentage. */
  public double share(int column) {
    String text = requireText(column);
    return text.endsWith("%")
        ? notNegative(number(text.substring(0, text.length() - 1).strip(), column) / 100, column)
        : amount(column);
  }

  private double notNegative(double number, int column) {
    if (number < 0 || number > 1e12) {
      throw wrong(column, number < 0 ? "a number of 0 or more" : "a number up to 1e12");
    }
    return Math.abs(number);
  }

  public int count(int column) {
    double number = amount(column);
    if (number != (int) number) {
      throw wrong(column, "a whole number");
    }
    return (int) number;
  }

  public boolean isFlag(int column) {
    return TRUE.contains(Text.lower(text(column))) || FALSE.contains(Text.lower(text(column)));
  }

  public boolean flag(int column) {
    String text = Text.lower(requireText(column));
    if (!isFlag(column)) {
      throw wrong(column, "true or false");
    }
    return TRUE.contains(text);
  }

  /** Refuses a cell by quoting it and saying what to write instead, such as "a whole number". */
  public InputException wrong(int column, String wanted) {
    return refusal(
        column, name(column) + " holds " + Text.quote(text(column)) + ". Write " + wanted + ".");
  }

  private String name(int column) {
    return "column "
        + (heading(column).isEmpty() ? String.valueOf(column + 1) : Text.quote(heading(column)));
  }

  private String heading(int column) {
    return column < table.header().size() ? table.header().get(column) : "";
  }
}
