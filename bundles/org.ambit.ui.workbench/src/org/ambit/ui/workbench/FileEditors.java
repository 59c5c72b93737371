package org.ambit.ui.workbench;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ambit.examples.Example;
import org.ambit.foundation.InputException;
import org.ambit.foundation.files.UserFolders;
import org.ambit.model.ScenarioFile;
import org.ambit.results.ResultsFile;
import org.ambit.ui.workbench.widgets.Widgets;
import org.ambit.ui.workbench.widgets.WorkbenchSettings;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;

/**
 * Opens a file in the scenario editor or the results editor, according to its content, and keeps
 * the list of recent files.
 */
public final class FileEditors {
  private static final String RECENT = "recent";
  private static final int MOST_RECENT = 8;

  private FileEditors() {}

  /** Opens the file, or tells the user why that is not possible. */
  public static void open(IWorkbenchWindow window, Supplier<Path> source) {
    Widgets.attempt(
        window.getShell(),
        "The file cannot be opened",
        () -> {
          Path file = source.get().toAbsolutePath().normalize();
          boolean results = ResultsFile.recognises(file);
          if (!results) {
            ScenarioFile.read(file);
          }
          open(
              window,
              file,
              results ? "org.ambit.ui.results.editor" : "org.ambit.ui.scenario.editor");
          remember(file);
        });
  }

  private static void open(IWorkbenchWindow window, Path file, String editor) {
    try {
      window.getActivePage().openEditor(new FileInput(file), editor);
    } catch (PartInitException e) {
      throw new InputException(file, e.getMessage());
    }
  }

  static void welcome(IWorkbenchWindow window) {
    open(window, Path.of("Welcome"), WelcomePage.ID);
  }

  /** Puts a file at the top of the recent files. */
  public static void remember(Path file) {
    WorkbenchSettings.write(
        RECENT,
        Stream.concat(Stream.of(file), recent().stream())
            .distinct()
            .limit(MOST_RECENT)
            .map(Path::toString)
            .toList());
  }

  static List<Path> recent() {
    return WorkbenchSettings.read(RECENT).stream()
        .map(File::new)
        .filter(File::isFile)
        .map(File::toPath)
        .toList();
  }

  static Path example(Example example) {
    return example.in(UserFolders.data().resolve("examples"));
  }
}
