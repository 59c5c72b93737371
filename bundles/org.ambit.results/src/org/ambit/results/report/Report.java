package org.ambit.results.report;

import java.util.Map;
import java.util.stream.Stream;
import org.ambit.results.AreaFigures;
import org.ambit.results.Measure;
import org.ambit.results.ResultsText;
import org.ambit.results.Review;
import org.ambit.results.Summary;
import org.ambit.results.Target;
import org.ambit.results.Writeup;
import org.ambit.results.plot.AreaMap;
import org.ambit.results.plot.Plots;

/** A review as one web page: the answer first, then its evidence, then what it rests on. */
public final class Report {
  private final Review review;
  private final Summary summary;
  private final ResultsText text;
  private final Html html = new Html();

  private Report(Review review) {
    this.review = review;
    summary = new Summary(review);
    text = new ResultsText(review.results());
  }

  /** The glossary follows the findings, and the sections, by their headings, follow all figures. */
  public static String of(Review review, Writeup glossary, Map<String, Writeup> sections) {
    return new Report(review).write(glossary, sections);
  }

  private String write(Writeup glossary, Map<String, Writeup> sections) {
    html.add("h1", text.title())
        .add("p class=\"note\"", "A simulation by Ambit: " + text.heading() + ".");
    addFindings();
    html.add(glossary);
    html.add("h2", "Charts");
    new Plots(review).all().values().forEach(plot -> html.addMarkup(PlotSvg.of(plot.get())));
    addAreas();
    html.add("h2", "Every measure")
        .add(
            "p class=\"note\"",
            "Differences are from "
                + review.baseline().policy()
                + "; those of percentages are in points.");
    html.table(
        Stream.concat(
                Stream.of(summary.header()),
                summary.rows().stream()
                    .map(
                        row ->
                            Writeup.row(
                                row.policy() == review.policies().getFirst()
                                    ? summary.cells(row).getFirst()
                                    : "",
                                summary.cells(row).stream().skip(1))))
            .toList());
    text.notes().forEach(note -> html.add("p class=\"note\"", note));
    sections.forEach((heading, content) -> html.add("h2", heading).add(content));
    review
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
    review.policies().forEach(policy -> html.add("p", summary.sentence(policy)));
    summary.limits().forEach(limit -> html.add("p", limit));
    summary.advice().ifPresent(advice -> html.add("p class=\"alert\"", advice));
    html.table(review.priority() == Target.ALL ? text.byPolicy() : text.byPolicy(review.metrics()));
    html.add("p class=\"note\"", summary.legend());
  }

  private void addAreas() {
    if (review.areas().isEmpty()) {
      return;
    }
    html.add("h2", "Areas");
    AreaFigures late = new AreaFigures(review, review.baseline(), Measure.LATE);
    html.table(late.worstTable());
    html.add(
        "p class=\"note\"",
        "These are under "
            + review.baseline().policy()
            + ". Areas with fewer than "
            + Review.FEWEST_CALLS
            + " calls are left out, and are grey on the maps.");
    if (review.results().annex().atlas().isMapped()) {
      html.addMarkup(MapSvg.of(AreaMap.of(late)))
          .addMarkup(
              MapSvg.of(
                  AreaMap.of(new AreaFigures(review, review.baseline(), Measure.MEAN_RESPONSE))));
      review.shown().stream()
          .filter(policy -> policy != review.baseline())
          .forEach(
              policy ->
                  html.addMarkup(
                      MapSvg.of(
                          AreaMap.ofDifference(new AreaFigures(review, policy, Measure.LATE)))));
    }
  }
}
