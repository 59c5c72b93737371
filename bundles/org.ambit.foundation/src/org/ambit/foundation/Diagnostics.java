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

/** Collects errors and warnings, so that the user learns of all of them at once. */
public final class Diagnostics {
  private static final int SHOWN_PER_SOURCE = 25;

  private final Set<String> errors = new LinkedHashSet<>();
  private final Map<Path, Integer> errorsPerFile = new LinkedHashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  public void error(String message) {
    errors.add(message);
  }

  /** An error in one row of a table. A table may hold millions, so later ones are only counted. */
  public void rowError(Path file, String message) {
    if (errorsPerFile.merge(file, 1, Integer::sum) <= SHOWN_PER_SOURCE) {
      errors.add(message);
    }
  }

  public void warning(String message) {
    warnings.add(message);
  }

  /** Runs a step that may refuse its input, and records the refusal instead of passing it on. */
  public void check(Runnable step) {
    try {
      step.run();
    } catch (InputException e) {
      errors.addAll(e.problems());
    }
  }

  /** As {@link #check}, for a step with a result; empty if the step refused its input. */
  public <T> Optional<T> attempt(Supplier<T> step) {
    List<T> result = new ArrayList<>();
    check(() -> result.add(step.get()));
    return result.stream().findFirst();
  }

  public List<String> errors() {
    List<String> all = new ArrayList<>(errors);
    errorsPerFile.forEach(
        (file, count) -> {
          if (count > SHOWN_PER_SOURCE) {
            all.add(Text.format("%s: %,d more rows have errors.", file, count - SHOWN_PER_SOURCE));
          }
        });
    return all;
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Throws an {@link InputException} with every error, if there is any. */
  public void requireNoErrors() {
    if (!errors.isEmpty()) {
      throw new InputException(errors());
    }
  }
}
