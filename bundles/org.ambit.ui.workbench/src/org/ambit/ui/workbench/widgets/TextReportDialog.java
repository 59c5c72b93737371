package org.ambit.ui.workbench.widgets;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** Shows a report in a scrolling dialog, optionally with a button that acts on it. */
@NonNullByDefault({DefaultLocation.RETURN_TYPE, DefaultLocation.FIELD})
public final class TextReportDialog extends Dialog {
  private final String title;
  private final Consumer<Composite> content;
  private final String action;

  /**
   * Makes the dialog.
   *
   * @param action the text of the button that accepts; if it is empty, the dialog can only be
   *     closed
   * @param content fills the dialog's column
   */
  public TextReportDialog(
      @NonNull Shell parent,
      @NonNull String title,
      @NonNull String action,
      @NonNull Consumer<Composite> content) {
    super(parent);
    this.title = title;
    this.action = action;
    this.content = content;
  }

  /** Shows a warning with the first eight paragraphs, and says how many more there are. */
  public static void show(
      @NonNull Shell parent, @NonNull String title, @NonNull List<String> paragraphs) {
    String text = paragraphs.stream().limit(8).collect(Collectors.joining("\n\n"));
    if (paragraphs.size() > 8) {
      text += "\n\nThere are " + (paragraphs.size() - 8) + " more.";
    }
    MessageDialog.openWarning(parent, title, LegacyActionTools.escapeMnemonics(text));
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(title);
    Composite column = Widgets.scrolling(parent);
    content.accept(column);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(820, Math.min(560, column.computeSize(820, SWT.DEFAULT).y + 10))
        .applyTo(column.getParent());
    return column.getParent();
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    if (!action.isEmpty()) {
      createButton(parent, IDialogConstants.OK_ID, action, true);
    }
    createButton(parent, IDialogConstants.CANCEL_ID, "Close", action.isEmpty());
  }
}
