package org.ambit.ui.workbench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ambit.examples.Example;
import org.ambit.foundation.BundleJars;
import org.ambit.ui.workbench.widgets.TextReportDialog;
import org.ambit.ui.workbench.widgets.Theme;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.program.Program;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;

/** The menu bar. Other bundles add to its groups in their plugin.xml. */
@NonNullByDefault({DefaultLocation.RETURN_TYPE, DefaultLocation.FIELD})
final class MenuBar extends ActionBarAdvisor {
  private final IWorkbenchWindow window;

  MenuBar(IActionBarConfigurer bars) {
    super(bars);
    window = bars.getWindowConfigurer().getWindow();
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    fillFile(menu(bar, "&File", IWorkbenchActionConstants.M_FILE));
    MenuManager edit = menu(bar, "&Edit", IWorkbenchActionConstants.M_EDIT);
    Stream.of(ActionFactory.UNDO, ActionFactory.REDO).map(this::standard).forEach(edit::add);
    menu(bar, "&Study", "study").add(new GroupMarker("additions"));
    menu(bar, "Resu&lts", "results").add(new GroupMarker("additions"));
    MenuManager view = menu(bar, "&View", "view");
    view.add(action("&Welcome", () -> FileEditors.welcome(window)));
    view.add(new Separator());
    view.add(action("&Light Theme", () -> Theme.choose(false)));
    view.add(action("&Dark Theme", () -> Theme.choose(true)));
    menu(bar, "&Tools", "tools").add(new GroupMarker("additions"));
    MenuManager help = menu(bar, "&Help", IWorkbenchActionConstants.M_HELP);
    help.add(action("&Manual", this::showManual));
    help.add(action("&About Ambit", this::showAbout));
  }

  private static MenuManager menu(IMenuManager parent, String text, String id) {
    MenuManager menu = new MenuManager(text, id);
    parent.add(menu);
    return menu;
  }

  private void fillFile(MenuManager file) {
    file.add(new GroupMarker("start"));
    CommandContributionItemParameter open =
        new CommandContributionItemParameter(
            window, null, OpenHandler.COMMAND, CommandContributionItem.STYLE_PUSH);
    open.mnemonic = "O";
    file.add(new CommandContributionItem(open));
    MenuManager examples = menu(file, "Open &Example", "examples");
    for (Example example : Example.values()) {
      examples.add(
          action(
              example.title(), () -> FileEditors.open(window, () -> FileEditors.example(example))));
    }
    menu(file, "Open &Recent", "recent")
        .add(
            new CompoundContributionItem() {
              @Override
              protected IContributionItem[] getContributionItems() {
                return FileEditors.recent().stream()
                    .map(MenuBar.this::recentItem)
                    .toArray(IContributionItem[]::new);
              }
            });
    file.add(new Separator());
    Stream.of(ActionFactory.SAVE, ActionFactory.SAVE_AS, ActionFactory.CLOSE)
        .map(this::standard)
        .forEach(file::add);
    file.add(new Separator("exchange"));
    file.add(new Separator("end"));
    file.add(standard(ActionFactory.QUIT));
  }

  private IContributionItem recentItem(Path path) {
    String label = LegacyActionTools.escapeMnemonics(path.toString()) + "\t";
    return new ActionContributionItem(action(label, () -> FileEditors.open(window, () -> path)));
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

  private void showManual() {
    Path manual =
        BundleJars.of(MenuBar.class).getParent().resolveSibling("manual").resolve("index.html");
    if (!Files.exists(manual) || !Program.launch(manual.toString())) {
      TextReportDialog.show(
          window.getShell(),
          "Manual",
          List.of("No browser could open the manual. It is at " + manual + "."));
    }
  }

  private void showAbout() {
    MessageDialog.openInformation(
        window.getShell(),
        "About Ambit",
        "Ambit "
            + Platform.getProduct().getDefiningBundle().getVersion()
            + "\n\nCompares ambulance dispatch and redeployment policies by simulation, after Lee (2011), Schmid (2012), Maxwell et al. (2014) and Jagtenberg et al. (2016).");
  }
}
