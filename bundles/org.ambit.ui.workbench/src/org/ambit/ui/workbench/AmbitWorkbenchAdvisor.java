package org.ambit.ui.workbench;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.ambit.ui.workbench.tasks.FaultReporter;
import org.ambit.ui.workbench.widgets.Theme;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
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

/** Sets up the workbench's only window, and opens the first files in it. */
@NonNullByDefault({DefaultLocation.RETURN_TYPE, DefaultLocation.FIELD})
final class AmbitWorkbenchAdvisor extends WorkbenchAdvisor {
  /** The file to open at the start, or null for the welcome page. */
  private final @Nullable Path file;

  AmbitWorkbenchAdvisor(@Nullable Path file) {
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
        window.getWindow().getPartService().addPartListener(new EditorTracker(window));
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

  /**
   * Names the window after the active editor, and shows the welcome page when the last one closes.
   */
  private record EditorTracker(IWorkbenchWindowConfigurer window) implements IPartListener2 {
    @Override
    public void partActivated(IWorkbenchPartReference part) {
      nameWindowAfter(part);
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference part) {
      Display.getCurrent().asyncExec(() -> nameWindowAfter(part));
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
      Display.getCurrent().asyncExec(this::welcomeIfEmpty);
    }

    private void nameWindowAfter(IWorkbenchPartReference part) {
      if (window.getWindow().getShell() != null) {
        window.setTitle(part.getPartName() + " – Ambit");
      }
    }

    private void welcomeIfEmpty() {
      IWorkbenchPage page = window.getWindow().getActivePage();
      if (page != null
          && !PlatformUI.getWorkbench().isClosing()
          && page.getEditorReferences().length == 0) {
        FileEditors.welcome(window.getWindow());
      }
    }
  }
}
