package org.ambit.ui.scenario.pages;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ambit.foundation.Text;
import org.ambit.model.scenario.Scenario;
import org.ambit.network.road.Snapper;
import org.ambit.results.Estimate;
import org.ambit.results.Measure;
import org.ambit.results.Metric;
import org.ambit.runner.Geography;
import org.ambit.runner.Glance;
import org.ambit.ui.map.MapContents;
import org.ambit.ui.scenario.form.Document;
import org.ambit.ui.scenario.form.View;
import org.ambit.ui.workbench.Background;
import org.ambit.ui.workbench.Widgets;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/**
 * Takes a quick look at the scenario after each edit, in the background, and says what has changed
 * since it was saved.
 */
final class WhatIf implements View {
  private static final int REST_MILLIS = 100;

  /** A glance, with what the map needs of it. */
  record Seen(Glance glance, Optional<MapContents> map, Optional<Snapper> snapper) {}

  private final Document document;
  private final Consumer<Optional<Seen>> listener;
  private final Label heading;
  private final Label figures;
  private final Background background;
  private final Runnable look = this::look;
  private String lookedAt = "";
  private Glance saved;

  /** The listener gets each glance, or nothing if the scenario cannot be loaded. */
  WhatIf(Composite parent, Document document, Consumer<Optional<Seen>> listener) {
    this.document = document;
    this.listener = listener;
    heading = Widgets.heading(parent, "What if");
    figures = Widgets.paragraph(parent, "\n\n\n\n");
    figures.setToolTipText(
        "A quick simulation of closest+home, with 95% intervals. Changes are from the saved scenario, on the same calls.");
    background = new Background(parent, (task, fraction) -> {});
  }

  @Override
  public void refresh() {
    if (!document.content().equals(lookedAt)) {
      lookedAt = document.content();
      heading.setText("What if: working…");
      background.cancel();
      heading.getDisplay().timerExec(REST_MILLIS, look);
    }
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
    background.start(
        progress -> {
          Glance glance = Glance.at(copy, file, progress);
          Geography geography = glance.study().geography();
          return new Seen(
              glance,
              MapContents.of(geography, glance.study().problem(), copy.isSynthetic()),
              geography.roads().map(Snapper::new));
        },
        this::show,
        this::fail);
  }

  private void fail(List<String> problems) {
    heading.setText("What if");
    Widgets.setText(figures, "Estimates return when the problems below are put right.\n\n");
    document.setDataProblems(problems);
    listener.accept(Optional.empty());
  }

  private void show(Seen seen) {
    Glance glance = seen.glance;
    saved = saved == null || !document.isDirty() ? glance : saved;
    heading.setText("What if");
    Estimate response = glance.estimate(Measure.MEAN_RESPONSE);
    Widgets.setText(
        figures,
        String.join(
            "\n",
            "Late: " + glance.estimate(Measure.LATE).percent(),
            change(glance, Measure.LATE, 100, "points"),
            Text.format(
                "Mean response: %.2f min ± %.2f",
                response.mean(), response.high() - response.mean()),
            change(glance, Measure.MEAN_RESPONSE, 1, "min"),
            glance.isOverloaded()
                ? "The fleet is overloaded."
                : Text.format(
                    "Covered: %.1f%%, twice %.1f%%",
                    100 * glance.covered(1), 100 * glance.covered(2))));
    document.setDataProblems(List.of());
    listener.accept(Optional.of(seen));
  }

  /** After a save, changes count from there. */
  void rebase(Glance glance) {
    if (!document.isDirty()
        && !background.isBusy()
        && glance != saved
        && heading.getText().equals("What if")) {
      saved = glance;
    }
  }

  private String change(Glance glance, Metric metric, double scale, String unit) {
    Estimate change = glance.change(metric, saved);
    return glance == saved
        ? "    as saved"
        : Text.format(
            "    change %+.2f %s ± %.2f",
            scale * change.mean(), unit, scale * (change.high() - change.mean()));
  }
}
