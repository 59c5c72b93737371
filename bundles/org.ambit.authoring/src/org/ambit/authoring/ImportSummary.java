package org.ambit.authoring;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.ambit.foundation.Text;
import org.ambit.importer.calls.CallInterval;
import org.ambit.importer.calls.CallLog;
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
    TextReport report =
        new TextReport()
            .table(
                List.of(
                    "Usable roads",
                    km(summary.km()) + ", " + Text.count(summary.junctions(), "junction")),
                Stream.concat(
                    summary.kmByClass().entrySet().stream()
                        .map(
                            each ->
                                List.of(
                                    "  " + Text.lower(each.getKey().name()), km(each.getValue()))),
                    Stream.of(
                        List.of("  of all these, one-way", km(summary.oneWayKm())),
                        List.of("  only for reaching an address", km(summary.accessOnlyKm())))))
            .table(
                List.of(
                    "Dropped: islands and one-way traps",
                    km(summary.droppedKm())
                        + " in "
                        + Text.count(summary.dropped().size(), "piece")),
                summary.dropped().stream()
                    .limit(PIECES_SHOWN)
                    .map(
                        piece ->
                            List.of(
                                Text.format(
                                    "  at lat %.5f, lon %.5f",
                                    piece.location().y(), piece.location().x()),
                                km(piece.km()))));
    roads
        .reading()
        .ifPresent(
            reading -> {
              addWays(report, "Speeds", reading.speeds());
              addWays(report, "Left out", reading.leftOut());
              report.say(
                  reading.missingNodes() == 0
                      ? ""
                      : "Split at nodes that the file lacks: "
                          + Text.count(reading.waysWithGaps(), "way")
                          + ", "
                          + Text.count(reading.missingNodes(), "missing reference"));
            });
    return report;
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
    BiFunction<String, Number, List<String>> row =
        (label, count) -> List.of(label, Text.format("%,d", count));
    return new TextReport()
        .table(
            row.apply("Rows", log.reasons().size()),
            Stream.concat(
                Stream.of(
                    row.apply("  calls", log.calls().size()),
                    row.apply("  further units of those calls", log.furtherUnits())),
                log.rejected().entrySet().stream()
                    .map(each -> row.apply("  rejected: " + each.getKey(), each.getValue()))))
        .say(
            log.furtherUnits() == 0
                ? ""
                : "Rows with the same number are one call. The first unit on scene gives its response, and the one that transports gives the rest. To count only ambulances, filter the rows.")
        .table(
            List.of("Times that the log tells", "Calls"),
            Stream.of(CallInterval.values())
                .map(
                    interval ->
                        row.apply(
                            "  " + Text.lower(interval.name()),
                            log.calls().stream()
                                .filter(call -> !Double.isNaN(call.minutes(interval)))
                                .count())));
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
            fits.stream()
                .map(
                    each ->
                        List.of(
                            "  " + each.name(),
                            Text.format("%,d", each.fit().count()),
                            Text.format("%.2f", each.fit().mean()),
                            each.fit().label(),
                            Text.format("%.1f", 100 * each.fit().distance()))));
  }
}
