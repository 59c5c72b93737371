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
 * Protects an editor's unsaved work. Once a second it saves a recovery copy if the work has
 * changed, and checks whether another program has changed the file. When the editor opens, it
 * restores any copy that a crash left.
 */
final class FileGuard {
  private static final int EVERY_MILLIS = 1000;

  private final Control owner;
  private final ScenarioDocument document;
  private final Banner banner;
  private Path file;

  /** The file's modification time and length when it was last looked at. */
  private List<Long> stamp;

  /** The content of the recovery copy, or empty text if there is none. */
  private String kept = "";

  /**
   * Whether the file has changed on disk, and the user has not yet chosen which version to keep.
   */
  private boolean unsettled;

  FileGuard(Composite parent, ScenarioDocument document) {
    owner = parent;
    this.document = document;
    banner = new Banner(parent);
    file = document.file();
    stamp = stamp();
    saved();
    parent.addDisposeListener(event -> CrashRecovery.forget(file));
    parent.getDisplay().asyncExec(this::offerRecovery);
    parent.getDisplay().timerExec(EVERY_MILLIS, this::check);
  }

  private List<Long> stamp() {
    return List.of(document.file().toFile().lastModified(), document.file().toFile().length());
  }

  /** Notes that the document and its file now agree, after a save or a reload. */
  void saved() {
    CrashRecovery.forget(file);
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
