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

  /** For each named priority, the tests that a row must pass to have it. */
  private final List<List<Filter>> priorityRules = new ArrayList<>();

  /** The names that the user gave to priorities, the most urgent first. It may be empty. */
  final List<String> priorities = new ArrayList<>();

  private final Map<String, Optional<String>> priorityOfCell = new HashMap<>();

  private record Filter(
      int column, Predicate<String> passes, String reason, Map<String, Boolean> seen) {
    boolean accepts(Row row) {
      return seen.computeIfAbsent(row.text(column), passes::test);
    }
  }

  RowFilter(Table table, CallLog.Options options) {
    this.table = table;
    options.filters().forEach(text -> filters.add(filter(text)));
    priorityColumn =
        table.find("priority", "final priority", "call priority", "triage", "urgency", "acuity");
    NameIndex taken = new NameIndex();
    options.priorities().forEach(text -> addPriority(text, taken));
  }

  private Filter filter(String text) {
    String[] sides = sides(text, "Filter ", "COLUMN=VALUE|VALUE or COLUMN!=VALUE");
    boolean wanted = !sides[0].endsWith("!");
    String name = sides[0].replaceFirst("!$", "").strip();
    NameIndex values = values(sides[1]);
    return new Filter(
        table.named(name),
        cell -> values.contains(cell) == wanted,
        "filtered out by " + name,
        new HashMap<>());
  }

  private static NameIndex values(String text) {
    NameIndex values = new NameIndex();
    Stream.of(text.split("\\|", -1)).forEach(value -> values.add(value.strip(), 0));
    return values;
  }

  /**
   * Adds a priority such as {@code Red=3|E & Call Type=Medical}. The value {@code *} stands for
   * any.
   *
   * @param taken the values that earlier priorities have taken without a condition
   */
  private void addPriority(String text, NameIndex taken) {
    String[] clauses = text.split(" & (?=[^&]*=)");
    String[] sides = sides(clauses[0], "Priority ", "NAME=VALUE|VALUE");
    List<String> values = Stream.of(sides[1].split("\\|", -1)).map(String::strip).toList();
    if (priorities.contains(sides[0].strip()) || values.stream().anyMatch(taken::contains)) {
      throw new InputException(
          "Priority "
              + Text.quote(text)
              + ": its name or one of its values is given twice. Give each once.");
    }
    List<Filter> rule = new ArrayList<>(Stream.of(clauses).skip(1).map(this::filter).toList());
    if (!values.equals(List.of("*"))) {
      int column =
          priorityColumn.orElseThrow(() -> table.lacks("a column of priorities", "priority"));
      if (rule.isEmpty()) {
        values.forEach(value -> taken.add(value, 0));
      }
      NameIndex wanted = values(sides[1]);
      rule.add(
          new Filter(
              column, cell -> wanted.contains(CsvOutput.unguarded(cell)), "", new HashMap<>()));
    }
    priorityRules.add(rule);
    priorities.add(sides[0].strip());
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
      if (!filter.accepts(row)) {
        return Optional.of(filter.reason);
      }
    }
    return Optional.empty();
  }

  /**
   * The name of a row's priority. Of the priorities that the user named, the first that fits
   * counts, and the result is empty if none does.
   */
  Optional<String> priority(Row row) {
    for (int index = 0; index < priorities.size(); index++) {
      if (priorityRules.get(index).stream().allMatch(filter -> filter.accepts(row))) {
        return Optional.of(priorities.get(index));
      }
    }
    String cell =
        priorityColumn.isEmpty() || row.isMissing(priorityColumn.getAsInt())
            ? ""
            : CsvOutput.unguarded(row.text(priorityColumn.getAsInt()));
    return priorityOfCell.computeIfAbsent(
        cell, any -> priorities.isEmpty() ? Optional.of(cell) : Optional.empty());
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
