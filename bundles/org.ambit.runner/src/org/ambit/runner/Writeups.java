package org.ambit.runner;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.Law;
import org.ambit.foundation.Text;
import org.ambit.importer.ImportedRoads;
import org.ambit.importer.RoadSummary;
import org.ambit.importer.calls.CallLog;
import org.ambit.importer.calls.Interval;
import org.ambit.importer.calls.LogFit;
import org.ambit.model.Setting;
import org.ambit.results.Bound;
import org.ambit.results.Results;
import org.ambit.results.ResultsText;
import org.ambit.results.Target;
import org.ambit.results.Verdict;
import org.ambit.results.Writeup;
import org.ambit.runner.policies.PolicyCatalog;

/** What imports and calibration found, in words and tables. */
public final class Writeups {
  /** Those at which responses are compared. */
  public static final List<Double> QUANTILES = List.of(0.1, 0.25, 0.5, 0.75, 0.9, 0.95);

  private static final int PIECES_SHOWN = 5;

  private Writeups() {}

  public static Writeup of(ImportedRoads roads) {
    RoadSummary summary = RoadSummary.of(roads.network());
    Writeup writeup =
        new Writeup()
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
              addWays(writeup, "Speeds", reading.speeds());
              addWays(writeup, "Left out", reading.leftOut());
              writeup.say(
                  reading.missingNodes() == 0
                      ? ""
                      : "Split at nodes that the file lacks: "
                          + Text.count(reading.waysWithGaps(), "way")
                          + ", "
                          + Text.count(reading.missingNodes(), "missing reference"));
            });
    return writeup;
  }

  private static void addWays(Writeup writeup, String title, Map<String, Integer> counts) {
    writeup.table(
        List.of(
            title, Text.count(counts.values().stream().mapToInt(Integer::intValue).sum(), "way")),
        counts.entrySet().stream()
            .map(each -> List.of("  " + each.getKey(), Text.count(each.getValue(), "way"))));
  }

  private static String km(double km) {
    return Text.format("%,.1f km", km);
  }

  public static Writeup of(CallLog log) {
    BiFunction<String, Number, List<String>> row =
        (label, count) -> List.of(label, Text.format("%,d", count));
    return new Writeup()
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
            Stream.of(Interval.values())
                .map(
                    interval ->
                        row.apply(
                            "  " + Text.lower(interval.name()),
                            log.calls().stream()
                                .filter(call -> !Double.isNaN(call.minutes(interval)))
                                .count())));
  }

  public static Writeup of(List<LogFit.Fitted> fits) {
    return new Writeup()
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

  public static Writeup of(Calibration found) {
    List<Law> laws = List.of(found.all().recorded(), found.all().before(), found.all().after());
    return new Writeup()
        .say(
            found.kept().contains(Setting.SPEED)
                ? ""
                : Text.format(
                    "With speed=%s, simulated %s times match those of the first %s.",
                    Text.plain(found.speed()),
                    Text.lower(found.matched().name()),
                    Text.count(found.fittingDays(), "day")))
        .say(kept(found))
        .add(of(found.fits()))
        .say(
            "Response minutes of "
                + Text.count(found.all().calls(), "call")
                + " on the other "
                + Text.count(found.heldOutDays(), "day")
                + ", replayed under "
                + PolicyCatalog.DEFAULT_POLICY
                + ":")
        .table(
            List.of("", "Recorded", "Before", "Calibrated"),
            Stream.concat(
                Stream.of(minutes("Mean", laws.stream().map(Law::mean))),
                QUANTILES.stream()
                    .map(
                        chance ->
                            minutes(
                                Text.format("%.0fth percentile", 100 * chance),
                                laws.stream().map(law -> law.quantile(chance))))))
        .table(
            List.of(
                "Hour (calls)", "Median, recorded", "calibrated", "90th, recorded", "calibrated"),
            IntStream.range(0, 24)
                .filter(hour -> found.byHour().get(hour).calls() > 0)
                .mapToObj(
                    hour -> {
                      Calibration.Responses each = found.byHour().get(hour);
                      return minutes(
                          Text.format("%02d (%,d)", hour, each.calls()),
                          Stream.of(0.5, 0.9)
                              .flatMap(
                                  chance ->
                                      Stream.of(
                                          each.recorded().quantile(chance),
                                          each.after().quantile(chance))));
                    }));
  }

  private static String kept(Calibration found) {
    List<String> kept = new ArrayList<>();
    for (Setting setting : found.kept()) {
      kept.add(setting.key() + "=" + setting.valueIn(found.study().scenario()).orElseThrow());
    }
    return kept.isEmpty()
        ? ""
        : "What you gave was kept, not fitted: " + String.join(", ", kept) + ".";
  }

  private static List<String> minutes(String label, Stream<Double> values) {
    return Writeup.row(label, values.map(value -> Text.format("%.2f", value)));
  }

  public static Writeup of(FleetSizing sizing) {
    Results first = sizing.curve().getFirst();
    ResultsText text = new ResultsText(first);
    Bound bound = sizing.leastSureBound();
    List<String> header = new ArrayList<>(List.of("Ambulances"));
    for (Target target : first.targets()) {
      header.add(target.late(first).title() + (bound.isGuide() ? ", as a guide" : ", at least"));
      header.add("With " + first.policies().getFirst().policy());
    }
    header.add("Target");
    return new Writeup()
        .say(answer(sizing))
        .table(header, sizing.curve().stream().map(Writeups::row))
        .say(
            text.title()
                + ": "
                + text.heading()
                + ". ± gives the 95% interval. Each fleet keeps the scenario's mix of shifts and types, and has its homes by MEXCLP. "
                + String.join(" ", bound.notes()));
  }

  private static String answer(FleetSizing sizing) {
    Results first = sizing.curve().getFirst();
    String targets =
        first.targets().stream()
            .map(target -> target.describe(first))
            .collect(Collectors.joining(" and "));
    String policy = first.policies().getFirst().policy();
    String none = "no fleet of up to " + sizing.most();
    String needs =
        sizing.needed().isPresent()
            ? policy + " needs " + Text.count(sizing.needed().getAsInt(), "ambulance") + "."
            : policy
                + " meets it with "
                + none
                + ". If some calls lie beyond the reach of every station, locate new sites.";
    String limit;
    if (sizing.leastSureBound().isGuide()) {
      limit =
          "The cover bound, which is only a guide here, "
              + (sizing.allowed().isPresent()
                  ? "suggests " + sizing.allowed().getAsInt()
                  : "suggests more than " + sizing.most());
    } else {
      limit =
          "The cover bound allows "
              + (sizing.allowed().isPresent()
                  ? "no fewer than " + sizing.allowed().getAsInt()
                  : none);
    }
    return "For " + targets + ", " + needs + " " + limit + ".";
  }

  private static List<String> row(Results point) {
    List<String> cells = new ArrayList<>(List.of(String.valueOf(point.ambulances())));
    for (Target target : point.targets()) {
      cells.add(FleetSizing.bound(point).estimate(target.priority()).percent());
      cells.add(point.policies().getFirst().estimate(target.late(point)).percent());
    }
    cells.add(Verdict.of(point).orElseThrow().outcome().key().replace('-', ' '));
    return cells;
  }
}
