package org.ambit.results.plot;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.Text;
import org.ambit.results.ResultsMap;
import org.ambit.results.review.AreaFigures;
import org.ambit.results.review.ResultsSelection;

/**
 * A map of areas in classes of colour.
 *
 * @param patches one for each area of the atlas
 */
public record AreaMap(String title, ResultsMap resultsMap, List<Key> legend, List<Patch> patches) {
  /** Brewer's YlOrBr and RdBu, which colour-blind readers can order. */
  private static final List<Integer> RISING =
      List.of(0xfff7bc, 0xfec44f, 0xfe9929, 0xd95f0e, 0x993404);

  private static final List<Integer> DIVERGING =
      List.of(0x2166ac, 0x92c5de, 0xf7f7f7, 0xf4a582, 0xb2182b);
  private static final Key TOO_FEW = new Key("Too few calls", 0xa8abb0);

  /** A class, with its colour as 0xRRGGBB. */
  public record Key(String label, int rgb) {}

  /** An area, its class, and its figures in words. */
  public record Patch(ResultsMap.Area area, Key key, String description) {}

  /** The classes are the same for all policies, so that their maps can be compared. */
  public static AreaMap of(AreaFigures figures) {
    ResultsSelection selection = figures.review();
    double scale = figures.measure().isFraction() ? 100 : 1;
    double[] all =
        selection.policies().stream()
            .flatMap(
                policy ->
                    new AreaFigures(selection, policy, figures.measure()).estimates().stream())
            .filter(AreaFigures.Figure::enough)
            .mapToDouble(figure -> scale * figure.estimate().mean())
            .sorted()
            .toArray();
    double low = all.length == 0 ? 0 : all[all.length / 10];
    double step =
        round(all.length == 0 ? 0 : (all[all.length * 9 / 10] - low) / (RISING.size() - 1));
    double first = step * Math.floor(low / step + 1);
    String unit = figures.measure().isFraction() ? "%" : " min";
    List<Key> keys =
        IntStream.range(0, RISING.size())
            .mapToObj(
                i ->
                    new Key(
                        (i == 0
                                ? "Under " + number(first)
                                : i == RISING.size() - 1
                                    ? "From " + number(first + (i - 1) * step)
                                    : number(first + (i - 1) * step)
                                        + "–"
                                        + number(first + i * step))
                            + unit,
                        RISING.get(i)))
            .toList();
    return map(
        selection.metric(figures.measure()).title() + " by area, " + figures.policy().policy(),
        figures,
        keys,
        figures.estimates(),
        "",
        figure ->
            Math.clamp(
                (long) Math.floor((scale * figure.estimate().mean() - first) / step) + 1,
                0,
                keys.size() - 1));
  }

  /** The difference from the baseline. */
  public static AreaMap ofDifference(AreaFigures figures) {
    double scale = figures.measure().isFraction() ? 100 : 1;
    List<AreaFigures.Figure> differences = figures.differences();
    double large =
        round(
            differences.stream()
                .filter(AreaFigures.Figure::clear)
                .mapToDouble(figure -> scale * Math.abs(figure.estimate().mean()))
                .average()
                .orElse(1));
    String much =
        " by " + number(large) + "+" + (figures.measure().isFraction() ? " points" : " min");
    List<String> labels =
        List.of("Better" + much, "Better", "No clear difference", "Worse", "Worse" + much);
    return map(
        figures.review().metric(figures.measure()).title()
            + " by area, "
            + figures.policy().policy()
            + " less "
            + figures.review().baseline().policy(),
        figures,
        IntStream.range(0, labels.size())
            .mapToObj(i -> new Key(labels.get(i), DIVERGING.get(i)))
            .toList(),
        differences,
        "+",
        figure ->
            2
                + (figure.clear()
                    ? (int) Math.signum(figure.estimate().mean())
                        * (scale * Math.abs(figure.estimate().mean()) >= large ? 2 : 1)
                    : 0));
  }

  private static AreaMap map(
      String title,
      AreaFigures source,
      List<Key> keys,
      List<AreaFigures.Figure> figures,
      String sign,
      ToIntFunction<AreaFigures.Figure> classOf) {
    String unit = !source.measure().isFraction() ? " min" : sign.isEmpty() ? "% late" : " points";
    ResultsSelection selection = source.review();
    ResultsMap own = selection.sourceOf(source.policy()).getKey().annex().atlas();
    return new AreaMap(
        title,
        own,
        Stream.concat(keys.stream(), Stream.of(TOO_FEW)).toList(),
        figures.stream()
            .map(
                figure ->
                    new Patch(
                        figure.area(),
                        figure.enough() ? keys.get(classOf.applyAsInt(figure)) : TOO_FEW,
                        figure.area().name()
                            + ": "
                            + (figure.enough() ? source.text(figure, sign) + unit + ", " : "only ")
                            + Text.count(figure.calls(), "call")))
            .toList());
  }

  /** The nearest of 1, 2 and 5 times a power of ten, and at least 0.01. */
  public static double round(double size) {
    double power = Math.pow(10, Math.floor(Math.log10(Math.max(size, 0.01))));
    return power * (size < 1.5 * power ? 1 : size < 3.3 * power ? 2 : size < 7.5 * power ? 5 : 10);
  }

  private static String number(double value) {
    return Text.plain(Math.rint(1000 * value) / 1000);
  }
}
