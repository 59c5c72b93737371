package org.ambit.ui.scenario;

import static org.ambit.testing.Messages.assertMentions;
import static org.ambit.ui.scenario.LiveWorkbench.act;
import static org.ambit.ui.scenario.LiveWorkbench.ask;
import static org.ambit.ui.scenario.LiveWorkbench.await;
import static org.ambit.ui.scenario.LiveWorkbench.awaitText;
import static org.ambit.ui.scenario.LiveWorkbench.begin;
import static org.ambit.ui.scenario.LiveWorkbench.dialogs;
import static org.ambit.ui.scenario.LiveWorkbench.open;
import static org.ambit.ui.scenario.LiveWorkbench.page;
import static org.ambit.ui.scenario.LiveWorkbench.press;
import static org.ambit.ui.scenario.LiveWorkbench.takeErrors;
import static org.ambit.ui.scenario.LiveWorkbench.widgets;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ambit.examples.ExampleCity;
import org.ambit.ui.map.MapPane;
import org.ambit.ui.workbench.tasks.TaskBar;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.IHandler;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** What the user sees of an exception that nothing expected. */
@Timeout(60)
@ExtendWith(LiveWorkbench.class)
class FaultReportTest {
  @TempDir Path folder;

  private static void assertOneDialogNames(String cause) throws InterruptedException {
    assertMentions(
        awaitText("Ambit has a fault"), cause, Platform.getLogFileLocation().toOSString());
    assertEquals(List.of("Ambit Has a Fault"), ask(LiveWorkbench::dialogs));
    press("OK");
    await(() -> dialogs().isEmpty());
    assertMentions(takeErrors().toString(), cause);
  }

  @Test
  void faultInTheEventLoopIsShownOnceAndLoggedEachTime() throws InterruptedException {
    Runnable faulty =
        () -> {
          throw new IllegalStateException("in the loop");
        };
    begin(faulty);
    begin(faulty);
    assertOneDialogNames("in the loop");
    begin(faulty);
    begin(faulty);
    assertEquals(List.of(), ask(LiveWorkbench::dialogs));
    assertEquals(2, takeErrors().size());
  }

  @Test
  void faultInAMenuCommandIsShown() throws InterruptedException {
    IHandler faulty =
        new AbstractHandler() {
          @Override
          public Object execute(ExecutionEvent event) {
            throw new NoClassDefFoundError("in a handler");
          }
        };
    IHandlerService handlers = page().getWorkbenchWindow().getService(IHandlerService.class);
    IHandlerActivation activation =
        ask(() -> handlers.activateHandler(ScenarioEditor.COMMANDS + "travel", faulty));
    begin(() -> menuItem("Tools", "Driving Times").notifyListeners(SWT.Selection, new Event()));
    assertOneDialogNames("in a handler");
    act(() -> handlers.deactivateHandler(activation));
  }

  private static MenuItem menuItem(String... path) {
    Menu menu = page().getWorkbenchWindow().getShell().getMenuBar();
    MenuItem item = null;
    for (String text : path) {
      menu.notifyListeners(SWT.Show, new Event());
      item =
          Stream.of(menu.getItems())
              .filter(each -> each.getText().replace("&", "").startsWith(text))
              .findFirst()
              .orElseThrow();
      menu = item.getMenu();
    }
    return item;
  }

  @Test
  void faultInAJobIsShown() throws InterruptedException {
    ICoreRunnable faulty =
        monitor -> {
          throw new IllegalStateException("in a job");
        };
    Job job = Job.create("Faulty", faulty);
    job.schedule();
    job.join();
    assertOneDialogNames("in a job");
  }

  @Test
  void faultThatEndsAThreadIsShown() throws InterruptedException {
    Thread.ofPlatform()
        .start(
            () -> {
              throw new IllegalStateException("in a thread");
            })
        .join();
    assertOneDialogNames("in a thread");
  }

  @Test
  void errorInATaskFreesTheTaskBarAndIsShownEachTime() throws InterruptedException {
    open(ExampleCity.in(folder));
    TaskBar tasks = ask(() -> new TaskBar(widgets(MapPane.class).getFirst().getParent()));
    for (int attempt = 0; attempt < 2; attempt++) {
      act(
          () ->
              tasks.start(
                  "Failing",
                  progress -> {
                    throw new StackOverflowError("in a task");
                  },
                  result -> {}));
      await(() -> !tasks.isBusy());
      assertOneDialogNames("in a task");
    }
  }
}
