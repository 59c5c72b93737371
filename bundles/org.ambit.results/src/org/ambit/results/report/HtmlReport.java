package org.ambit.results.report;

import java.util.Map;
import java.util.stream.Stream;
import org.ambit.results.Target;
import org.ambit.results.plot.AreaMap;
import org.ambit.results.plot.ResultsPlots;
import org.ambit.results.review.AreaFigures;
import org.ambit.results.review.ResultsSelection;
import org.ambit.results.review.ResultsSummary;
import org.ambit.results.review.ResultsText;
import org.ambit.results.review.TextReport;
import org.ambit.results.statistics.Measure;

/** A review as one web page: the answer first, then its evidence, then what it rests on. */
public final class HtmlReport {
  private final ResultsSelection selection;
  private final ResultsSummary summary;
  private final ResultsText text;
  private final HtmlPage html = new HtmlPage();

  private HtmlReport(ResultsSelection selection) {
    this.selection = selection;
    summary = new ResultsSummary(selection);
    text = new ResultsText(selection.results());
  }

  /** The glossary follows the findings, and the sections, by their headings, follow all figures. */
  public static String of(
      ResultsSelection selection, TextReport glossary, Map<String, TextReport> sections) {
    return new HtmlReport(selection).write(glossary, sections);
  }

  private String write(TextReport glossary, Map<String, TextReport> sections) {
    html.add("h1", text.title())
        .add("p class=\"note\"", "A simulation by Ambit: " + text.heading() + ".");
    addFindings();
    html.add(glossary);
    html.add("h2", "Charts");
    new ResultsPlots(selection)
        .all()
        .values()
        .forEach(plot -> html.addMarkup(PlotSvg.of(plot.get())));
    addAreas();
    html.add("h2", "Every measure")
        .add(
            "p class=\"note\"",
            "Differences are from "
                + selection.baseline().policy()
                + "; those of percentages are in points.");
    html.table(
        Stream.concat(
                Stream.of(summary.header()),
                summary.rows().stream()
                    .map(
                        row ->
                            TextReport.row(
                                row.policy() == selection.policies().getFirst()
                                    ? summary.cells(row).getFirst()
                                    : "",
                                summary.cells(row).stream().skip(1))))
            .toList());
    text.notes().forEach(note -> html.add("p class=\"note\"", note));
    sections.forEach((heading, content) -> html.add("h2", heading).add(content));
    selection
        .sources()
        .forEach(
            source ->
                html.addMarkup("<details>")
                    .add("summary", "The scenario file of " + source.name())
                    .add("pre", source.scenario())
                    .addMarkup("</details>\n"));
    return html.page(text.title());
  }

  private void addFindings() {
    html.add("h2", "Findings").add("p class=\"lead\"", summary.headline());
    summary.alerts().forEach(alert -> html.add("p class=\"alert\"", alert));
    selection.policies().forEach(policy -> html.add("p", summary.sentence(policy)));
    summary.limits().forEach(limit -> html.add("p", limit));
    summary.advice().ifPresent(advice -> html.add("p class=\"alert\"", advice));
    html.table(
        selection.priority() == Target.ALL ? text.byPolicy() : text.byPolicy(selection.metrics()));
    html.add("p class=\"note\"", summary.legend());
  }

  private void addAreas() {
    if (selection.areas().isEmpty()) {
      return;
    }
    html.add("h2", "Areas");
    AreaFigures late = new AreaFigures(selection, selection.baseline(), Measure.LATE);
    html.table(late.worstTable());
    html.add(
        "p class=\"note\"",
        "These are under "
            + selection.baseline().policy()
            + ". Areas with fewer than "
            + ResultsSelection.FEWEST_CALLS
            + " calls are left out, and are grey on the maps.");
    if (selection.results().annex().atlas().isMapped()) {
      html.addMarkup(MapSvg.of(AreaMap.of(late)))
          .addMarkup(
              MapSvg.of(
                  AreaMap.of(
                      new AreaFigures(selection, selection.baseline(), Measure.MEAN_RESPONSE))));
      selection.shown().stream()
          .filter(policy -> policy != selection.baseline())
          .forEach(
              policy ->
                  html.addMarkup(
                      MapSvg.of(
                          AreaMap.ofDifference(new AreaFigures(selection, policy, Measure.LATE)))));
    }
  }
}
