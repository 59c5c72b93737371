package org.ambit.ui.scenario;

import static org.ambit.ui.scenario.LiveWorkbench.act;
import static org.ambit.ui.scenario.LiveWorkbench.ask;
import static org.ambit.ui.scenario.LiveWorkbench.await;
import static org.ambit.ui.scenario.LiveWorkbench.open;
import static org.ambit.ui.scenario.LiveWorkbench.widgets;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Semaphore;
import java.util.function.IntConsumer;
import org.ambit.foundation.Text;
import org.ambit.model.scenario.Station;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Measures the workbench on Edmonton. Only {@code ./build bench workbench} runs it. */
@Timeout(300)
@ExtendWith(LiveWorkbench.class)
class MapBenchmark {
  private static final int FRAMES = 200;

  @TempDir Path folder;

  private static void print(String pattern, Object... values) {
    System.out.println("bench: " + Text.format(pattern, values));
  }

  /** Each frame is waited for until it has been painted. */
  private static double framesPerSecond(Control canvas, IntConsumer step)
      throws InterruptedException {
    Semaphore painted = new Semaphore(0);
    Listener listener = event -> painted.release();
    act(() -> canvas.addListener(SWT.Paint, listener));
    long start = System.nanoTime();
    for (int i = 0; i < FRAMES; i++) {
      int frame = i;
      act(
          () -> {
            step.accept(frame);
            canvas.redraw();
            painted.drainPermits();
          });
      painted.acquire();
    }
    act(() -> canvas.removeListener(SWT.Paint, listener));
    return FRAMES / ((System.nanoTime() - start) / 1e9);
  }

  private static void key(Control canvas, int code, char character) {
    Event event = new Event();
    event.keyCode = code;
    event.character = character;
    canvas.notifyListeners(SWT.KeyDown, event);
  }

  /** The longest that the UI thread takes to answer, in milliseconds, until a label shows. */
  private static double longestStall(String label) throws InterruptedException {
    double longest = 0;
    for (boolean shown = false; !shown; Thread.sleep(5)) {
      long start = System.nanoTime();
      shown =
          ask(() -> widgets(Label.class).stream().anyMatch(each -> each.getText().contains(label)));
      longest = Math.max(longest, (System.nanoTime() - start) / 1e6);
    }
    return longest;
  }

  @Test
  void measure() throws InterruptedException {
    open(Edmonton.in(folder));
    double loading = longestStall("as saved");
    Thread.sleep(2000);
    Control canvas = Editing.canvas();
    double still = framesPerSecond(canvas, frame -> {});
    double pan =
        framesPerSecond(
            canvas,
            frame -> key(canvas, frame / 3 % 2 == 0 ? SWT.ARROW_LEFT : SWT.ARROW_RIGHT, '\0'));
    double zoom = framesPerSecond(canvas, frame -> key(canvas, 0, frame / 6 % 2 == 0 ? '+' : '-'));
    print(
        "Edmonton's map, %s pixels, frames a second",
        ask(() -> canvas.getSize().x + " by " + canvas.getSize().y));
    print("  painted again unmoved %8.0f", still);
    print("  panning               %8.0f  %.2f of unmoved", pan, pan / still);
    print("  zooming               %8.0f  %.2f of unmoved", zoom, zoom / still);
    print("Longest stall of the UI thread while loading: %.0f ms", loading);
    double[] seconds = new double[7];

    for (int i = 0; i < seconds.length; i++) {
      long start = System.nanoTime();
      act(
          () ->
              Editing.editor()
                  .document()
                  .edit(
                      "Move",
                      () -> {
                        Station station =
                            Editing.editor().document().scenario().getStations().getFirst();
                        station.setX(station.getX() + 0.004);
                      }));
      await(() -> widgets(Label.class).stream().anyMatch(each -> each.getText().equals("What if")));
      seconds[i] = (System.nanoTime() - start) / 1e9;

      Thread.sleep(1000);
    }
    Arrays.sort(seconds);
    print(
        "What-if after moving a station: median %.2f s, longest %.2f s",
        seconds[seconds.length / 2], seconds[seconds.length - 1]);
  }
}
