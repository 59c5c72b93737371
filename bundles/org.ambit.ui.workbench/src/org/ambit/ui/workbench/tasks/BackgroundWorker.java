package org.ambit.ui.workbench.tasks;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Progress;
import org.ambit.runner.preparation.PolicyFailure;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/**
 * Runs one piece of work at a time off the UI thread. Starting another cancels it. All its news
 * comes on the UI thread, while its owner lives.
 */
@NonNullByDefault
public final class BackgroundWorker {
  private static final long REPORT_NANOS = 80_000_000;

  private final Control owner;
  private final Display display;
  private final BiConsumer<String, Double> progressed;
  private final AtomicInteger latest = new AtomicInteger();
  private boolean busy;

  public BackgroundWorker(Control owner, BiConsumer<String, Double> progressed) {
    this.owner = owner;
    this.display = owner.getDisplay();
    this.progressed = progressed;
    owner.addDisposeListener(event -> cancel());
  }

  public boolean isBusy() {
    return busy;
  }

  /** Nothing more is heard of the work. */
  public void cancel() {
    latest.incrementAndGet();
    busy = false;
  }

  /** A failure comes with the problems to show, or with none if {@link FaultReporter} shows it. */
  public <T> void start(
      Function<Progress, T> work, Consumer<T> succeeded, Consumer<List<String>> failed) {
    Ticket ticket = new Ticket(latest.incrementAndGet());
    busy = true;
    Job.createSystem(
            "Ambit",
            monitor -> {
              Runnable end = outcome(() -> work.apply(ticket), succeeded, failed);
              ticket.tell(
                  () -> {
                    busy = false;
                    end.run();
                  });
            })
        .schedule();
  }

  private static <T> Runnable outcome(
      Supplier<T> work, Consumer<T> succeeded, Consumer<List<String>> failed) {
    try {
      T result = work.get();
      return () -> succeeded.accept(result);
    } catch (InputException e) {
      return () -> failed.accept(e.problems());
    } catch (PolicyFailure | CancellationException e) {
      return () -> failed.accept(List.of(Objects.toString(e.getMessage(), "Cancelled.")));
    } catch (OutOfMemoryError e) {
      return () ->
          failed.accept(
              List.of(
                  "Ambit ran out of memory. Start it with more, as in AMBIT_JAVA_OPTIONS=-Xmx8g."));
    } catch (RuntimeException | Error e) {
      ILog.get().error("Background work failed", e);
      return () -> failed.accept(List.of());
    }
  }

  private final class Ticket implements Progress {
    private final int number;
    private volatile long lastReport = System.nanoTime() - REPORT_NANOS;

    Ticket(int number) {
      this.number = number;
    }

    @Override
    public boolean isCancelled() {
      return latest.get() != number;
    }

    @Override
    public void report(String task, double fraction) {
      if (System.nanoTime() - lastReport >= REPORT_NANOS) {
        lastReport = System.nanoTime();
        tell(() -> progressed.accept(task, fraction));
      }
    }

    void tell(Runnable news) {
      if (!isCancelled() && !display.isDisposed()) {
        display.asyncExec(
            () -> {
              if (!isCancelled() && !owner.isDisposed()) {
                news.run();
              }
            });
      }
    }
  }
}
