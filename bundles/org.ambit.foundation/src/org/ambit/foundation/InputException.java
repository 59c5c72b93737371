package org.ambit.foundation;

import java.nio.file.Path;
import java.util.List;

/**
 * The user's input cannot be used. Each problem says where it is, what is wrong and what to do, and
 * is shown as it stands, without a stack trace.
 */
public final class InputException extends RuntimeException {
  private final transient List<String> problems;

  public InputException(String problem) {
    this(List.of(problem));
  }

  public InputException(List<String> problems) {
    super(String.join("\n", problems));
    this.problems = List.copyOf(problems);
  }

  /** A problem with a file as a whole. */
  public InputException(Path file, String problem) {
    this(file + ": " + problem);
  }

  public List<String> problems() {
    return problems;
  }
}
