package org.ambit.runner.policies;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ambit.foundation.Text;

/**
 * A parameter that a policy declares.
 *
 * @param least the lower limit of a number; negative infinity if there is none
 * @param most the upper limit of a number; positive infinity if there is none
 * @param choices the values that a {@code choice} may have
 */
public record PolicyParameter(
    String name,
    Type type,
    String defaultValue,
    double least,
    double most,
    List<String> choices,
    String description) {
  /**
   * The value that lets the policy work out a number for itself. It is allowed only where it is the
   * default.
   */
  static final String AUTO = "auto";

  /** The types of parameter, which plugin.xml writes in lower case. */
  public enum Type {
    NUMBER,
    NUMBERS,
    INTEGER,
    BOOLEAN,
    CHOICE,
    TEXT
  }

  /** The value in its standard spelling, or empty if it is not allowed. */
  public Optional<String> normalise(String value) {
    return switch (type) {
      case TEXT -> Optional.of(value);
      case BOOLEAN -> Stream.of("true", "false").filter(value::equalsIgnoreCase).findFirst();
      case CHOICE -> choices.stream().filter(value::equalsIgnoreCase).findFirst();
      case NUMBER, INTEGER ->
          mayBeAuto() && value.equalsIgnoreCase(AUTO) ? Optional.of(AUTO) : number(value);
      case NUMBERS -> {
        String[] parts = value.split(",", -1);
        List<String> numbers =
            Stream.of(parts).flatMap(part -> number(part.strip()).stream()).toList();
        yield numbers.size() == parts.length
            ? Optional.of(String.join(",", numbers))
            : Optional.empty();
      }
    };
  }

  private boolean mayBeAuto() {
    return type == Type.NUMBER && defaultValue.equalsIgnoreCase(AUTO);
  }

  private Optional<String> number(String value) {
    double number =
        Text.lower(value).matches("inf(inity)?|∞")
            ? Double.POSITIVE_INFINITY
            : Text.number(value).orElse(Double.NaN);
    boolean allowed =
        number >= least && number <= most && (type != Type.INTEGER || number == (int) number);
    return allowed ? Optional.of(Text.plain(number)) : Optional.empty();
  }

  /** What is allowed, such as "a number from 0 to 1". */
  public String allowed() {
    return switch (type) {
      case TEXT -> "text";
      case BOOLEAN -> "true or false";
      case CHOICE -> "one of " + String.join(", ", choices);
      case NUMBER -> "a number" + range() + (mayBeAuto() ? ", or " + AUTO : "");
      case NUMBERS -> "numbers" + range() + ", separated by commas";
      case INTEGER -> "a whole number" + range();
    };
  }

  private String range() {
    return (Double.isFinite(least) ? " from " + Text.plain(least) : "")
        + (Double.isFinite(most) ? " up to " + Text.plain(most) : "");
  }
}
