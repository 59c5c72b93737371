package org.ambit.ui.scenario;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambit.foundation.InputException;
import org.ambit.foundation.OutputFiles;
import org.ambit.foundation.Text;
import org.ambit.model.scenario.Experiment;
import org.ambit.results.PolicyResult;
import org.ambit.results.Results;
import org.ambit.results.ResultsFile;
import org.ambit.runner.Study;
import org.ambit.runner.policies.PolicyCatalog;
import org.ambit.simulation.Problem;
import org.ambit.ui.map.MapContents;
import org.ambit.ui.map.MapPane;
import org.ambit.ui.results.ResultsPane;
import org.ambit.ui.workbench.FileViewer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;

/**
 * Shows a scenario on the map and runs it: once on opening, and again from the file on each Run.
 */
public final class ScenarioEditor extends FileViewer {
  private Label title;
  private Label summary;
  private MapPane map;
  private ExperimentForm form;
  private Button runButton;
  private Button saveButton;
  private ProgressBar progress;
  private CLabel status;
  private ResultsPane resultsPane;

  private RunJob job;
  private Results results;

  @Override
  public void createPartControl(Composite parent) {
    SashForm halves = new SashForm(parent, SWT.HORIZONTAL);
    createMapSide(side(halves, 4));
    createResultsSide(side(halves, 3));
    halves.setWeights(48, 52);
    run();
  }

  private static Composite side(Composite parent, int columns) {
    Composite side = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).margins(8, 8).spacing(6, 6).applyTo(side);
    return side;
  }

  private void createMapSide(Composite side) {
    title = new Label(side, SWT.NONE);
    title.setFont(JFaceResources.getHeaderFont());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .hint(100, SWT.DEFAULT)
        .applyTo(title);
    button(side, "+", "Zoom in (wheel or +)", () -> map.zoomIn());
    button(side, "−", "Zoom out (wheel or -)", () -> map.zoomOut());
    button(side, "Fit", "Show the whole region (0)", () -> map.fit());
    summary = new Label(side, SWT.WRAP);
    GridDataFactory.fillDefaults().span(4, 1).hint(100, SWT.DEFAULT).applyTo(summary);
    map = new MapPane(side);
    map.showNotice("Loading…");
    GridDataFactory.fillDefaults().span(4, 1).grab(true, true).hint(100, 100).applyTo(map);
  }

  private void createResultsSide(Composite side) {
    form = new ExperimentForm(side);
    form.onEnter(this::run);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(form);
    runButton = button(side, "&Run", "Read the scenario again and simulate it", this::runOrCancel);
    GridDataFactory.fillDefaults().applyTo(runButton);
    status = new CLabel(side, SWT.NONE);
    status.setLeftMargin(0);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(status);
    progress = new ProgressBar(side, SWT.SMOOTH);
    GridDataFactory.swtDefaults().hint(160, SWT.DEFAULT).applyTo(progress);
    saveButton =
        button(
            side,
            "&Save Results…",
            "Save the results as a file that opens on any machine",
            this::saveResults);
    resultsPane = new ResultsPane(side);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(100, 100).applyTo(resultsPane);
  }

  private static Button button(Composite parent, String text, String tip, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.setToolTipText(tip);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  private void runOrCancel() {
    if (job == null) {
      run();
    } else {
      job.stop();
    }
  }

  private void run() {
    if (job != null) {
      return;
    }
    try {
      job = new RunJob(file(), form.experiment(), resultsPane, new Updates());
      job.schedule();
      showState("Loading…");
    } catch (InputException e) {
      showState(e.getMessage());
    }
  }

  private void showState(String line) {
    status.setText(LegacyActionTools.escapeMnemonics(line));
    runButton.setText(job == null ? "&Run" : "Ca&ncel");
    progress.setVisible(job != null);
    progress.setSelection(0);
    saveButton.setEnabled(job == null && results != null);
  }

  private void saveResults() {
    FileDialog dialog = new FileDialog(getSite().getShell(), SWT.SAVE);
    dialog.setText("Save Results");
    dialog.setOverwrite(true);
    dialog.setFilterExtensions(new String[] {"*.results"});
    dialog.setFilterPath(file().getParent().toString());
    dialog.setFileName(Text.stem(file()) + ".results");
    String chosen = dialog.open();
    if (chosen == null) {
      return;
    }
    try {
      OutputFiles.requireApart(Path.of(chosen), List.of(file()));
      ResultsFile.write(results, Path.of(chosen));
      showState("Saved " + chosen);
    } catch (InputException e) {
      MessageDialog.openError(getSite().getShell(), "The results were not saved", e.getMessage());
    }
  }

  /** The results on show, if any. */
  Optional<Results> results() {
    return Optional.ofNullable(results);
  }

  @Override
  public void setFocus() {
    runButton.setFocus();
  }

  @Override
  public void dispose() {
    if (job != null) {
      job.stop();
    }
    super.dispose();
  }

  private final class Updates implements RunJob.Listener {
    private boolean hasLoaded;

    @Override
    public void loaded(
        Study study, Optional<MapContents> contents, Experiment experiment, PolicyCatalog catalog) {
      hasLoaded = true;
      Problem problem = study.problem();
      String name = Objects.toString(study.scenario().getName(), getPartName());
      title.setText(
          LegacyActionTools.escapeMnemonics(
              name + (study.scenario().isSynthetic() ? " (synthetic)" : "")));
      String counts =
          Text.format(
              "%s, %s, %s, %s calls an hour",
              Text.count(problem.stations().size(), "station"),
              Text.count(problem.hospitals().size(), "hospital"),
              Text.count(problem.ambulances().size(), "ambulance"),
              Text.plain(
                  new BigDecimal(problem.demand().callsPerHour())
                      .round(new MathContext(3))
                      .doubleValue()));
      summary.setText(
          LegacyActionTools.escapeMnemonics(
              Stream.of(List.of(counts), study.warnings(), catalog.problems())
                  .flatMap(List::stream)
                  .collect(Collectors.joining("\n"))));
      contents.ifPresentOrElse(
          map::show,
          () ->
              map.showNotice("There is no map, because the matrix's places have no coordinates."));
      form.offer(experiment, catalog);
      summary.getParent().layout();
    }

    @Override
    public void progressed(String task, double fraction) {
      status.setText(LegacyActionTools.escapeMnemonics(task + "…"));
      progress.setSelection((int) (100 * fraction));
    }

    @Override
    public void succeeded(Results found, double seconds) {
      results = found;
      resultsPane.show(found);
      end(
          Text.format(
              "Simulated %s in %.1f s.",
              Text.count(found.policies().stream().mapToLong(PolicyResult::calls).sum(), "call"),
              seconds));
    }

    @Override
    public void failed(List<String> problems) {
      results = null;
      resultsPane.showProblems(problems);
      if (!hasLoaded) {
        map.showNotice("The map appears when the scenario can be loaded.");
      }
      end("Not run: " + Text.count(problems.size(), "problem") + ".");
    }

    @Override
    public void cancelled() {
      if (!hasLoaded && title.getText().isEmpty()) {
        map.showNotice("Run loads the scenario.");
      }
      end(results == null ? "Cancelled." : "Cancelled. The earlier results are shown.");
    }

    private void end(String line) {
      job = null;
      showState(line);
    }
  }
}
