package org.ambit.foundation;

import java.nio.file.Path;
import java.util.List;

/**
 * The user's input cannot be used. Each diagnostic says where the fault is, what is wrong and what
 * to do, and is shown without a stack trace.
 */
public final class InputException extends RuntimeException {
  private final transient List<Diagnostic> diagnostics;

  /** Refuses input that is in no file, such as an option of a command. */
  public InputException(String cause) {
    this(InputPosition.NOWHERE, cause);
  }

  /** Refuses a file as a whole, without naming a row. */
  public InputException(Path file, String cause) {
    this(InputPosition.of(file), cause);
  }

  public InputException(InputPosition position, String cause) {
    this(List.of(Diagnostic.error(position, cause)));
  }

  public InputException(List<Diagnostic> diagnostics) {
    super(String.join("\n", Diagnostic.messages(diagnostics)));
    this.diagnostics = List.copyOf(diagnostics);
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** The diagnostics as sentences for the user. */
  public List<String> problems() {
    return Diagnostic.messages(diagnostics);
  }
}
