package org.ambit.ui.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ambit.analysis.planning.Relocation;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Progress;
import org.ambit.importer.sites.FleetTable;
import org.ambit.study.LoadedScenario;
import org.ambit.study.location.CandidateSites;
import org.ambit.study.location.StationLocator;
import org.ambit.ui.workbench.widgets.FileField;
import org.ambit.ui.workbench.widgets.FormDialog;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Shell;

/** Asks which location model to solve, and with which options. */
final class LocateDialog {
  private static final List<String> MODELS =
      List.of(
          "sites with the least driving (p-median)",
          "sites that reach the most calls (MCLP)",
          "homes for the ambulances (MEXCLP)");
  private static final List<String> AMONG =
      List.of("the stations, and any in the table below", "those, and every point of demand");
  private static final List<String> NO_YES = List.of("no", "yes");

  /** The work that the answers ask for. */
  interface Wish {
    Relocation on(LoadedScenario loaded, Progress progress);
  }

  private final FormDialog questions;

  LocateDialog(Shell shell) {
    questions =
        new FormDialog(
                shell,
                "Locate",
                "Chooses stations or homes. The answer is shown on the map before anything changes.")
            .choice("Choose", MODELS.reversed())
            .text("How many", "", "as many as now")
            .choice("Among", AMONG)
            .file("Candidates", "optional; laid out like a table of stations")
            .text("Must be used", "", "names parted by semicolons, or all")
            .choice("Refine by simulation", NO_YES)
            .text("Time limit (s)", "30", "");
  }

  void ask(Consumer<Wish> start) {
    questions.ask(
        answers -> {
          StationLocator.Model model =
              StationLocator.Model.values()[MODELS.indexOf(answers.answer("Choose"))];
          int count =
              answers.answer("How many").isEmpty()
                  ? 0
                  : (int) Math.ceil(answers.number("How many", 0, FleetTable.MOST_AMBULANCES));
          boolean anywhere = AMONG.indexOf(answers.answer("Among")) == 1;
          Path table = FileField.path(answers.answer("Candidates"));
          boolean keepsAll = answers.answer("Must be used").equalsIgnoreCase("all");
          List<String> fixed =
              Stream.of(answers.answer("Must be used").split(";"))
                  .filter(name -> !name.isBlank() && !keepsAll)
                  .toList();
          boolean refines = NO_YES.indexOf(answers.answer("Refine by simulation")) == 1;
          double seconds = answers.number("Time limit (s)", 0, 1e6);
          if (anywhere && table != null) {
            throw new InputException(
                "Choose either a table of candidates or the points of demand.");
          }
          Wish wish =
              (loaded, progress) -> {
                StationLocator locator =
                    new StationLocator(candidates(loaded, table, anywhere, progress), progress);
                int wanted = count > 0 ? count : model.present(loaded.input());
                StationLocator.Request request =
                    new StationLocator.Request(model, wanted, fixed, keepsAll, null, seconds);
                return Relocation.of(loaded, locator, locator.solve(request), refines, progress);
              };
          return () -> start.accept(wish);
        });
  }

  private static CandidateSites candidates(
      LoadedScenario loaded, @Nullable Path table, boolean anywhere, Progress progress) {
    if (table != null) {
      return CandidateSites.withTable(loaded.scenario(), loaded.file(), table, progress);
    }
    return anywhere ? CandidateSites.anywhereIn(loaded) : CandidateSites.stationsOf(loaded);
  }
}
