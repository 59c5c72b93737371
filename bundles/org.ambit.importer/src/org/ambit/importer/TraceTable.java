package org.ambit.importer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ambit.foundation.Findings;
import org.ambit.importer.table.Table;

/** Reads recorded calls for replay. */
public final class TraceTable {
  /** One row. */
  public record Entry(
      double minute, int place, double sceneMinutes, boolean transport, double handoverMinutes) {}

  private TraceTable() {}

  /** The calls in order of receipt; those of the same minute stay in the file's order. */
  public static List<Entry> read(
      Path file, Gazetteer gazetteer, boolean hasHospital, Findings findings) {
    Table table = Table.open(file, findings);
    int minute = table.require("minute");
    SpotColumns spots = gazetteer.columnsOf(table);
    int scene = table.require("scene_minutes");
    int transport = table.require("transport");
    int handover = table.require("handover_minutes");
    List<Entry> calls = new ArrayList<>();
    table.forEach(
        row -> {
          boolean transported = row.flag(transport);
          if (transported && !hasHospital) {
            throw row.refusal(
                "the patient is transported, but the scenario has no hospital. Add one.");
          }
          calls.add(
              new Entry(
                  row.amount(minute),
                  gazetteer.callPlace(spots.read(row, "the call")),
                  row.amount(scene),
                  transported,
                  transported ? row.amount(handover) : 0));
        });
    calls.sort(Comparator.comparingDouble(Entry::minute));
    return calls;
  }
}
