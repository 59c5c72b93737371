package org.ambit.ui.workbench;

import org.ambit.examples.Example;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;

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
    CommandContributionItemParameter open =
        new CommandContributionItemParameter(
            window, null, OpenHandler.COMMAND, CommandContributionItem.STYLE_PUSH);
    open.mnemonic = "O";
    file.add(new CommandContributionItem(open));
    MenuManager examples = new MenuManager("Open &Example");
    for (Example example : Example.values()) {
      examples.add(
          action(
              example.title(), () -> FileEditors.open(window, () -> FileEditors.example(example))));
    }
    file.add(examples);
    file.add(new Separator());
    file.add(standard(ActionFactory.CLOSE));
    file.add(standard(ActionFactory.QUIT));
    bar.add(file);

    MenuManager help = new MenuManager("&Help", IWorkbenchActionConstants.M_HELP);
    help.add(action("&About Ambit", this::showAbout));
    bar.add(help);
  }

  private IAction standard(ActionFactory factory) {
    IAction action = factory.create(window);
    register(action);
    return action;
  }

  private static IAction action(String label, Runnable work) {
    return new Action(label) {
      @Override
      public void run() {
        work.run();
      }
    };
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
