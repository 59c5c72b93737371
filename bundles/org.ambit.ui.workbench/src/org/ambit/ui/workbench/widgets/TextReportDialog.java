package org.ambit.ui.workbench.widgets;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

/** Shows findings, and may offer to act on them. */
@NonNullByDefault({DefaultLocation.RETURN_TYPE, DefaultLocation.FIELD})
public final class TextReportDialog extends Dialog {
  private final String title;
  private final Consumer<Composite> content;
  private final String action;

  /**
   * The action is the text of the button that accepts. If it is empty, the dialog can only be
   * closed.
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

  public static void show(
      @NonNull Shell parent, @NonNull String title, @NonNull List<String> paragraphs) {
    MessageDialog.openWarning(
        parent,
        title,
        LegacyActionTools.escapeMnemonics(
            Stream.concat(
                    paragraphs.stream().limit(8),
                    paragraphs.size() > 8
                        ? Stream.of("There are " + (paragraphs.size() - 8) + " more.")
                        : Stream.empty())
                .collect(Collectors.joining("\n\n"))));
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
