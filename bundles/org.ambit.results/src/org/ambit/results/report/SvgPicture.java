package org.ambit.results.report;

import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambit.foundation.Text;
import org.ambit.network.Location;

/** A picture for a web page, in pixels from its upper left. All text is escaped. */
final class SvgPicture {
  /** The widest that a letter is on average, in the 12-pixel type of the style sheet. */
  static final double LETTER = 7;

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
   * The shape is a format for the element's name and attributes. Its values must not be users'
   * text.
   */
  void add(String shape, Object... values) {
    body.append('<').append(Text.format(shape, values)).append("/>");
  }

  /** The same with a tip, which shows under the mouse. */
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
   * Adds labels from a height down, each after a symbol that a step draws at a pixel. Gives the
   * height below them.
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
