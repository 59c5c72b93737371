package org.ambit.foundation;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** Reads and writes numbers and words the same way in every locale. */
public final class Text {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final int LONGEST_QUOTE = 60;

  private Text() {}

  public static String format(String pattern, @Nullable Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  /** The shortest plain decimal that reads back as the same number: 8, 0.75, 34.3. */
  public static String plain(double number) {
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : String.valueOf(number);
  }

  /**
   * Parses a finite number with a decimal point. The result is empty for any other text, including
   * "NaN", "0x1p3" and "5d", which Java's own parser accepts.
   */
  public static OptionalDouble number(String text) {
    String trimmed = text.strip();
    double value = NUMBER.matcher(trimmed).matches() ? Double.parseDouble(trimmed) : Double.NaN;
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** Writes a count with its noun, as in "1 station" or "1,200 stations". */
  public static String count(long count, String noun) {
    return format("%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** A user's text for use in a message: quoted, on one line and not too long. */
  public static String quote(@Nullable String text) {
    String line = text == null ? "" : text.replaceAll("\\p{Cntrl}", " ");
    return '"'
        + (line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line)
        + '"';
  }

  public static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  /** A file's name up to its first dot: "roads" for roads.osm.gz. */
  public static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\..*", "");
  }
}
