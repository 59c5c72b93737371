package org.ambit.ui.workbench;

import java.nio.file.Path;
import java.util.List;
import org.ambit.examples.Example;
import org.ambit.ui.workbench.widgets.Widgets;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.handlers.IHandlerService;

/** The page that the workbench starts with. It offers the examples and the recent files. */
@NonNullByDefault(DefaultLocation.RETURN_TYPE)
public final class WelcomePage extends FileViewer {
  static final String ID = "org.ambit.ui.workbench.welcome";

  // These are set in createPartControl, which Eclipse calls before anything uses them.
  private Composite recent;
  private Button first;

  @Override
  public void createPartControl(Composite parent) {
    setPartName("Welcome");
    setTitleToolTip("Examples and recent files");
    Composite page = Widgets.scrolling(parent);
    GridLayoutFactory.fillDefaults().margins(60, 36).spacing(8, 12).applyTo(page);
    FontDescriptor large =
        FontDescriptor.createFrom(page.getFont()).increaseHeight(16).withStyle(SWT.BOLD);
    Widgets.paragraph(page, "Ambit")
        .setFont(new LocalResourceManager(JFaceResources.getResources(), page).create(large));
    Widgets.paragraph(
        page,
        "Model your region, compare dispatch and redeployment policies by simulation, and learn how good any policy could be.");
    Composite columns = Widgets.grid(page, 2);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .equalWidth(true)
        .spacing(40, 0)
        .margins(0, 14)
        .applyTo(columns);
    Composite examples = Widgets.grid(columns, 1);
    Widgets.heading(examples, "Try an example");
    Widgets.paragraph(examples, "Open one, and press Run. All are synthetic.");
    for (Example example : Example.values()) {
      Button button = wide(Widgets.button(examples, example.title(), () -> open(example)));
      first = first == null ? button : first;
    }
    Composite own = Widgets.grid(columns, 1);
    Widgets.heading(own, "Your own region");
    Widgets.paragraph(own, "Start from roads, stations, and a call log or a census.");
    wide(Widgets.button(own, "&New Scenario…", () -> execute("org.ambit.ui.scenario.new")));
    wide(Widgets.button(own, "&Open…", () -> execute(OpenHandler.COMMAND)));
    recent = Widgets.grid(own, 1);
    GridDataFactory.fillDefaults().grab(true, false).indent(0, 14).applyTo(recent);
  }

  private void open(Example example) {
    FileEditors.open(getSite().getWorkbenchWindow(), () -> FileEditors.example(example));
  }

  private static Button wide(Button button) {
    GridDataFactory.swtDefaults().hint(380, SWT.DEFAULT).applyTo(button);
    return button;
  }

  private void execute(String command) {
    try {
      getSite().getService(IHandlerService.class).executeCommand(command, null);
    } catch (CommandException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void setFocus() {
    Widgets.clear(recent);
    List<Path> files = FileEditors.recent();
    Widgets.heading(recent, files.isEmpty() ? "" : "Recent files");
    for (Path file : files) {
      Link link = new Link(recent, SWT.NONE);
      link.setText(
          "<a>"
              + LegacyActionTools.escapeMnemonics(
                  String.valueOf(file.getFileName()).replace('<', '‹'))
              + "</a>");
      link.setToolTipText(file.toString());
      link.addListener(
          SWT.Selection, event -> FileEditors.open(getSite().getWorkbenchWindow(), () -> file));
    }
    Widgets.reflow(recent.getParent().getParent().getParent());
    first.setFocus();
  }
}
