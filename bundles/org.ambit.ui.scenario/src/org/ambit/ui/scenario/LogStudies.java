package org.ambit.ui.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ambit.analysis.calibration.Calibration;
import org.ambit.analysis.calibration.CalibrationPlot;
import org.ambit.analysis.calibration.CalibrationSummary;
import org.ambit.analysis.validation.Validation;
import org.ambit.analysis.validation.ValidationPlots;
import org.ambit.analysis.validation.ValidationReport;
import org.ambit.analysis.validation.ValidationSummary;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.Progress;
import org.ambit.foundation.Text;
import org.ambit.foundation.files.OutputFiles;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ValidationRecord;
import org.ambit.study.LoadedScenario;
import org.ambit.ui.scenario.form.ScenarioDocument;
import org.ambit.ui.workbench.widgets.FileField;
import org.ambit.ui.workbench.widgets.FormDialog;
import org.ambit.ui.workbench.widgets.Widgets;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.ui.IWorkbenchWindow;

/** The commands of the Study menu that set the scenario against a log: Calibrate and Validate. */
record LogStudies(IWorkbenchWindow window, ScenarioDocument document, StudyMenu studies) {
  private static final String LOG = "Call log";
  private static final String HELD_OUT = "Days held out (%)";
  private static final String GIVEN_VALUES = "My own values";
  private static final String AFTER_TEST = "After the test";

  /** Work in the background on a copy of the scenario. */
  interface Work<T> {
    T on(Scenario scenario, Path file, Progress progress);
  }

  private static Optional<Path> otherLog(FormDialog answers) {
    return answers.answer(LOG).isEmpty()
        ? Optional.empty()
        : Optional.ofNullable(FileField.path(answers.answer(LOG)));
  }

  void calibrate() {
    new FormDialog(
            window.getShell(),
            "Calibrate",
            "Fits all that you have not given to a log's first days, and tests the model on the rest.")
        .file(LOG, "the scenario's own")
        .text(HELD_OUT, "30", "")
        .choice(GIVEN_VALUES, List.of("Keep the delays and speeds that I set", "Fit them anew"))
        .choice(AFTER_TEST, List.of("Keep the model that was tested", "Fit again to all days"))
        .ask(
            answers -> {
              Path log =
                  otherLog(answers)
                      .orElseGet(
                          () -> LoadedScenario.callLog(document.scenario(), document.file()));
              Calibration.Options options =
                  new Calibration.Options(
                      answers.number(HELD_OUT, 0, 99) / 100,
                      answers.index(GIVEN_VALUES) == 1,
                      answers.index(AFTER_TEST) == 1);
              return () -> startCalibration(log, options);
            });
  }

  private void startCalibration(Path log, Calibration.Options options) {
    document.enterTypedText();
    String basis = document.content();
    studies.onCopy(
        "Calibrating",
        (scenario, file, progress) -> Calibration.of(scenario, file, log, options, progress),
        found -> offer(found, basis));
  }

  private void offer(Calibration found, String basis) {
    List<String> warnings = new ArrayList<>(found.loaded().warnings());
    if (!document.content().equals(basis)) {
      warnings.addFirst(
          "you have edited the scenario since this calibration began. Applying it takes those edits back.");
    }
    if (AnalysisDialog.show(
        window.getShell(),
        "Calibration",
        "Apply",
        warnings,
        CalibrationSummary.of(found),
        CalibrationPlot.of(found))) {
      document.replace("Calibrate", found.loaded().scenario());
    }
  }

  void validate() {
    new FormDialog(
            window.getShell(),
            "Validate",
            "Replays a log, and says whether the model agrees with it. The verdict goes with the scenario's results.")
        .file(LOG, "the scenario's own")
        .ask(
            answers -> {
              Optional<Path> log = otherLog(answers);
              if (log.isEmpty()) {
                LoadedScenario.callLog(document.scenario(), document.file());
              }
              return () ->
                  studies.onCopy(
                      "Validating",
                      (scenario, file, progress) -> validate(scenario, file, log, progress),
                      this::show);
            });
  }

  private static Validation validate(
      Scenario copy, Path file, Optional<Path> log, Progress progress) {
    Validation found = Validation.of(copy, file, log, new Diagnostics(), progress);
    if (found.replaces(copy, file)) {
      found.recordIn(copy, file);
    }
    return found;
  }

  /**
   * The verdict holds a digest of the copy that was validated, so it stays true if the user has
   * edited since.
   */
  private void show(Validation found) {
    LoadedScenario validated = found.replay().loaded();
    ValidationRecord verdict = validated.scenario().getValidation();
    if (!EcoreUtil.equals(verdict, document.scenario().getValidation())) {
      document.edit("Validate", () -> document.scenario().setValidation(EcoreUtil.copy(verdict)));
    }
    if (AnalysisDialog.show(
        window.getShell(),
        "Validation",
        "Save Report…",
        validated.warnings(),
        new ValidationSummary(found).report(),
        new ValidationPlots(found).curves().getFirst())) {
      Widgets.askToSave(
              window.getShell(),
              "Save Report",
              document.file().resolveSibling(Text.stem(document.file()) + "-validation.html"))
          .ifPresent(
              target ->
                  Widgets.attempt(
                      window.getShell(),
                      "The report could not be saved",
                      () -> {
                        OutputFiles.requireApart(
                            target,
                            Stream.concat(
                                    Stream.of(document.file()), validated.dataPaths().stream())
                                .toList());
                        OutputFiles.writeText(target, ValidationReport.of(found));
                      }));
    }
  }
}
