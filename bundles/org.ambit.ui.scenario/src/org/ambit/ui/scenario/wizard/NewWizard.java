package org.ambit.ui.scenario.wizard;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ambit.authoring.ImportSummary;
import org.ambit.authoring.InputKind;
import org.ambit.authoring.NewScenario;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;
import org.ambit.model.Setting;
import org.ambit.model.scenario.Scenario;
import org.ambit.results.review.TextReport;
import org.ambit.ui.workbench.FileEditors;
import org.ambit.ui.workbench.tasks.ProgressDialog;
import org.ambit.ui.workbench.widgets.FileField;
import org.ambit.ui.workbench.widgets.TextReportDialog;
import org.ambit.ui.workbench.widgets.Widgets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.ui.IWorkbenchWindow;

/** Makes a scenario from the user's files, as {@code ambit new} does. */
public final class NewWizard extends SourceWizard {
  private final IWorkbenchWindow window;
  private final StartPage start = new StartPage();
  private final SourcePage.Context context =
      new SourcePage.Context(
          new LinkedHashMap<>(),
          start::byMatrix,
          () -> start.text("crs").isEmpty() ? null : start.text("crs"));
  private final Map<InputKind, SourcePage> pages = new EnumMap<>(InputKind.class);

  public NewWizard(IWorkbenchWindow window) {
    this.window = window;
    setWindowTitle("New Scenario");
    addPage(start);
    for (InputKind source :
        List.of(
            InputKind.ROADS,
            InputKind.STATIONS,
            InputKind.HOSPITALS,
            InputKind.FLEET,
            InputKind.CALLS,
            InputKind.DEMAND)) {
      pages.put(
          source, page(source, source != InputKind.ROADS && source != InputKind.STATIONS, context));
      addPage(pages.get(source));
    }
  }

  @Override
  @NonNullByDefault({})
  public IWizardPage getNextPage(IWizardPage page) {
    return page == start && !start.byRoads()
        ? pages.get(InputKind.STATIONS)
        : super.getNextPage(page);
  }

  @Override
  public boolean canFinish() {
    return start.isPageComplete()
        && pages.values().stream()
            .allMatch(
                page -> page.isPageComplete() || page.source == InputKind.ROADS && !start.byRoads())
        && (file(InputKind.CALLS) != null || file(InputKind.DEMAND) != null);
  }

  private @Nullable Path file(InputKind source) {
    return pages.get(source).file();
  }

  /** Whether a key such as "stations.name" is for a table whose file has been chosen. */
  private boolean isForChosenFile(String key) {
    return pages.values().stream()
        .anyMatch(page -> page.file() != null && key.startsWith(page.source.key() + "."));
  }

  private NewScenario.Sources sources() {
    if (file(InputKind.FLEET) == null
        && start.number("fleet") == null
        && file(InputKind.CALLS) == null) {
      throw new InputException(
          "Give a fleet table, a call log that names its units, or the number of ambulances on the first page.");
    }
    if (file(InputKind.CALLS) == null && start.number("rate") == null) {
      throw new InputException("Give a call log, or the calls an hour on the first page.");
    }
    // The wizard cannot be finished without this file.
    if (!(file(InputKind.STATIONS) instanceof Path stations)) {
      throw new IllegalStateException("No table of stations is chosen");
    }
    context.overrides().keySet().removeIf(key -> !isForChosenFile(key));
    return new NewScenario.Sources(
        start.travel(file(InputKind.ROADS)),
        context.crs().get(),
        stations,
        file(InputKind.HOSPITALS),
        file(InputKind.FLEET),
        start.number("fleet") instanceof Double size
            ? size.intValue()
            : NewScenario.Sources.FLEET_FROM_LOG,
        file(InputKind.DEMAND),
        null,
        start.number("rate"),
        start.number("threshold") instanceof Double minutes
            ? List.of("threshold=" + Text.plain(minutes))
            : List.of(),
        Map.of(),
        new NewScenario.Imports(
            context.mapping(),
            pages.get(InputKind.ROADS).imports().nodes(),
            FileField.path(start.text("boundary")),
            file(InputKind.CALLS),
            pages.get(InputKind.CALLS).logOptions()));
  }

  @Override
  public boolean performFinish() {
    List<NewScenario.Sources> sources = new ArrayList<>();
    if (!Widgets.attempt(getShell(), "Something is missing", () -> sources.add(sources()))) {
      return false;
    }
    Path file = start.file();
    Optional<NewScenario.Made> made =
        ProgressDialog.forWork(
            getShell(),
            "Making the scenario",
            progress -> NewScenario.create(file, sources.getFirst(), progress));
    made.ifPresent(result -> window.getShell().getDisplay().asyncExec(() -> open(file, result)));
    return made.isPresent();
  }

  private void open(Path file, NewScenario.Made made) {
    FileEditors.open(window, () -> file);
    new TextReportDialog(
            window.getShell(),
            "The Scenario Is Ready",
            "",
            column -> Widgets.add(column, summary(made)))
        .open();
  }

  private static TextReport summary(NewScenario.Made made) {
    Scenario scenario = made.loaded().scenario();
    TextReport report = new TextReport();
    Stream.concat(made.loaded().warnings().stream(), made.notes().stream()).forEach(report::say);
    List<List<String>> assumed = new ArrayList<>();
    for (Setting setting : Setting.values()) {
      if (!made.given().contains(setting) && !made.fit().settings().contains(setting)) {
        setting.valueIn(scenario).ifPresent(value -> assumed.add(List.of(setting.key(), value)));
      }
    }
    return report
        .add(ImportSummary.of(made.fit().fits()))
        .table(
            List.of("Assumed; check these on the Service and Travel pages", "Value"),
            assumed.stream());
  }
}
