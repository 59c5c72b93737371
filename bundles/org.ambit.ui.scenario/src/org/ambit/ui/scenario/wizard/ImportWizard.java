package org.ambit.ui.scenario.wizard;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import org.ambit.model.scenario.MatrixTravel;
import org.ambit.model.scenario.Scenario;
import org.ambit.runner.NewScenario;
import org.ambit.runner.ScenarioImport;
import org.ambit.runner.Source;
import org.ambit.ui.scenario.form.Document;
import org.ambit.ui.workbench.Waiting;
import org.ambit.ui.workbench.WriteupDialog;

/** Reads one file into the open scenario, as a change that can be undone. */
public final class ImportWizard extends SourceWizard {
  private final Document document;
  private final SourcePage page;

  public ImportWizard(Source source, Document document) {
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
    NewScenario.Imports imports = page.imports();
    List<String> notes = new ArrayList<>();
    Optional<Scenario> changed =
        Waiting.forWork(
            getShell(),
            "Importing",
            progress ->
                ScenarioImport.into(
                    copy, scenarioFile, page.source, data, imports, notes, progress));
    changed.ifPresent(scenario -> document.replace(getWindowTitle(), scenario));
    if (changed.isPresent() && !notes.isEmpty()) {
      WriteupDialog.show(getShell(), "Imported", notes);
    }
    return changed.isPresent();
  }
}
