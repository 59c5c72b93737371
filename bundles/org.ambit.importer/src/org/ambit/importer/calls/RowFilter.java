package org.ambit.importer.calls;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;
import org.ambit.foundation.files.CsvOutput;
import org.ambit.importer.table.NameIndex;
import org.ambit.importer.table.Row;
import org.ambit.importer.table.Table;

/**
 * Applies the user's filters and names of priorities to the rows of a log. Values are matched
 * loosely, as {@link NameIndex} describes.
 */
final class RowFilter {
  private final Table table;
  private final List<Filter> filters = new ArrayList<>();
  private final OptionalInt priorityColumn;
  private final NameIndex priorityValues = new NameIndex();

  /** The names that the user gave to priorities, the most urgent first. It may be empty. */
  final List<String> priorities = new ArrayList<>();

  private final Map<String, Optional<String>> priorityOfCell = new HashMap<>();

  private record Filter(
      int column, Predicate<String> passes, String reason, Map<String, Boolean> seen) {}

  RowFilter(Table table, CallLog.Options options) {
    this.table = table;
    for (String text : options.filters()) {
      String[] sides = sides(text, "Filter ", "COLUMN=VALUE|VALUE or COLUMN!=VALUE");
      boolean wanted = !sides[0].endsWith("!");
      int column = table.named(sides[0].replaceFirst("!$", "").strip());
      NameIndex values = new NameIndex();
      Stream.of(sides[1].split("\\|", -1)).forEach(value -> values.add(value.strip(), 0));
      filters.add(
          new Filter(
              column,
              cell -> values.contains(cell) == wanted,
              "filtered out by " + sides[0].replaceFirst("!$", "").strip(),
              new HashMap<>()));
    }
    priorityColumn =
        table.find("priority", "final priority", "call priority", "triage", "urgency", "acuity");
    for (String text : options.priorities()) {
      String[] sides = sides(text, "Priority ", "NAME=VALUE|VALUE");
      if (priorityColumn.isEmpty()) {
        throw table.lacks("a column of priorities", "priority");
      }
      for (String value : sides[1].split("\\|", -1)) {
        if (priorityValues.contains(value.strip()) || priorities.contains(sides[0].strip())) {
          throw new InputException(
              "Priority "
                  + Text.quote(text)
                  + ": its name or one of its values is given twice. Give each once.");
        }
        priorityValues.add(value.strip(), priorities.size());
      }
      priorities.add(sides[0].strip());
    }
  }

  private static String[] sides(String text, String kind, String form) {
    String[] sides = text.split("=", 2);
    if (sides.length < 2 || sides[0].isBlank()) {
      throw new InputException(kind + Text.quote(text) + ": write " + form + ".");
    }
    return sides;
  }

  /** Why a row is filtered out, if it is. */
  Optional<String> objection(Row row) {
    for (Filter filter : filters) {
      if (!filter.seen.computeIfAbsent(row.text(filter.column), filter.passes::test)) {
        return Optional.of(filter.reason);
      }
    }
    return Optional.empty();
  }

  /**
   * The name of a row's priority. The result is empty if the user named priorities and the row's
   * value belongs to none of them.
   */
  Optional<String> priority(Row row) {
    String cell =
        priorityColumn.isEmpty() || row.isMissing(priorityColumn.getAsInt())
            ? ""
            : CsvOutput.unguarded(row.text(priorityColumn.getAsInt()));
    return priorityOfCell.computeIfAbsent(
        cell,
        any ->
            priorities.isEmpty()
                ? Optional.of(cell)
                : priorityValues.matches(cell).stream().findFirst().map(priorities::get));
  }

  /** For each filter that let nothing through, some values that its column has. */
  String hints() {
    StringBuilder hints = new StringBuilder();
    for (Filter filter : filters) {
      if (!filter.seen.isEmpty() && !filter.seen.containsValue(true)) {
        String values =
            filter.seen.keySet().stream()
                .sorted()
                .limit(12)
                .map(Text::quote)
                .collect(Collectors.joining(", "));
        hints.append(
            " " + Text.quote(table.header().get(filter.column)) + " holds " + values + ".");
      }
    }
    return hints.toString();
  }
}
