package org.ambit.runner;

import java.nio.file.Path;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The windowed application. It is found through an extension point, so that no command needs SWT.
 */
public interface Desktop {
  /** Shows the workbench, with the file if there is one, until the user closes it. */
  void open(@Nullable Path file);

  /** Whether the process seems to have a display. */
  static boolean isAvailable() {
    Predicate<String> set = name -> !System.getenv().getOrDefault(name, "").isEmpty();
    return System.getProperty("os.name").startsWith("Linux")
        ? set.test("DISPLAY") || set.test("WAYLAND_DISPLAY")
        : !set.test("SSH_CONNECTION");
  }
}
