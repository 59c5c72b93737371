package org.ambit.ui.scenario;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ambit.runner.Desktop;
import org.ambit.ui.workbench.FileEditors;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** Starts the product's workbench once, on a thread of its own, and drives its widgets. */
final class LiveWorkbench {
  static final List<IStatus> ERRORS = new CopyOnWriteArrayList<>();

  private static Thread thread;

  private LiveWorkbench() {}

  static void start() throws InterruptedException {
    Platform.addLogListener(
        (status, plugin) -> {
          if (status.matches(IStatus.ERROR)) {
            ERRORS.add(status);
          }
        });
    thread = Thread.ofPlatform().daemon().start(() -> Desktop.installed().open(null));
    while (!PlatformUI.isWorkbenchRunning() || PlatformUI.getWorkbench().isStarting()) {
      assertTrue(thread.isAlive(), "the workbench did not start");
      Thread.sleep(100);
    }
    await(() -> page().getActiveEditor() != null);
  }

  static void stop() throws InterruptedException {
    PlatformUI.getWorkbench().getDisplay().asyncExec(() -> PlatformUI.getWorkbench().close());
    thread.join();
  }

  static <T> T ask(Supplier<T> question) {
    return PlatformUI.getWorkbench().getDisplay().syncCall(question::get);
  }

  static void act(Runnable action) {
    ask(
        () -> {
          action.run();
          return true;
        });
  }

  /** Waits until the condition holds; the test's timeout ends a wait in vain. */
  static void await(Supplier<Boolean> condition) throws InterruptedException {
    while (!ask(condition)) {
      Thread.sleep(50);
    }
  }

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** Opens a file as the only editor. */
  static void open(Path file) {
    act(
        () -> {
          page().closeAllEditors(false);
          FileEditors.open(page().getWorkbenchWindow(), () -> file);
        });
  }

  /** The window's widgets of a type, in the order of their creation. For the UI thread. */
  static <T> List<T> widgets(Class<T> type) {
    return below(page().getWorkbenchWindow().getShell())
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }

  private static Stream<Control> below(Control control) {
    return Stream.concat(
        Stream.of(control),
        control instanceof Composite parent
            ? Stream.of(parent.getChildren()).flatMap(LiveWorkbench::below)
            : Stream.empty());
  }

  static Optional<Button> button(String text) {
    return widgets(Button.class).stream()
        .filter(button -> button.getText().replace("&", "").equals(text))
        .findFirst();
  }

  static void press(String text) {
    act(() -> button(text).orElseThrow().notifyListeners(SWT.Selection, new Event()));
  }
}
