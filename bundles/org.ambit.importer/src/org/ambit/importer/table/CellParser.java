package org.ambit.importer.table;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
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

  /** A yes or a no, or the usual answer if the cell is empty or the table lacks the column. */
  public static boolean flag(Row row, OptionalInt column, boolean usual) {
    return isFilled(row, column) ? row.flag(column.getAsInt()) : usual;
  }

  /** A number from 0 to 1, or a percentage with its sign. */
  public static double probability(Row row, int column) {
    double chance = row.share(column);
    if (chance > 1) {
      throw row.wrong(column, "a probability from 0 to 1, or a percentage with its % sign");
    }
    return chance;
  }

  /** A factor on a speed. */
  public static double factor(Row row, int column) {
    double factor = row.share(column);
    if (factor < 0.1 || factor > 10) {
      throw row.wrong(column, "a factor from 0.1 to 10, such as 0.9 for 10% slower");
    }
    return factor;
  }

  /** The names in a cell such as "ALS; BLS". There are none if it is empty or says "any". */
  public static List<String> names(Row row, int column) {
    return Stream.of(row.text(column).split("[;,|/]"))
        .map(String::strip)
        .filter(name -> !name.matches("(?i)|any|all"))
        .toList();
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
