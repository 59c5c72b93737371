package org.ambit.results.report;

import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambit.foundation.Text;
import org.ambit.network.Location;

/**
 * Builds an SVG picture for a web page. Coordinates are pixels from the upper left corner. Text,
 * tooltips and titles are escaped.
 */
final class SvgPicture {
  /** A generous estimate of a letter's mean width in pixels, in the style sheet's 12-pixel type. */
  static final double LETTER = 7;

  /** The height of a line of text, in pixels. */
  static final int LINE = 18;

  final int width;
  private final StringBuilder body = new StringBuilder();

  SvgPicture(int width) {
    this.width = width;
  }

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("[\\p{Cntrl}&&[^\\n\\t]]", " ");
  }

  static String colour(int rgb) {
    return Text.format("#%06x", rgb);
  }

  /**
   * Adds an element. The shape is a format string for its name and attributes. The values are not
   * escaped, so they must not hold a user's text.
   */
  void add(String shape, Object... values) {
    body.append('<').append(Text.format(shape, values)).append("/>");
  }

  /** Adds an element as {@link #add} does, with a tooltip. */
  void addWithTip(String tip, String shape, Object... values) {
    body.append("<g><title>").append(escape(tip)).append("</title>");
    add(shape, values);
    body.append("</g>");
  }

  void text(double x, double y, String attributes, String text) {
    body.append(
        Text.format("<text x=\"%.1f\" y=\"%.1f\" %s>%s</text>", x, y, attributes, escape(text)));
  }

  static String points(Stream<Location> pixels) {
    return pixels
        .map(at -> Text.format("%.1f,%.1f", at.x(), at.y()))
        .collect(Collectors.joining(" "));
  }

  /**
   * Adds a legend that wraps into rows, and returns the y just below it.
   *
   * @param symbol draws the symbol before a label, given its position and the label's index
   */
  double legend(double top, List<String> labels, ObjIntConsumer<Location> symbol) {
    double x = 8;
    double y = top;
    for (int i = 0; i < labels.size(); i++) {
      double needed = 36 + LETTER * labels.get(i).length();
      if (x + needed > width && x > 8) {
        x = 8;
        y += LINE;
      }
      symbol.accept(new Location(x, y + 9), i);
      text(x + 22, y + 13, "", labels.get(i));
      x += needed;
    }
    return y + LINE;
  }

  String figure(String title, double height) {
    return Text.format(
        "<figure><figcaption>%s</figcaption><svg viewBox=\"0 0 %d %.0f\" role=\"img\" aria-label=\"%1$s\">%s</svg></figure>\n",
        escape(title), width, height, body);
  }
}
