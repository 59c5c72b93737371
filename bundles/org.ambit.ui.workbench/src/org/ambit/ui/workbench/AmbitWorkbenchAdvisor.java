package org.ambit.ui.workbench;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.ambit.ui.workbench.tasks.FaultReporter;
import org.ambit.ui.workbench.widgets.Theme;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.statushandlers.AbstractStatusHandler;

/** Sets up the one window, and opens the first file in it. */
final class AmbitWorkbenchAdvisor extends WorkbenchAdvisor {
  private final Path file;

  AmbitWorkbenchAdvisor(Path file) {
    this.file = file;
  }

  @Override
  public void preStartup() {
    FaultReporter.install();
  }

  @Override
  public synchronized AbstractStatusHandler getWorkbenchErrorHandler() {
    return FaultReporter.STATUS_HANDLER;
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
        Theme.restore();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(
            new Point(Math.min(1500, screen.width), Math.min(920, screen.height)));
        window.setShowCoolBar(false);
        window.setShowStatusLine(false);
        window.setTitle("Ambit");
      }

      @Override
      public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
        return new MenuBar(bars);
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
                    name(part);
                  }

                  @Override
                  public void partInputChanged(IWorkbenchPartReference part) {
                    Display.getCurrent().asyncExec(() -> name(part));
                  }

                  private void name(IWorkbenchPartReference part) {
                    if (window.getWindow().getShell() != null) {
                      window.setTitle(part.getPartName() + " – Ambit");
                    }
                  }

                  @Override
                  public void partClosed(IWorkbenchPartReference part) {
                    Display.getCurrent()
                        .asyncExec(
                            () -> {
                              IWorkbenchPage page = window.getWindow().getActivePage();
                              if (page != null
                                  && !PlatformUI.getWorkbench().isClosing()
                                  && page.getEditorReferences().length == 0) {
                                FileEditors.welcome(window.getWindow());
                              }
                            });
                  }
                });
      }
    };
  }

  @Override
  public void postStartup() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    if (file == null) {
      FileEditors.welcome(window);
    }
    Stream.concat(Stream.ofNullable(file), CrashRecovery.interrupted().stream())
        .forEach(each -> FileEditors.open(window, () -> each));
  }
}
