package org.ambit.ui.workbench;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.ambit.examples.Example;
import org.ambit.foundation.InputException;
import org.ambit.foundation.UserFolders;
import org.ambit.results.ResultsFile;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;

/** Opens files in the editor that their content calls for. */
@NonNullByDefault
public final class FileEditors {
  private FileEditors() {}

  /** Opens the file, or tells the user why that is not possible. */
  public static void open(IWorkbenchWindow window, Supplier<Path> source) {
    try {
      Path file = source.get().toAbsolutePath().normalize();
      String editor =
          ResultsFile.recognises(file)
              ? "org.ambit.ui.results.editor"
              : "org.ambit.ui.scenario.editor";
      window.getActivePage().openEditor(new FileInput(file), editor);
    } catch (InputException | PartInitException e) {
      MessageDialog.openError(window.getShell(), "The file cannot be opened", e.getMessage());
    }
  }

  static Path example(Example example) {
    return example.in(UserFolders.data().resolve("examples"));
  }
}
