package org.ambit.ui.workbench;

import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;

/** The menu bar. */
final class Menus extends ActionBarAdvisor {
  private final IWorkbenchWindow window;

  Menus(IActionBarConfigurer bars) {
    super(bars);
    window = bars.getWindowConfigurer().getWindow();
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    MenuManager file = new MenuManager("&File", IWorkbenchActionConstants.M_FILE);
    file.add(action("&Open…", SWT.MOD1 | 'O', this::chooseFile));
    file.add(
        action(
            "Open &Example City", SWT.NONE, () -> FileEditors.open(window, FileEditors::example)));
    file.add(new Separator());
    file.add(standard(ActionFactory.CLOSE));
    file.add(standard(ActionFactory.QUIT));
    bar.add(file);

    MenuManager help = new MenuManager("&Help", IWorkbenchActionConstants.M_HELP);
    help.add(action("&About Ambit", SWT.NONE, this::showAbout));
    bar.add(help);
  }

  private IAction standard(ActionFactory factory) {
    IAction action = factory.create(window);
    register(action);
    return action;
  }

  private static IAction action(String label, int accelerator, Runnable work) {
    Action action =
        new Action(label) {
          @Override
          public void run() {
            work.run();
          }
        };
    action.setAccelerator(accelerator);
    return action;
  }

  private void chooseFile() {
    FileDialog dialog = new FileDialog(window.getShell(), SWT.OPEN);
    dialog.setText("Open");
    dialog.setFilterNames(new String[] {"Scenarios and results", "All files"});
    dialog.setFilterExtensions(new String[] {"*.ambit;*.results", "*"});
    String chosen = dialog.open();
    if (chosen != null) {
      FileEditors.open(window, () -> Path.of(chosen));
    }
  }

  private void showAbout() {
    MessageDialog.openInformation(
        window.getShell(),
        "About Ambit",
        "Ambit "
            + Platform.getProduct().getDefiningBundle().getVersion()
            + "\n\nCompares ambulance dispatch and redeployment policies by simulation.");
  }
}
