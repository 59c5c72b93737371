package org.ambit.authoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ambit.foundation.Text;
import org.ambit.importer.calls.CallInterval;
import org.ambit.importer.calls.CallLog;
import org.ambit.importer.calls.DurationFit;
import org.ambit.importer.calls.LogFit;
import org.ambit.importer.roads.RoadSummary;
import org.ambit.importer.ways.ImportedRoads;
import org.ambit.results.review.TextReport;

/** What an import of roads or of a call log found, in words and tables. */
public final class ImportSummary {
  private static final int PIECES_SHOWN = 5;

  private ImportSummary() {}

  public static TextReport of(ImportedRoads roads) {
    RoadSummary summary = RoadSummary.of(roads.network());
    TextReport report = new TextReport();
    addUsable(report, summary);
    addDropped(report, summary);
    roads.reading().ifPresent(reading -> addReading(report, reading));
    return report;
  }

  private static void addUsable(TextReport report, RoadSummary summary) {
    List<List<String>> rows = new ArrayList<>();
    summary
        .kmByClass()
        .forEach((roadClass, km) -> rows.add(List.of("  " + Text.lower(roadClass.name()), km(km))));
    rows.add(List.of("  of all these, one-way", km(summary.oneWayKm())));
    rows.add(List.of("  only for reaching an address", km(summary.accessOnlyKm())));
    String total = km(summary.km()) + ", " + Text.count(summary.junctions(), "junction");
    report.table(List.of("Usable roads", total), rows.stream());
  }

  private static void addDropped(TextReport report, RoadSummary summary) {
    String total = km(summary.droppedKm()) + " in " + Text.count(summary.dropped().size(), "piece");
    report.table(
        List.of("Dropped: islands and one-way traps", total),
        summary.dropped().stream().limit(PIECES_SHOWN).map(ImportSummary::pieceRow));
  }

  private static List<String> pieceRow(RoadSummary.Piece piece) {
    String where =
        Text.format("  at lat %.5f, lon %.5f", piece.location().y(), piece.location().x());
    return List.of(where, km(piece.km()));
  }

  private static void addReading(TextReport report, ImportedRoads.Reading reading) {
    addWays(report, "Speeds", reading.speeds());
    addWays(report, "Left out", reading.leftOut());
    report.say(
        reading.missingNodes() == 0
            ? ""
            : "Split at nodes that the file lacks: "
                + Text.count(reading.waysWithGaps(), "way")
                + ", "
                + Text.count(reading.missingNodes(), "missing reference"));
  }

  private static void addWays(TextReport report, String title, Map<String, Integer> counts) {
    report.table(
        List.of(
            title, Text.count(counts.values().stream().mapToInt(Integer::intValue).sum(), "way")),
        counts.entrySet().stream()
            .map(each -> List.of("  " + each.getKey(), Text.count(each.getValue(), "way"))));
  }

  private static String km(double km) {
    return Text.format("%,.1f km", km);
  }

  public static TextReport of(CallLog log) {
    List<List<String>> fates = new ArrayList<>();
    fates.add(countRow("  calls", log.calls().size()));
    fates.add(countRow("  further units of those calls", log.furtherUnits()));
    log.rejected().forEach((reason, count) -> fates.add(countRow("  rejected: " + reason, count)));
    List<List<String>> times = new ArrayList<>();
    for (CallInterval interval : CallInterval.values()) {
      long known =
          log.calls().stream().filter(call -> !Double.isNaN(call.minutes(interval))).count();
      times.add(countRow("  " + Text.lower(interval.name()), known));
    }
    return new TextReport()
        .table(countRow("Rows", log.reasons().size()), fates.stream())
        .say(
            log.furtherUnits() == 0
                ? ""
                : "Rows with the same number are one call. The first unit on scene gives its response, and the one that transports gives the rest. To count only ambulances, filter the rows.")
        .table(List.of("Times that the log tells", "Calls"), times.stream());
  }

  private static List<String> countRow(String label, long count) {
    return List.of(label, Text.format("%,d", count));
  }

  public static TextReport of(List<LogFit.Fitted> fits) {
    return new TextReport()
        .table(
            List.of(
                "Fitted to the log",
                "Calls",
                "Mean (min)",
                "Best law",
                "Largest error (% of calls)"),
            fits.stream().map(ImportSummary::fitRow));
  }

  private static List<String> fitRow(LogFit.Fitted fitted) {
    DurationFit fit = fitted.fit();
    return List.of(
        "  " + fitted.name(),
        Text.format("%,d", fit.count()),
        Text.format("%.2f", fit.mean()),
        fit.label(),
        Text.format("%.1f", 100 * fit.distance()));
  }
}
