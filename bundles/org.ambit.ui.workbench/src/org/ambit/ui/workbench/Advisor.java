package org.ambit.ui.workbench;

import java.nio.file.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** Sets up the one window, and opens the first file in it. */
final class Advisor extends WorkbenchAdvisor {
  private final Path file;

  Advisor(Path file) {
    this.file = file;
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Perspective.ID;
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    return new WorkbenchWindowAdvisor(window) {
      @Override
      public void preWindowOpen() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(
            new Point(Math.min(1500, screen.width), Math.min(920, screen.height)));
        window.setShowCoolBar(false);
        window.setShowStatusLine(false);
        window.setTitle("Ambit");
      }

      @Override
      public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
        return new Menus(bars);
      }

      @Override
      public void postWindowCreate() {
        window
            .getWindow()
            .getPartService()
            .addPartListener(
                new IPartListener2() {
                  @Override
                  public void partActivated(IWorkbenchPartReference part) {
                    window.setTitle(part.getPartName() + " – Ambit");
                  }

                  @Override
                  public void partClosed(IWorkbenchPartReference part) {
                    IEditorPart remaining = part.getPage().getActiveEditor();
                    window.setTitle(
                        remaining == null || remaining == part.getPart(false)
                            ? "Ambit"
                            : remaining.getTitle() + " – Ambit");
                  }
                });
      }
    };
  }

  @Override
  public void postStartup() {
    FileEditors.open(PlatformUI.getWorkbench().getWorkbenchWindows()[0], () -> file);
  }
}
