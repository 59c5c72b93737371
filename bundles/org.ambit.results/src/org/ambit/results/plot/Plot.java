package org.ambit.results.plot;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ambit.foundation.Text;

/**
 * The data and labels of a chart, which the workbench and the HTML report each draw in their own
 * way.
 *
 * @param categories the names of x = 0, 1 and so on; empty if x is a quantity
 */
public record Plot(
    String title, String xTitle, String yTitle, List<String> categories, List<Series> series) {
  /** Okabe and Ito's colours, as 0xRRGGBB, which stay apart for colour-blind readers. */
  public static final List<Integer> COLOURS =
      List.of(0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9);

  /** In place of the index of a colour, this asks for the colour of text. */
  public static final int INK = -1;

  /** How a series is drawn. */
  public enum Kind {
    /** A line. If the series has two ranges, the band between them is shaded. */
    LINE,
    /** A dashed reference line, such as a threshold. */
    MARK,
    /** Separate points. If the series has two ranges, a whisker joins them at each point. */
    POINTS,
    BARS,
    /**
     * Box plots. The four ranges are the minimum, the lower and upper quartile, and the maximum.
     * The median is y.
     */
    BOXES
  }

  /**
   * A named set of points.
   *
   * @param colour an index into {@link #COLOURS}, which wraps around, or {@link #INK}
   * @param ranges further arrays with a value for each x, the lowest first, such as the two ends of
   *     the intervals
   */
  public record Series(
      String name, Kind kind, int colour, double[] x, double[] y, List<double[]> ranges) {
    public static Series line(String name, int colour, double[] x, double[] y) {
      return new Series(name, Kind.LINE, colour, x, y, List.of());
    }

    /**
     * Whether the line is dashed. Reference lines are, and so are series that have to reuse a
     * colour.
     */
    public boolean isDashed() {
      return kind == Kind.MARK || colour >= COLOURS.size();
    }
  }

  /** The ends of an axis. */
  public record Span(double low, double high) {}

  public Plot(String title, String xTitle, String yTitle, List<Series> series) {
    this(title, xTitle, yTitle, List.of(), series);
  }

  public Span xSpan() {
    return categories.isEmpty()
        ? span(
            series.stream().flatMapToDouble(each -> Arrays.stream(each.x)),
            has(Kind.POINTS) ? 0.12 : 0)
        : new Span(-0.5, categories.size() - 0.5);
  }

  /**
   * The span of the y axis. It starts at 0 for bars, for plain lines, and for values that come near
   * 0 anyway. Otherwise, and if a value is negative, it fits the data, so that intervals are large
   * enough to see.
   */
  public Span ySpan() {
    Span span =
        span(
            series.stream()
                .flatMap(each -> Stream.concat(Stream.of(each.y), each.ranges.stream()))
                .flatMapToDouble(Arrays::stream),
            has(Kind.POINTS) ? 0.12 : 0.04);
    boolean negative =
        series.stream().flatMapToDouble(each -> Arrays.stream(each.y)).anyMatch(y -> y < 0);
    return !negative
            && (has(Kind.BARS)
                || span.low < span.high / 3
                || series.stream()
                    .allMatch(each -> each.kind == Kind.LINE && each.ranges.isEmpty()))
        ? new Span(0, span.high)
        : span;
  }

  private boolean has(Kind kind) {
    return series.stream().anyMatch(each -> each.kind == kind);
  }

  private static Span span(DoubleStream values, double margin) {
    DoubleSummaryStatistics all = values.filter(Double::isFinite).summaryStatistics();
    if (all.getCount() == 0) {
      return new Span(0, 1);
    }
    double room =
        all.getMax() - all.getMin() > 1e-9
            ? margin * (all.getMax() - all.getMin())
            : Math.max(0.5, 0.05 * Math.abs(all.getMax()));
    return new Span(all.getMin() - room, all.getMax() + room);
  }

  /**
   * The left and right edge of a series' bars, as offsets from their x. The offsets put the bars of
   * several series side by side.
   */
  public Span barOffsets(Series own) {
    List<Series> bars = series.stream().filter(each -> each.kind == Kind.BARS).toList();
    double width = 0.8 / bars.size();
    return new Span(-0.4 + width * bars.indexOf(own), -0.4 + width * (bars.indexOf(own) + 1));
  }

  /** The tooltip for one point of a series. */
  public String describe(Series own, int point) {
    String range =
        own.ranges.isEmpty() || Double.isNaN(own.ranges.getFirst()[point])
            ? ""
            : Text.format(
                " (%.2f to %.2f)", own.ranges.getFirst()[point], own.ranges.getLast()[point]);
    return Text.format(
        "%s\n%s\n%s: %.2f%s",
        own.name,
        categories.isEmpty()
            ? xTitle + ": " + Text.plain(Math.rint(100 * own.x[point]) / 100)
            : categories.get((int) own.x[point]),
        yTitle,
        own.y[point],
        range);
  }
}
