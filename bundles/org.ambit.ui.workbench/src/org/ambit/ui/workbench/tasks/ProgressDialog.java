package org.ambit.ui.workbench.tasks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ambit.foundation.Diagnostic;
import org.ambit.foundation.Progress;
import org.ambit.ui.workbench.widgets.TextReportDialog;
import org.ambit.ui.workbench.widgets.Widgets;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Shell;

/** A small modal dialog that shows the progress of background work, and can cancel it. */
@NonNullByDefault({DefaultLocation.RETURN_TYPE, DefaultLocation.FIELD})
public final class ProgressDialog<T> extends Dialog {
  private final String title;
  private final Function<Progress, T> work;
  private final List<T> results = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();

  private ProgressDialog(Shell parent, @NonNull String title, @NonNull Function<Progress, T> work) {
    super(parent);
    this.title = title;
    this.work = work;
  }

  /**
   * Runs work behind the dialog, and returns its result. That is empty if the work was cancelled,
   * or if it failed, in which case the user has been told why.
   */
  public static <T> Optional<T> forWork(
      @NonNull Shell parent, @NonNull String title, @NonNull Function<Progress, T> work) {
    ProgressDialog<T> dialog = new ProgressDialog<>(parent, title, work);
    dialog.open();
    if (!dialog.problems.isEmpty()) {
      TextReportDialog.show(parent, title + " did not succeed", dialog.problems);
    }
    return dialog.results.stream().findFirst();
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(title);
    Composite area = (Composite) super.createDialogArea(parent);
    Label status = Widgets.paragraph(area, "Working…");
    ProgressBar bar = new ProgressBar(area, SWT.SMOOTH);
    GridDataFactory.fillDefaults().hint(520, SWT.DEFAULT).applyTo(bar);
    new BackgroundWorker(
            area,
            (task, fraction) -> {
              status.setText(LegacyActionTools.escapeMnemonics(task + "…"));
              bar.setSelection((int) (100 * fraction));
            })
        .start(
            work,
            result -> {
              results.add(result);
              close();
            },
            failure -> {
              problems.addAll(Diagnostic.messages(failure));
              close();
              if (failure.isEmpty()) {
                FaultReporter.showLatest();
              }
            });
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
  }
}
