package org.ambit.ui.scenario.wizard;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;
import org.ambit.model.Setting;
import org.ambit.model.scenario.Scenario;
import org.ambit.results.Writeup;
import org.ambit.runner.ImportSummary;
import org.ambit.runner.NewScenario;
import org.ambit.runner.Source;
import org.ambit.ui.workbench.FileEditors;
import org.ambit.ui.workbench.FileField;
import org.ambit.ui.workbench.Waiting;
import org.ambit.ui.workbench.Widgets;
import org.ambit.ui.workbench.WriteupDialog;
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
  private final Map<Source, SourcePage> pages = new EnumMap<>(Source.class);

  public NewWizard(IWorkbenchWindow window) {
    this.window = window;
    setWindowTitle("New Scenario");
    addPage(start);
    for (Source source :
        List.of(
            Source.ROADS,
            Source.STATIONS,
            Source.HOSPITALS,
            Source.FLEET,
            Source.CALLS,
            Source.DEMAND)) {
      pages.put(source, page(source, source != Source.ROADS && source != Source.STATIONS, context));
      addPage(pages.get(source));
    }
  }

  @Override
  public IWizardPage getNextPage(IWizardPage page) {
    return page == start && !start.byRoads() ? pages.get(Source.STATIONS) : super.getNextPage(page);
  }

  @Override
  public boolean canFinish() {
    return start.isPageComplete()
        && pages.values().stream()
            .allMatch(
                page -> page.isPageComplete() || page.source == Source.ROADS && !start.byRoads())
        && (file(Source.CALLS) != null || file(Source.DEMAND) != null);
  }

  private Path file(Source source) {
    return pages.get(source).file();
  }

  private NewScenario.Sources sources() {
    if (file(Source.FLEET) == null && start.number("fleet") == null) {
      throw new InputException(
          "Give a fleet table, or the number of ambulances on the first page.");
    }
    if (file(Source.CALLS) == null && start.number("rate") == null) {
      throw new InputException("Give a call log, or the calls an hour on the first page.");
    }
    context
        .overrides()
        .keySet()
        .removeIf(
            key ->
                pages.values().stream()
                    .noneMatch(
                        page -> page.file() != null && key.startsWith(page.source.key() + ".")));
    return new NewScenario.Sources(
        start.travel(file(Source.ROADS)),
        context.crs().get(),
        file(Source.STATIONS),
        file(Source.HOSPITALS),
        file(Source.FLEET),
        requireNonNullElse(start.number("fleet"), 0.0).intValue(),
        file(Source.DEMAND),
        null,
        start.number("rate"),
        start.number("threshold") == null
            ? List.of()
            : List.of("threshold=" + Text.plain(start.number("threshold"))),
        Map.of(),
        new NewScenario.Imports(
            context.mapping(),
            pages.get(Source.ROADS).imports().nodes(),
            FileField.path(start.text("boundary")),
            file(Source.CALLS),
            pages.get(Source.CALLS).logOptions()));
  }

  @Override
  public boolean performFinish() {
    List<NewScenario.Sources> sources = new ArrayList<>();
    if (!Widgets.attempt(getShell(), "Something is missing", () -> sources.add(sources()))) {
      return false;
    }
    Path file = start.file();
    Optional<NewScenario.Made> made =
        Waiting.forWork(
            getShell(),
            "Making the scenario",
            progress -> NewScenario.create(file, sources.getFirst(), progress));
    made.ifPresent(
        result ->
            window
                .getShell()
                .getDisplay()
                .asyncExec(
                    () -> {
                      FileEditors.open(window, () -> file);
                      new WriteupDialog(
                              window.getShell(),
                              "The Scenario Is Ready",
                              "",
                              column -> Widgets.add(column, summary(result)))
                          .open();
                    }));
    return made.isPresent();
  }

  private static Writeup summary(NewScenario.Made made) {
    Scenario scenario = made.study().scenario();
    Writeup writeup = new Writeup();
    Stream.concat(made.study().warnings().stream(), made.notes().stream()).forEach(writeup::say);
    return writeup
        .add(ImportSummary.of(made.fit().fits()))
        .table(
            List.of("Assumed; check these on the Service and Travel pages", "Value"),
            Stream.of(Setting.values())
                .filter(
                    setting ->
                        !made.given().contains(setting) && !made.fit().settings().contains(setting))
                .flatMap(
                    setting ->
                        setting
                            .valueIn(scenario)
                            .map(value -> List.of(setting.key(), value))
                            .stream()));
  }
}
