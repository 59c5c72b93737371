package org.ambit.ui.workbench;

import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** Asks for a scenario or results file, and opens it. */
public final class OpenHandler extends AbstractHandler {
  static final String COMMAND = "org.ambit.ui.workbench.open";

  @Override
  public Object execute(ExecutionEvent event) {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
    FileDialog dialog = new FileDialog(window.getShell(), SWT.OPEN);
    dialog.setText("Open");
    dialog.setFilterNames(new String[] {"Scenarios and results", "All files"});
    dialog.setFilterExtensions(new String[] {"*.ambit;*.results", "*"});
    String chosen = dialog.open();
    if (chosen != null) {
      FileEditors.open(window, () -> Path.of(chosen));
    }
    return null;
  }
}
