package org.ambit.ui.workbench.tasks;

import java.util.function.Consumer;
import java.util.function.Function;
import org.ambit.foundation.Diagnostic;
import org.ambit.foundation.Progress;
import org.ambit.ui.workbench.widgets.TextReportDialog;
import org.ambit.ui.workbench.widgets.Widgets;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;

/**
 * A strip that appears while work runs in the background, with its progress and a way to cancel it.
 */
public final class TaskBar extends Composite {
  private final Label status;
  private final ProgressBar bar;
  private final BackgroundWorker background;

  public TaskBar(Composite parent) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 2).applyTo(this);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(this);
    status = Widgets.paragraph(this, "");
    bar = new ProgressBar(this, SWT.SMOOTH);
    GridDataFactory.swtDefaults().hint(200, SWT.DEFAULT).applyTo(bar);
    background = new BackgroundWorker(this, this::show);
    Widgets.button(
        this,
        "Cancel",
        () -> {
          background.cancel();
          Widgets.setShown(this, false);
        });
    Widgets.setShown(this, false);
  }

  public boolean isBusy() {
    return background.isBusy();
  }

  private void show(String task, double fraction) {
    status.setText(LegacyActionTools.escapeMnemonics(task + "…"));
    bar.setSelection((int) (100 * fraction));
  }

  /** Starts work, unless some is running. A failure is shown in a dialog. */
  public <T> void start(String title, Function<Progress, T> work, Consumer<T> succeeded) {
    if (isBusy()) {
      MessageDialog.openInformation(
          getShell(), title, "Other work is still running. Wait for it, or cancel it.");
      return;
    }
    show(title, 0);
    Widgets.setShown(this, true);
    background.start(
        work,
        result -> {
          Widgets.setShown(this, false);
          succeeded.accept(result);
        },
        problems -> {
          Widgets.setShown(this, false);
          if (problems.isEmpty()) {
            FaultReporter.showLatest();
          } else {
            TextReportDialog.show(
                getShell(), title + " did not succeed", Diagnostic.messages(problems));
          }
        });
  }
}
