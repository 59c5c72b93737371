package org.ambit.foundation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Collects errors and warnings, so that the user learns of all of them at once. */
public final class Diagnostics {
  private static final int SHOWN_PER_SOURCE = 25;

  private final Set<Diagnostic> errors = new LinkedHashSet<>();
  private final Map<Path, Integer> errorsPerFile = new LinkedHashMap<>();
  private final Set<Diagnostic> warnings = new LinkedHashSet<>();

  public void add(Diagnostic diagnostic) {
    (diagnostic.severity() == Diagnostic.Severity.ERROR ? errors : warnings).add(diagnostic);
  }

  /** Adds an error about input that is in no file, such as an option of a command. */
  public void error(String cause) {
    add(Diagnostic.error(InputPosition.NOWHERE, cause));
  }

  public void error(Path file, String cause) {
    add(Diagnostic.error(InputPosition.of(file), cause));
  }

  /**
   * An error that was found in one row of a table. A table may hold millions, so only the first few
   * of each file are kept, and the rest are counted.
   */
  public void rowError(Path file, Diagnostic error) {
    if (errorsPerFile.merge(file, 1, Integer::sum) <= SHOWN_PER_SOURCE) {
      add(error);
    }
  }

  /** A warning about input that is in no file. */
  public void warning(String cause) {
    add(Diagnostic.warning(InputPosition.NOWHERE, cause));
  }

  public void warning(Path file, String cause) {
    add(Diagnostic.warning(InputPosition.of(file), cause));
  }

  /** Runs a step that may refuse its input, and records the refusal instead of passing it on. */
  public void check(Runnable step) {
    try {
      step.run();
    } catch (InputException e) {
      e.diagnostics().forEach(this::add);
    }
  }

  /** As {@link #check}, for a step with a result; empty if the step refused its input. */
  public <T> Optional<T> attempt(Supplier<T> step) {
    List<T> result = new ArrayList<>();
    check(() -> result.add(step.get()));
    return result.stream().findFirst();
  }

  private List<Diagnostic> allErrors() {
    Set<Diagnostic> all = new LinkedHashSet<>(errors);
    errorsPerFile.forEach(
        (file, count) -> {
          if (count > SHOWN_PER_SOURCE) {
            String cause = Text.format("%,d more rows have errors.", count - SHOWN_PER_SOURCE);
            all.add(Diagnostic.error(InputPosition.of(file), cause));
          }
        });
    return List.copyOf(all);
  }

  /** The errors and then the warnings. */
  public List<Diagnostic> all() {
    return Stream.concat(allErrors().stream(), warnings.stream()).toList();
  }

  /** The errors, as sentences for the user. */
  public List<String> errors() {
    return Diagnostic.messages(allErrors());
  }

  /** The warnings, as sentences for the user. */
  public List<String> warnings() {
    return Diagnostic.messages(warnings);
  }

  /** Throws an {@link InputException} with every error, if there is any. */
  public void requireNoErrors() {
    if (!errors.isEmpty()) {
      throw new InputException(allErrors());
    }
  }
}
