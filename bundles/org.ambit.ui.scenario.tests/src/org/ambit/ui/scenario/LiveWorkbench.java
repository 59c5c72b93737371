package org.ambit.ui.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.ui.workbench.AmbitDesktop;
import org.ambit.ui.workbench.FileEditors;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Starts the product's workbench once, on a thread of its own, and drives its widgets. A test fails
 * if an error is logged.
 */
final class LiveWorkbench implements BeforeAllCallback, AfterEachCallback {
  private static final List<IStatus> ERRORS = new CopyOnWriteArrayList<>();

  private static Thread thread;

  @Override
  public void beforeAll(ExtensionContext context) throws InterruptedException {
    if (thread == null) {
      start();
      context
          .getRoot()
          .getStore(ExtensionContext.Namespace.GLOBAL)
          .put(LiveWorkbench.class, (AutoCloseable) LiveWorkbench::stop);
    }
  }

  @Override
  public void afterEach(ExtensionContext context) {
    // A dialog that a failed test has left open would fail the next ones too.
    act(
        () -> {
          for (Shell shell : Display.getCurrent().getShells()) {
            if (!shell.isDisposed() && shell.getData() instanceof Dialog dialog) {
              dialog.close();
            }
          }
        });
    assertEquals(List.of(), takeErrors());
  }

  /** The errors logged so far, which then no longer fail the test. */
  static List<IStatus> takeErrors() {
    List<IStatus> logged = List.copyOf(ERRORS);
    ERRORS.clear();
    return logged;
  }

  /** The titles of the open dialogs. For the UI thread. */
  static List<String> dialogs() {
    return Stream.of(Display.getCurrent().getShells())
        .filter(shell -> shell.isVisible() && shell.getData() instanceof Dialog)
        .map(Shell::getText)
        .toList();
  }

  private static void start() throws InterruptedException {
    Platform.addLogListener(
        (status, plugin) -> {
          if (status.matches(IStatus.ERROR)) {
            ERRORS.add(status);
          }
        });
    thread = Thread.ofPlatform().daemon().start(() -> new AmbitDesktop().open(null));
    while (!PlatformUI.isWorkbenchRunning() || PlatformUI.getWorkbench().isStarting()) {
      assertTrue(thread.isAlive(), "the workbench did not start");
      Thread.sleep(100);
    }
    await(() -> page().getActiveEditor() != null);
  }

  private static void stop() throws InterruptedException {
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(
            () -> {
              page().closeAllEditors(false);
              PlatformUI.getWorkbench().close();
            });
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

  /**
   * The visible widgets of a type in the topmost window or dialog, in the order of their creation.
   * For the UI thread.
   */
  static <T> List<T> widgets(Class<T> type) {
    Shell top = page().getWorkbenchWindow().getShell();
    for (Shell shell : top.getShells()) {
      top = shell.isVisible() && shell.getData() instanceof Window ? shell : top;
    }
    return below(top).filter(Control::isVisible).filter(type::isInstance).map(type::cast).toList();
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

  /** Starts a step that may open a dialog, and so not return. */
  static void begin(Runnable step) {
    PlatformUI.getWorkbench().getDisplay().asyncExec(step);
    act(() -> {});
  }

  /** Presses a button as soon as it is there and enabled. */
  static void press(String text) throws InterruptedException {
    await(() -> button(text).filter(Button::isEnabled).isPresent());
    begin(() -> button(text).orElseThrow().notifyListeners(SWT.Selection, new Event()));
  }

  static void command(String id) {
    begin(
        () -> {
          try {
            page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(id, null);
          } catch (CommandException e) {
            ERRORS.add(Status.error(id, e));
          }
        });
  }

  /** The control that follows a label, or the first one inside that. For the UI thread. */
  static Optional<Control> field(String label) {
    List<Control> all = widgets(Control.class);
    return all.stream()
        .dropWhile(
            each -> !(each instanceof Label text && text.getText().replace("&", "").equals(label)))
        .filter(each -> each instanceof Text || each instanceof Combo)
        .findFirst();
  }

  /** Types into a field, or chooses from a list. */
  static void enter(String label, String text) throws InterruptedException {
    await(() -> field(label).isPresent());
    act(
        () -> {
          Control field = field(label).orElseThrow();
          if (field instanceof Combo combo) {
            assertTrue(combo.indexOf(text) >= 0, text);
            combo.select(combo.indexOf(text));
            combo.notifyListeners(SWT.Selection, new Event());
          } else {
            ((Text) field).setText(text);
          }
        });
  }

  static void showTab(String title) throws InterruptedException {
    Supplier<Optional<CTabItem>> find =
        () ->
            widgets(CTabFolder.class).stream()
                .flatMap(folder -> Stream.of(folder.getItems()))
                .filter(item -> item.getText().strip().equals(title))
                .findFirst();
    await(() -> find.get().isPresent());
    act(
        () -> {
          CTabItem tab = find.get().orElseThrow();
          tab.getParent().setSelection(tab);
          Event event = new Event();
          event.item = tab;
          tab.getParent().notifyListeners(SWT.Selection, event);
        });
  }

  /** Waits for a label that holds a text, and gives all of it. */
  static String awaitText(String part) throws InterruptedException {
    Supplier<Optional<String>> find =
        () ->
            widgets(Label.class).stream()
                .map(Label::getText)
                .filter(text -> text.contains(part))
                .findFirst();
    await(() -> find.get().isPresent());
    return ask(find).orElse("");
  }

  /** The cells of a table. For the UI thread. */
  static List<List<String>> cells(Table table) {
    return Stream.of(table.getItems())
        .map(
            item ->
                IntStream.range(0, Math.max(1, table.getColumnCount()))
                    .mapToObj(item::getText)
                    .toList())
        .toList();
  }

  /** Drags with the X server's own mouse events, between pixels of a control. */
  static void drag(Control control, Point from, Point to) throws IOException, InterruptedException {
    assumeTrue(SWT.getPlatform().equals("gtk"), "xdotool needs X11");
    List<String> command = new ArrayList<>(List.of("xdotool"));
    for (int step = 0; step <= 5; step++) {
      Point along =
          new Point(from.x + (to.x - from.x) * step / 5, from.y + (to.y - from.y) * step / 5);
      Point at = ask(() -> control.toDisplay(along));
      command.addAll(
          List.of(
              ("mousemove "
                      + at.x
                      + " "
                      + at.y
                      + " sleep 0.1"
                      + (step == 0 ? " mousedown 1" : step == 5 ? " mouseup 1" : ""))
                  .split(" ")));
    }
    assertEquals(0, new ProcessBuilder(command).start().waitFor());
  }
}
