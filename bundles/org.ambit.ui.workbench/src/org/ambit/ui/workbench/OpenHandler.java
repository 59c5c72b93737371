package org.ambit.ui.workbench;

import org.ambit.ui.workbench.widgets.Widgets;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** Asks for a scenario or results file, and opens it. */
@NonNullByDefault({DefaultLocation.RETURN_TYPE, DefaultLocation.FIELD})
public final class OpenHandler extends AbstractHandler {
  static final String COMMAND = "org.ambit.ui.workbench.open";

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
    Widgets.askToOpen(window.getShell(), "Open", "*.ambit;*.results")
        .ifPresent(file -> FileEditors.open(window, () -> file));
    return null;
  }
}
