package org.ambit.ui.scenario;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ambit.foundation.InputException;
import org.ambit.model.ScenarioFile;
import org.ambit.ui.scenario.form.ScenarioDocument;
import org.ambit.ui.workbench.CrashRecovery;
import org.ambit.ui.workbench.widgets.Banner;
import org.ambit.ui.workbench.widgets.Widgets;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/**
 * Keeps unsaved work against a crash, offers it back, and notices when the file changes on disk.
 */
final class FileGuard {
  private static final int EVERY_MILLIS = 1000;

  private final Control owner;
  private final ScenarioDocument document;
  private final Banner banner;
  private Path file;
  private List<Long> stamp;
  private String kept = "";
  private boolean unsettled;

  FileGuard(Composite parent, ScenarioDocument document) {
    owner = parent;
    this.document = document;
    banner = new Banner(parent);
    saved();
    parent.addDisposeListener(event -> CrashRecovery.forget(file));
    parent.getDisplay().asyncExec(this::offerRecovery);
    parent.getDisplay().timerExec(EVERY_MILLIS, this::check);
  }

  private List<Long> stamp() {
    return List.of(document.file().toFile().lastModified(), document.file().toFile().length());
  }

  /** The file is now as the document wants it. */
  void saved() {
    CrashRecovery.forget(file == null ? document.file() : file);
    file = document.file();
    stamp = stamp();
    kept = "";
    unsettled = false;
    banner.hide();
  }

  /** Whether saving would replace changes that the user has not decided about. */
  boolean wouldOverwrite() {
    return Files.exists(file) && (unsettled || !stamp.equals(stamp()));
  }

  private void offerRecovery() {
    if (owner.isDisposed()) {
      return;
    }
    CrashRecovery.leftFor(file).ifPresent(this::restore);
  }

  private void restore(Path copy) {
    try {
      CrashRecovery.restore(
          file, copy, content -> document.replace("Restore", ScenarioFile.parse(content, copy)));
      kept = document.content();
      banner.show(
          "Ambit ended before your last changes were saved. They have been restored.",
          new Banner.Choice("Keep Them", false, () -> {}),
          new Banner.Choice("Discard Them", false, this::reload));
    } catch (InputException e) {
      banner.show(
          "Ambit ended before your last changes were saved, and their copy cannot be restored. "
              + e.getMessage(),
          new Banner.Choice("Keep the Copy", false, () -> {}),
          new Banner.Choice("Delete the Copy", false, () -> copy.toFile().delete()));
    }
  }

  private void check() {
    if (owner.isDisposed()) {
      return;
    }
    String unsaved = document.isDirty() ? document.content() : "";
    if (!unsaved.equals(kept)) {
      kept = unsaved;
      if (unsaved.isEmpty()) {
        CrashRecovery.forget(file);
      } else {
        CrashRecovery.keep(file, unsaved);
      }
    }
    if (!stamp.equals(stamp())) {
      stamp = stamp();
      unsettled = true;
      Banner.Choice keep =
          new Banner.Choice(
              "Keep Mine",
              false,
              () -> {
                unsettled = false;
                document.markUnsaved();
              });
      banner.show(
          file.getFileName()
              + (Files.exists(file) ? " has changed on disk." : " is no longer on disk."),
          Files.exists(file)
              ? new Banner.Choice[] {new Banner.Choice("Reload", false, this::reload), keep}
              : new Banner.Choice[] {keep});
    }
    owner.getDisplay().timerExec(EVERY_MILLIS, this::check);
  }

  private void reload() {
    if (Widgets.attempt(owner.getShell(), "The file cannot be read", document::reload)) {
      saved();
    }
  }
}
