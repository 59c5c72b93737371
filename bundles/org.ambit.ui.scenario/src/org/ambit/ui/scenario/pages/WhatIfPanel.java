package org.ambit.ui.scenario.pages;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ambit.analysis.planning.WhatIfEstimate;
import org.ambit.foundation.Diagnostic;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.Progress;
import org.ambit.foundation.Text;
import org.ambit.model.ScenarioFile;
import org.ambit.model.scenario.Scenario;
import org.ambit.network.road.Snapper;
import org.ambit.results.statistics.Estimate;
import org.ambit.results.statistics.Measure;
import org.ambit.results.statistics.Metric;
import org.ambit.study.places.Geography;
import org.ambit.ui.map.MapContents;
import org.ambit.ui.scenario.form.ScenarioDocument;
import org.ambit.ui.scenario.form.ScenarioView;
import org.ambit.ui.workbench.tasks.BackgroundWorker;
import org.ambit.ui.workbench.widgets.Widgets;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/**
 * Runs a quick simulation in the background after each edit, and shows its figures and how they
 * differ from those of the saved scenario.
 */
final class WhatIfPanel implements ScenarioView {
  private static final int REST_MILLIS = 100;

  /** An estimate, with the contents and the snapper that the map needs for the same scenario. */
  record Seen(WhatIfEstimate whatIf, Optional<MapContents> map, Optional<Snapper> snapper) {}

  /** The estimate of a scenario's content. There is none if that cannot be loaded. */
  private record Estimated(String content, Optional<WhatIfEstimate> estimate) {}

  /** What one piece of background work finds. */
  private record Found(Seen seen, Estimated saved) {}

  private final ScenarioDocument document;
  private final Consumer<Optional<Seen>> listener;
  private final Label heading;
  private final Label figures;
  private final BackgroundWorker background;
  private final Runnable look = this::look;
  private List<String> lookedAt = List.of();
  private Optional<Estimated> saved = Optional.empty();

  /**
   * Makes the panel. The listener gets each new estimate, or nothing if the scenario cannot be
   * loaded.
   */
  WhatIfPanel(Composite parent, ScenarioDocument document, Consumer<Optional<Seen>> listener) {
    this.document = document;
    this.listener = listener;
    heading = Widgets.heading(parent, "What if");
    figures = Widgets.paragraph(parent, "\n\n\n\n");
    figures.setToolTipText(
        "A quick simulation of closest+home, with 95% intervals. Changes are from the saved scenario, on the same calls.");
    background = new BackgroundWorker(parent, (task, fraction) -> {});
  }

  @Override
  public void refresh() {
    List<String> contents = List.of(document.content(), document.savedContent());
    if (contents.equals(lookedAt)) {
      return;
    }
    lookedAt = contents;
    background.cancel();
    heading.setText("What if: working…");
    heading.getDisplay().timerExec(REST_MILLIS, look);
  }

  private void look() {
    if (heading.isDisposed()) {
      return;
    }
    if (!document.isLoadable()) {
      fail(List.of());
      return;
    }
    Scenario copy = document.copy();
    Path file = document.file();
    String content = document.content();
    String savedContent = document.savedContent();
    Optional<Estimated> known = saved.filter(earlier -> earlier.content.equals(savedContent));
    background.start(
        progress -> {
          WhatIfEstimate whatIf = WhatIfEstimate.at(copy, file, progress);
          Geography geography = whatIf.loaded().geography();
          Seen seen =
              new Seen(
                  whatIf,
                  MapContents.of(geography, whatIf.loaded().input(), copy.isSynthetic()),
                  geography.roads().map(Snapper::new));
          if (content.equals(savedContent)) {
            return new Found(seen, new Estimated(content, Optional.of(whatIf)));
          }
          return new Found(seen, known.orElseGet(() -> estimateFile(file, savedContent, progress)));
        },
        this::show,
        this::fail);
  }

  private static Estimated estimateFile(Path file, String content, Progress progress) {
    return new Estimated(
        content,
        new Diagnostics()
            .attempt(() -> WhatIfEstimate.at(ScenarioFile.read(file), file, progress)));
  }

  private void fail(List<Diagnostic> problems) {
    heading.setText("What if");
    boolean isListed = !problems.isEmpty() || !document.isLoadable();
    Widgets.setText(
        figures,
        isListed
            ? "Estimates return when the problems below are put right.\n\n"
            : "There are no estimates, because Ambit has a fault.\n\n");
    document.setDataProblems(problems);
    listener.accept(Optional.empty());
  }

  private void show(Found found) {
    WhatIfEstimate whatIf = found.seen.whatIf;
    saved = Optional.of(found.saved);
    heading.setText("What if");
    Estimate response = whatIf.estimate(Measure.MEAN_RESPONSE);
    Widgets.setText(
        figures,
        String.join(
            "\n",
            "Late: " + whatIf.estimate(Measure.LATE).percent(),
            change(whatIf, Measure.LATE, 100, "points"),
            Text.format(
                "Mean response: %.2f min ± %.2f",
                response.mean(), response.high() - response.mean()),
            change(whatIf, Measure.MEAN_RESPONSE, 1, "min"),
            whatIf.isOverloaded()
                ? "The fleet is overloaded."
                : Text.format(
                    "Covered: %.1f%%, twice %.1f%%",
                    100 * whatIf.covered(1), 100 * whatIf.covered(2))));
    document.setDataProblems(List.of());
    listener.accept(Optional.of(found.seen));
  }

  private String change(WhatIfEstimate whatIf, Metric metric, double scale, String unit) {
    Optional<WhatIfEstimate> basis = saved.flatMap(Estimated::estimate);
    if (basis.isEmpty()) {
      return "    no saved estimate";
    }
    if (basis.get() == whatIf) {
      return "    as saved";
    }
    Estimate change = whatIf.change(metric, basis.get());
    // Rounding first keeps a tiny fall from being shown as -0.00.
    double rounded = Math.round(100 * scale * change.mean()) / 100.0;
    return Text.format(
        "    change %+.2f %s ± %.2f", rounded, unit, scale * (change.high() - change.mean()));
  }
}
