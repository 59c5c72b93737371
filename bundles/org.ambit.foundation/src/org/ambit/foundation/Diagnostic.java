package org.ambit.foundation;

import java.util.Collection;
import java.util.List;

/**
 * Something that is wrong or doubtful in the user's input.
 *
 * @param cause what is wrong and what to do about it, without the file or the row
 */
public record Diagnostic(Severity severity, InputPosition position, String cause) {
  /** An error stops the work. A warning does not. */
  public enum Severity {
    ERROR,
    WARNING
  }

  public static Diagnostic error(InputPosition position, String cause) {
    return new Diagnostic(Severity.ERROR, position, cause);
  }

  public static Diagnostic warning(InputPosition position, String cause) {
    return new Diagnostic(Severity.WARNING, position, cause);
  }

  /** The whole sentence for the user, such as "stations.csv, row 7: it has no name." */
  public String message() {
    return position.file() == null ? cause : position.describe() + ": " + cause;
  }

  /** The messages of several diagnostics, with each distinct message listed once. */
  public static List<String> messages(Collection<Diagnostic> diagnostics) {
    return diagnostics.stream().map(Diagnostic::message).distinct().toList();
  }
}
