package org.ambit.results.review;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.Text;
import org.ambit.results.PolicyResult;
import org.ambit.results.ResultsMap;
import org.ambit.results.statistics.Estimate;
import org.ambit.results.statistics.Measure;
import org.ambit.results.statistics.Ratio;

/** A policy's late fraction or mean response in each area. */
public record AreaFigures(ResultsSelection review, PolicyResult policy, Measure measure) {
  private static final int WORST = 10;

  /**
   * One area's figure.
   *
   * @param calls of all replications
   * @param enough whether those say something
   * @param clear of a difference, whether there are enough and its 95% interval excludes 0
   */
  public record Figure(
      ResultsMap.Area area, long calls, Estimate estimate, boolean enough, boolean clear) {}

  public List<Figure> estimates() {
    List<Ratio> own = review.byArea(policy, measure);
    return IntStream.range(0, own.size())
        .mapToObj(
            i ->
                new Figure(
                    review.areas().get(i),
                    (long) own.get(i).whole(),
                    own.get(i).estimate(),
                    review.hasEnoughCalls(own.get(i)),
                    false))
        .toList();
  }

  /** From the baseline. */
  public List<Figure> differences() {
    List<Ratio> own = review.byArea(policy, measure);
    List<Ratio> base = review.byArea(review.baseline(), measure);
    return IntStream.range(0, own.size())
        .mapToObj(
            i -> {
              Estimate difference = own.get(i).less(base.get(i));
              boolean enough =
                  review.hasEnoughCalls(own.get(i)) && review.hasEnoughCalls(base.get(i));
              return new Figure(
                  review.areas().get(i),
                  (long) own.get(i).whole(),
                  difference,
                  enough,
                  enough
                      && (policy.exact() && review.baseline().exact()
                          ? Math.abs(difference.mean()) > 1e-9
                          : difference.excludesZero()));
            })
        .toList();
  }

  /** The worst of those that have enough calls. */
  public List<Figure> worst() {
    return estimates().stream()
        .filter(Figure::enough)
        .sorted(
            Comparator.<Figure>comparingDouble(figure -> figure.estimate.mean())
                .thenComparingLong(Figure::calls)
                .reversed())
        .limit(WORST)
        .toList();
  }

  /** A header, and a row for each of the worst. */
  public List<List<String>> worstTable() {
    return Stream.concat(
            Stream.of(List.of("Worst-served areas", ResultsText.label(measure, "%"), "Calls")),
            worst().stream()
                .map(
                    figure ->
                        List.of(
                            figure.area.name(),
                            text(figure, ""),
                            Text.format("%,d", figure.calls))))
        .toList();
  }

  /** The sign is "+" or empty. */
  public String text(Figure figure, String sign) {
    return new ResultsText(review.results()).figure(measure, figure.estimate, sign);
  }
}
