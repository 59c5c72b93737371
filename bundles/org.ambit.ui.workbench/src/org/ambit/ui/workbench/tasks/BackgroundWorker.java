package org.ambit.ui.workbench.tasks;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ambit.foundation.Diagnostic;
import org.ambit.foundation.InputException;
import org.ambit.foundation.InputPosition;
import org.ambit.foundation.Progress;
import org.ambit.runner.preparation.PolicyFailure;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/**
 * Runs one piece of work at a time off the UI thread, and brings its progress and its outcome back
 * to the UI thread. Its own methods must be called on the UI thread.
 *
 * <p>Each piece of work gets a ticket with the next number, and counts as cancelled as soon as that
 * number is no longer the latest. Starting new work, cancelling, and disposing of the owner all
 * just raise the number. Cancelled work is not interrupted. It stops when it next checks its {@link
 * Progress}, so it may briefly run beside its successor.
 *
 * <p>The ticket is checked again on the UI thread, just before each callback. So callers never see
 * the outcome of outdated work, and are never called after the owner has been disposed of.
 */
public final class BackgroundWorker {
  /** Progress is passed on at most this often, so that it cannot flood the UI thread. */
  private static final long REPORT_NANOS = 80_000_000;

  private final Control owner;
  private final Display display;
  private final BiConsumer<String, Double> progressed;
  private final AtomicInteger latest = new AtomicInteger();
  private boolean busy;

  /**
   * Makes a worker that serves a control for as long as that exists.
   *
   * @param progressed receives the name of the present task, and the fraction of it that is done
   */
  public BackgroundWorker(Control owner, BiConsumer<String, Double> progressed) {
    this.owner = owner;
    this.display = owner.getDisplay();
    this.progressed = progressed;
    owner.addDisposeListener(event -> cancel());
  }

  public boolean isBusy() {
    return busy;
  }

  /** Cancels any running work. None of its callbacks will be called after this. */
  public void cancel() {
    latest.incrementAndGet();
    busy = false;
  }

  /**
   * Starts work, and cancels any that is running.
   *
   * @param failed receives the errors to show. The list is empty after an unexpected fault, which
   *     is logged for {@link FaultReporter} to show.
   */
  public <T> void start(
      Function<Progress, T> work, Consumer<T> succeeded, Consumer<List<Diagnostic>> failed) {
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

  /** Does the work, and returns the callback that the UI thread should run for its outcome. */
  private static <T> Runnable outcome(
      Supplier<T> work, Consumer<T> succeeded, Consumer<List<Diagnostic>> failed) {
    try {
      T result = work.get();
      return () -> succeeded.accept(result);
    } catch (InputException e) {
      return () -> failed.accept(e.diagnostics());
    } catch (PolicyFailure | CancellationException e) {
      return () -> failed.accept(error(Objects.toString(e.getMessage(), "Cancelled.")));
    } catch (OutOfMemoryError e) {
      return () ->
          failed.accept(
              error(
                  "Ambit ran out of memory. Start it with more, as in AMBIT_JAVA_OPTIONS=-Xmx8g."));
    } catch (RuntimeException | Error e) {
      ILog.get().error("Background work failed", e);
      return () -> failed.accept(List.of());
    }
  }

  private static List<Diagnostic> error(String cause) {
    return List.of(Diagnostic.error(InputPosition.NOWHERE, cause));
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

    /** Runs a callback on the UI thread, unless the work has been cancelled by then. */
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
