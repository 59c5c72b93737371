package org.ambit.ui.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Progress;
import org.ambit.model.ScenarioFile;
import org.ambit.model.Scenarios;
import org.ambit.model.scenario.Experiment;
import org.ambit.model.scenario.Scenario;
import org.ambit.results.Results;
import org.ambit.runner.Comparison;
import org.ambit.runner.Study;
import org.ambit.runner.policies.PolicyCatalog;
import org.ambit.ui.map.MapContents;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Loads a scenario from its file and runs it, in the background. */
final class RunJob extends Job implements Progress {
  /** Told of each stage, on the UI thread. */
  interface Listener {
    void loaded(
        Study study, Optional<MapContents> map, Experiment experiment, PolicyCatalog catalog);

    void progressed(String task, double fraction);

    void succeeded(Results results, double seconds);

    void failed(List<String> problems);

    void cancelled();
  }

  private static final long REPORT_NANOS = 80_000_000;

  private final Path file;
  private final Optional<Experiment> wanted;
  private final Control owner;
  private final Display display;
  private final Listener listener;
  private volatile boolean cancelled;
  private volatile long lastReport = System.nanoTime() - REPORT_NANOS;

  /** Without an experiment, the scenario's own is run. */
  RunJob(Path file, Optional<Experiment> wanted, Control owner, Listener listener) {
    super("Running " + file.getFileName());
    this.file = file;
    this.wanted = wanted;
    this.owner = owner;
    this.display = owner.getDisplay();
    this.listener = listener;
    setSystem(true);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    try {
      step("Loading", 0);
      Scenario scenario = ScenarioFile.read(file);
      Study study = Study.load(scenario, file, null, this);
      Optional<MapContents> map =
          MapContents.of(study.geography(), study.problem(), scenario.isSynthetic());
      Experiment experiment = wanted.orElse(Scenarios.experiment(scenario));
      PolicyCatalog catalog = PolicyCatalog.installed();
      tell(() -> listener.loaded(study, map, experiment, catalog));
      Comparison comparison =
          new Comparison(study, experiment, Comparison.plan(experiment, catalog), this);
      Results results = comparison.run(Runtime.getRuntime().availableProcessors());
      tell(() -> listener.succeeded(results, comparison.simulationSeconds()));
    } catch (InputException e) {
      tell(() -> listener.failed(e.problems()));
    } catch (CancellationException e) {
      tell(listener::cancelled);
    } catch (OutOfMemoryError e) {
      tell(
          () ->
              listener.failed(
                  List.of(
                      "Ambit ran out of memory. Start it with more, as in"
                          + " AMBIT_JAVA_OPTIONS=-Xmx8g.")));
    } catch (RuntimeException e) {
      ILog.get().error("A run failed", e);
      tell(
          () ->
              listener.failed(
                  List.of(
                      "Ambit has a fault: " + e,
                      "Please report it, with " + Platform.getLogFileLocation() + ".")));
    }
    return Status.OK_STATUS;
  }

  /**
   * Asks the run to end. Unlike {@link #cancel}, the listener hears of it even if the job had not
   * begun.
   */
  void stop() {
    cancelled = true;
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }

  @Override
  public void report(String task, double fraction) {
    if (System.nanoTime() - lastReport >= REPORT_NANOS && !cancelled) {
      lastReport = System.nanoTime();
      tell(() -> listener.progressed(task, fraction));
    }
  }

  private void tell(Runnable news) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!owner.isDisposed()) {
              news.run();
            }
          });
    }
  }
}
