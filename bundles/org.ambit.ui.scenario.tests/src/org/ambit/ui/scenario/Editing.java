package org.ambit.ui.scenario;

import static org.ambit.ui.scenario.LiveWorkbench.ask;
import static org.ambit.ui.scenario.LiveWorkbench.await;
import static org.ambit.ui.scenario.LiveWorkbench.page;
import static org.ambit.ui.scenario.LiveWorkbench.press;
import static org.ambit.ui.scenario.LiveWorkbench.widgets;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ambit.foundation.Progress;
import org.ambit.model.ScenarioFile;
import org.ambit.model.ScenarioParts;
import org.ambit.model.scenario.Scenario;
import org.ambit.results.Results;
import org.ambit.results.ResultsFile;
import org.ambit.runner.PolicyComparison;
import org.ambit.runner.ResultsContextBuilder;
import org.ambit.runner.VariantSweep;
import org.ambit.runner.policies.PolicyCatalog;
import org.ambit.study.LoadedScenario;
import org.ambit.ui.map.MapPane;
import org.ambit.ui.map.Marker;
import org.ambit.ui.workbench.FileViewer;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;

/** Looks into the active scenario editor. */
final class Editing {
  private Editing() {}

  static ScenarioEditor editor() {
    return (ScenarioEditor) page().getActiveEditor();
  }

  static Scenario scenario() {
    return ask(() -> editor().document().copy());
  }

  static Control canvas() {
    return ask(() -> widgets(MapPane.class).getFirst().viewer().getControl());
  }

  /** The pixel of each site, by its name. */
  static Map<String, Point> markers() {
    return ask(
        () -> {
          List<?> parts = widgets(MapPane.class).getFirst().viewer().getContents().getChildren();
          return parts.stream()
              .map(GraphicalEditPart.class::cast)
              .collect(
                  Collectors.toMap(
                      part -> ((Marker) part.getModel()).name(),
                      part ->
                          new Point(
                              part.getFigure().getBounds().getCenter().x,
                              part.getFigure().getBounds().getCenter().y),
                      (first, second) -> first));
        });
  }

  /** Presses Run, and reads the results that open. */
  static Results run() throws InterruptedException {
    press("  Run  ");
    await(() -> !(page().getActiveEditor() instanceof ScenarioEditor));
    return ResultsFile.read(ask(() -> ((FileViewer) page().getActiveEditor()).file()));
  }

  /** What {@code ambit run} does with a file. */
  static Results headless(Path file) {
    Scenario scenario = ScenarioFile.read(file);
    LoadedScenario loaded = LoadedScenario.load(scenario, file, null, Progress.NONE);
    return ResultsContextBuilder.add(
        new VariantSweep(
                loaded,
                ScenarioParts.experiment(scenario),
                PolicyCatalog.installed(),
                Progress.NONE)
            .run(1, PolicyComparison.USUAL_PATIENCE_SECONDS),
        loaded,
        loaded.dataFiles());
  }
}
