package org.ambit.ui.scenario.wizard;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import org.ambit.authoring.InputKind;
import org.ambit.authoring.NewScenario;
import org.ambit.authoring.ScenarioImport;
import org.ambit.model.scenario.MatrixTravel;
import org.ambit.model.scenario.Scenario;
import org.ambit.ui.scenario.form.ScenarioDocument;
import org.ambit.ui.workbench.tasks.ProgressDialog;
import org.ambit.ui.workbench.widgets.TextReportDialog;

/** Reads one file into the open scenario, as a change that can be undone. */
public final class ImportWizard extends SourceWizard {
  private final ScenarioDocument document;
  private final SourcePage page;

  public ImportWizard(InputKind source, ScenarioDocument document) {
    this.document = document;
    page =
        page(
            source,
            false,
            new SourcePage.Context(
                new LinkedHashMap<>(),
                () -> document.scenario().getTravel() instanceof MatrixTravel,
                document.scenario()::getCrs));
    setWindowTitle("Import " + page.getTitle());
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    Scenario copy = document.copy();
    Path scenarioFile = document.file();
    Path data = page.file();
    if (data == null) {
      return false;
    }
    NewScenario.Imports imports = page.imports();
    List<String> notes = new ArrayList<>();
    Optional<Scenario> changed =
        ProgressDialog.forWork(
            getShell(),
            "Importing",
            progress ->
                ScenarioImport.into(
                    copy, scenarioFile, page.source, data, imports, notes, progress));
    changed.ifPresent(scenario -> document.replace(getWindowTitle(), scenario));
    if (changed.isPresent() && !notes.isEmpty()) {
      TextReportDialog.show(getShell(), "Imported", notes);
    }
    return changed.isPresent();
  }
}
