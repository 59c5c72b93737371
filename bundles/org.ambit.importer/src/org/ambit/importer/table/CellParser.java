package org.ambit.importer.table;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;
import org.ambit.foundation.WeeklyHours;
import org.ambit.foundation.distribution.Distribution;
import org.ambit.model.ScenarioParts;
import org.ambit.model.scenario.Named;

/** Reads cells that use Ambit's own notations, such as distributions and weekly hours. */
public final class CellParser {
  private CellParser() {}

  /** Whether the table has the column, and the row a value in it. */
  public static boolean isFilled(Row row, OptionalInt column) {
    return column.isPresent() && !row.isMissing(column.getAsInt());
  }

  /** A number of minutes, with either decimal mark, or a distribution. */
  public static String duration(Row row, int column) {
    if (row.isNumber(column)) {
      return Text.plain(row.amount(column));
    }
    try {
      Distribution.parse(row.text(column));
    } catch (InputException e) {
      throw row.refusal(column, e.getMessage());
    }
    return row.text(column);
  }

  /** Finds weekly hours in one column or in {@code days}, {@code start} and {@code end}. */
  public static Function<Row, Optional<String>> hours(Table table, String... names) {
    OptionalInt days = table.find("days");
    OptionalInt start = table.find("start", "shift start");
    OptionalInt end = table.find("end", "shift end");
    if (start.isPresent() != end.isPresent()) {
      throw table.lacks("both \"start\" and \"end\", or neither");
    }
    OptionalInt whole = start.isPresent() ? OptionalInt.empty() : table.find(names);
    return row -> {
      String text = isFilled(row, days) ? row.text(days.getAsInt()) + " " : "";
      if (isFilled(row, start) || isFilled(row, end)) {
        text += row.requireText(start.getAsInt()) + "-" + row.requireText(end.getAsInt());
      } else if (isFilled(row, whole)) {
        text += row.text(whole.getAsInt());
      }
      if (text.isEmpty()) {
        return Optional.empty();
      }
      try {
        WeeklyHours.parse(text);
      } catch (InputException e) {
        throw row.refusal(e.getMessage());
      }
      return Optional.of(text.strip());
    };
  }

  /**
   * Finds the part with this name, ignoring case. If there is none, it creates one and adds it to
   * the list.
   */
  public static <T extends Named> T named(List<T> parts, String name, Supplier<T> create) {
    return parts.stream()
        .filter(part -> name.equalsIgnoreCase(part.getName()))
        .findFirst()
        .orElseGet(() -> ScenarioParts.add(parts, create.get(), name));
  }
}
