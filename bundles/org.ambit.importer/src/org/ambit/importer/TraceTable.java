package org.ambit.importer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.ambit.foundation.Findings;
import org.ambit.foundation.Text;
import org.ambit.importer.table.Table;
import org.ambit.model.Scenarios;
import org.ambit.model.scenario.Priority;
import org.ambit.model.scenario.Scenario;

/** Reads recorded calls for replay. */
public final class TraceTable {
  /** One row. Its priority is -1 if the table has none. */
  public record Entry(
      double minute,
      int place,
      double sceneMinutes,
      boolean transport,
      double handoverMinutes,
      int priority) {}

  private TraceTable() {}

  /** The calls in order of receipt; those of the same minute stay in the file's order. */
  public static List<Entry> read(
      Path file, Gazetteer gazetteer, Scenario scenario, Findings findings) {
    Table table = Table.open(file, findings);
    int minute = table.require("minute");
    SpotColumns spots = gazetteer.columnsOf(table);
    int scene = table.require("scene_minutes");
    int transport = table.require("transport");
    int handover = table.require("handover_minutes");
    List<Priority> priorities = scenario.getPriorities();
    OptionalInt priority = priorities.size() > 1 ? table.find("priority") : OptionalInt.empty();
    Names names = new Names();
    IntStream.range(0, priorities.size())
        .forEach(i -> names.add(Scenarios.label(priorities.get(i)), i));
    List<Entry> calls = new ArrayList<>();
    table.forEach(
        row -> {
          boolean transported = row.flag(transport);
          if (priority.isPresent() && !names.contains(row.requireText(priority.getAsInt()))) {
            throw row.wrong(
                priority.getAsInt(),
                "the name of a priority, such as "
                    + Text.quote(Scenarios.label(priorities.getFirst())));
          }
          if (transported && scenario.getHospitals().isEmpty()) {
            throw row.refusal(
                "the patient is transported, but the scenario has no hospital. Add one.");
          }
          calls.add(
              new Entry(
                  row.amount(minute),
                  gazetteer.callPlace(spots.read(row, "the call")),
                  row.amount(scene),
                  transported,
                  transported ? row.amount(handover) : 0,
                  priority.isPresent()
                      ? names.matches(row.text(priority.getAsInt())).getFirst()
                      : -1));
        });
    calls.sort(Comparator.comparingDouble(Entry::minute));
    return calls;
  }
}
