package org.ambit.results.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.Text;
import org.ambit.network.Location;
import org.ambit.results.plot.AreaMap;
import org.ambit.results.plot.Plot;

/** Draws a chart as SVG for the report. Sizes are in pixels. */
final class PlotSvg {
  private static final int LEFT = 62;
  private static final int RIGHT = 706;
  private static final int TOP = 8;
  private static final int BOTTOM = 238;
  private static final int LONGEST_LABEL = 22;

  private final SvgPicture svg = new SvgPicture(720);
  private final Plot plot;
  private final Plot.Span across;
  private final Plot.Span up;

  private PlotSvg(Plot plot) {
    this.plot = plot;
    across = plot.xSpan();
    up = plot.ySpan();
  }

  static String of(Plot plot) {
    return new PlotSvg(plot).draw();
  }

  private double x(double value) {
    return LEFT + (RIGHT - LEFT) * (value - across.low()) / (across.high() - across.low());
  }

  private double y(double value) {
    return BOTTOM - (BOTTOM - TOP) * (value - up.low()) / (up.high() - up.low());
  }

  /** Round values for the ticks of an axis, roughly as many as are asked for. */
  private static double[] ticks(Plot.Span span, int about) {
    double step = AreaMap.round((span.high() - span.low()) / about);
    return DoubleStream.iterate(
            Math.ceil(span.low() / step), n -> n * step <= span.high() + 1e-9, n -> n + 1)
        .map(n -> Math.rint(n * step * 1000) / 1000)
        .toArray();
  }

  private static String colour(Plot.Series series) {
    return series.colour() == Plot.INK
        ? "#282c34"
        : SvgPicture.colour(Plot.COLOURS.get(series.colour() % Plot.COLOURS.size()));
  }

  private String draw() {
    for (double tick : ticks(up, 6)) {
      svg.add("path class=\"grid\" d=\"M%d %.1fH%d\"", LEFT, y(tick), RIGHT);
      svg.text(LEFT - 6, y(tick) + 4, "text-anchor=\"end\"", Text.plain(tick));
    }
    svg.text(
        -(TOP + BOTTOM) / 2.0,
        14,
        "text-anchor=\"middle\" transform=\"rotate(-90)\"",
        plot.yTitle());
    double bottom = labelAcross();
    if (!plot.xTitle().isEmpty()) {
      bottom += SvgPicture.LINE;
      svg.text((LEFT + RIGHT) / 2.0, bottom - 4, "text-anchor=\"middle\"", plot.xTitle());
    }
    svg.add("path class=\"axis\" d=\"M%d %dV%dH%d\"", LEFT, TOP, BOTTOM, RIGHT);
    plot.series().forEach(this::draw);
    return svg.figure(
        plot.title(),
        svg.legend(
            bottom + 2,
            plot.series().stream().map(Plot.Series::name).toList(),
            (at, i) ->
                svg.add(
                    "path d=\"M%.1f %.1fh18\" %s", at.x(), at.y(), stroke(plot.series().get(i)))));
  }

  /**
   * Labels the x axis, and returns the y just below the labels. Names of categories are slanted if
   * they do not fit side by side.
   */
  private double labelAcross() {
    List<String> names = plot.categories();
    if (names.isEmpty()) {
      Arrays.stream(ticks(across, 10))
          .forEach(
              tick -> svg.text(x(tick), BOTTOM + 16, "text-anchor=\"middle\"", Text.plain(tick)));
      return BOTTOM + 20;
    }
    int longest = names.stream().mapToInt(String::length).max().orElseThrow();
    boolean level = longest * SvgPicture.LETTER < x(1) - x(0);
    for (int i = 0; i < names.size(); i += (int) Math.ceil(14 / (x(1) - x(0)))) {
      String name = names.get(i);
      svg.text(
          x(i),
          BOTTOM + (level ? 16 : 10),
          level
              ? "text-anchor=\"middle\""
              : Text.format(
                  "text-anchor=\"end\" transform=\"rotate(-55 %.1f %d)\"", x(i), BOTTOM + 10),
          level || name.length() <= LONGEST_LABEL
              ? name
              : "…" + name.substring(name.length() - LONGEST_LABEL));
    }
    return BOTTOM + 20 + (level ? 0 : 0.8 * SvgPicture.LETTER * Math.min(longest, LONGEST_LABEL));
  }

  private static String stroke(Plot.Series series) {
    return Text.format(
        "stroke=\"%s\" stroke-width=\"%d\"%s",
        colour(series),
        series.kind() == Plot.Kind.MARK ? 1 : 2,
        series.isDashed() ? " stroke-dasharray=\"5 4\"" : "");
  }

  private Stream<Location> pixels(Plot.Series series, double[] values) {
    return IntStream.range(0, values.length)
        .filter(i -> Double.isFinite(values[i]))
        .mapToObj(i -> new Location(x(series.x()[i]), y(values[i])));
  }

  private void draw(Plot.Series series) {
    if (series.kind() == Plot.Kind.MARK
        || series.kind() == Plot.Kind.LINE && series.x().length > 1) {
      if (!series.ranges().isEmpty()) {
        svg.add(
            "polygon fill=\"%s\" opacity=\"0.18\" points=\"%s\"",
            colour(series),
            SvgPicture.points(
                Stream.concat(
                    pixels(series, series.ranges().getFirst()),
                    pixels(series, series.ranges().getLast()).toList().reversed().stream())));
      }
      svg.addWithTip(
          series.name(),
          "polyline fill=\"none\" %s points=\"%s\"",
          stroke(series),
          SvgPicture.points(pixels(series, series.y())));
    } else {
      IntStream.range(0, series.x().length)
          .filter(i -> Double.isFinite(series.y()[i]))
          .forEach(i -> drawPoint(series, i));
    }
  }

  private void drawPoint(Plot.Series series, int i) {
    double middle = x(series.x()[i]);
    double y = y(series.y()[i]);
    double[] ranges =
        series.ranges().stream()
            .mapToDouble(range -> y(range[i]))
            .filter(Double::isFinite)
            .toArray();
    String tip = plot.describe(series, i);
    if (series.kind() == Plot.Kind.BARS) {
      double left = x(series.x()[i] + plot.barOffsets(series).low());
      svg.addWithTip(
          tip,
          "rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" fill=\"%s\"",
          left,
          y,
          x(series.x()[i] + plot.barOffsets(series).high()) - left,
          y(0) - y,
          colour(series));
    } else if (series.kind() == Plot.Kind.BOXES) {
      svg.addWithTip(
          tip,
          "path d=\"M%1$.1f %2$.1fV%3$.1fh-24V%4$.1fh48V%3$.1fh-24M%1$.1f %4$.1fV%5$.1fm-24 %6$.1fh48\" fill=\"%7$s\" fill-opacity=\"0.25\" %8$s",
          middle,
          ranges[0],
          ranges[1],
          ranges[2],
          ranges[3],
          y - ranges[3],
          colour(series),
          stroke(series));
    } else {
      if (ranges.length > 0) {
        svg.add("path d=\"M%.1f %.1fV%.1f\" %s", middle, ranges[0], ranges[1], stroke(series));
      }
      svg.addWithTip(
          tip, "circle cx=\"%.1f\" cy=\"%.1f\" r=\"5\" fill=\"%s\"", middle, y, colour(series));
    }
  }
}
