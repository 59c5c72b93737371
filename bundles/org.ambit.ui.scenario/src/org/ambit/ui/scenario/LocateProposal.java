package org.ambit.ui.scenario;

import java.util.List;
import java.util.Optional;
import org.ambit.analysis.planning.Relocation;
import org.ambit.model.scenario.Scenario;
import org.ambit.results.statistics.Measure;
import org.ambit.ui.scenario.form.ScenarioDocument;
import org.ambit.ui.scenario.pages.MapPage;
import org.ambit.ui.workbench.widgets.Banner;
import org.eclipse.ui.IWorkbenchWindow;

/**
 * Previews a location model's answer on the map, until the user applies it, discards it or edits
 * the scenario.
 */
final class LocateProposal {
  private final IWorkbenchWindow window;
  private final ScenarioDocument document;
  private final Banner banner;
  private final MapPage map;
  private final Runnable showMap;

  /** The scenario's content when the proposal was made, or empty text if none is shown. */
  private String proposedFor = "";

  LocateProposal(
      IWorkbenchWindow window,
      ScenarioDocument document,
      Banner banner,
      MapPage map,
      Runnable showMap) {
    this.window = window;
    this.document = document;
    this.banner = banner;
    this.map = map;
    this.showMap = showMap;
    document.listen(
        () -> {
          if (!proposedFor.isEmpty() && !proposedFor.equals(document.content())) {
            end();
          }
        });
  }

  /**
   * Offers an answer. If the scenario has changed meanwhile, the answer is only reported.
   *
   * @param basis the scenario's content when the search started
   */
  void show(Relocation found, String basis) {
    if (!basis.equals(document.content())) {
      showDetails("Located for an Earlier State of the Scenario", found);
      return;
    }
    Scenario proposed = found.proposed().orElseThrow().scenario();
    List<String> late =
        found.trials().values().stream()
            .map(trial -> trial.estimate(Measure.LATE).percent())
            .toList();
    proposedFor = basis;
    map.preview(Optional.of(proposed));
    showMap.run();
    banner.show(
        "The map shows a proposal. With it "
            + late.getLast()
            + " of the calls are late, against "
            + late.getFirst()
            + " now.",
        new Banner.Choice("Details…", true, () -> showDetails("Proposal", found)),
        new Banner.Choice(
            "Apply",
            false,
            () -> {
              end();
              document.replace("Locate", proposed);
            }),
        new Banner.Choice("Discard", false, this::end));
  }

  /** Whether a proposal is on the map, and its choices are in the banner. */
  boolean isShown() {
    return !proposedFor.isEmpty();
  }

  private void showDetails(String title, Relocation found) {
    AnalysisDialog.show(window.getShell(), title, "", List.of(), found.report(), null);
  }

  private void end() {
    proposedFor = "";
    banner.hide();
    map.preview(Optional.empty());
  }
}
