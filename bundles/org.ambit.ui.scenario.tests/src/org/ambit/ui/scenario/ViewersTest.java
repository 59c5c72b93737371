package org.ambit.ui.scenario;

import static org.ambit.testing.Messages.assertMentions;
import static org.ambit.ui.scenario.LiveWorkbench.act;
import static org.ambit.ui.scenario.LiveWorkbench.ask;
import static org.ambit.ui.scenario.LiveWorkbench.await;
import static org.ambit.ui.scenario.LiveWorkbench.awaitText;
import static org.ambit.ui.scenario.LiveWorkbench.cells;
import static org.ambit.ui.scenario.LiveWorkbench.enter;
import static org.ambit.ui.scenario.LiveWorkbench.open;
import static org.ambit.ui.scenario.LiveWorkbench.press;
import static org.ambit.ui.scenario.LiveWorkbench.showTab;
import static org.ambit.ui.scenario.LiveWorkbench.widgets;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.ambit.examples.ExampleCity;
import org.ambit.model.ScenarioFile;
import org.ambit.model.scenario.Scenario;
import org.ambit.results.PolicyResult;
import org.ambit.results.Results;
import org.ambit.results.ResultsFile;
import org.ambit.results.plot.Plot;
import org.ambit.results.statistics.Measure;
import org.ambit.simulation.Totals;
import org.ambit.ui.results.chart.PlotView;
import org.ambit.ui.workbench.FileEditors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swtchart.Chart;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(90)
@ExtendWith(LiveWorkbench.class)
class ViewersTest {
  @TempDir Path folder;
  private Results results;

  @BeforeEach
  void openResults() {
    results = Editing.headless(ExampleCity.in(folder));
    ResultsFile.write(results, folder.resolve("city.results"));
    open(folder.resolve("city.results"));
  }

  private static void select(int row) {
    act(
        () -> {
          Table table = widgets(Table.class).getFirst();
          table.select(row);
          Event event = new Event();
          event.item = table.getItem(row);
          table.notifyListeners(SWT.Selection, event);
        });
  }

  private static List<List<String>> table() {
    return ask(() -> cells(widgets(Table.class).getFirst()));
  }

  @Test
  void summarySortsAndTakesAnotherBaseline() throws InterruptedException {
    enter("Baseline", results.policies().getLast().policy());
    assertEquals("baseline", table().get(2).get(4));
    act(
        () ->
            widgets(Table.class)
                .getFirst()
                .getColumn(2)
                .notifyListeners(SWT.Selection, new Event()));
    assertEquals(
        results.policies().stream()
            .sorted(Comparator.comparingDouble(policy -> policy.estimate(Measure.LATE).mean()))
            .map(PolicyResult::policy)
            .toList(),
        table().stream().limit(3).map(row -> row.get(1)).toList());
  }

  @Test
  void chartsAndMapsNeedNoData() throws IOException, InterruptedException {
    Files.delete(folder.resolve("ambleford.roads"));
    showTab("Charts");
    PolicyResult first = results.policies().getFirst();
    // The curve passes the 8-minute threshold at the share of calls that were not late.
    assertEquals(
        100
            - 100.0
                * first.replications().stream().mapToLong(Totals::lateCalls).sum()
                / first.calls(),
        ask(() -> widgets(Chart.class).getFirst().getSeriesSet().getSeries("0").getYSeries()[32]),
        1e-9);
    IntStream.range(0, table().size()).forEach(ViewersTest::select);
    Path image = folder.resolve("chart.png");
    act(() -> widgets(PlotView.class).getFirst().save(image));
    assertTrue(
        Arrays.stream(ImageIO.read(image.toFile()).getRGB(0, 0, 600, 400, null, 0, 600))
            .anyMatch(rgb -> (rgb & 0xffffff) == Plot.COLOURS.get(1)));
    showTab("Maps");
    assertEquals(10, table().size());
    assertEquals(11, Editing.markers().size());
    showTab("Playback");
    awaitText("ambleford.roads is needed");
  }

  @Test
  void lateCallShowsItsStoryUnderBothPolicies() throws InterruptedException {
    showTab("Playback");
    awaitText("late so far");
    select(0);
    String received = table().getFirst().getFirst();
    assertEquals(
        2,
        ask(
            () ->
                widgets(Text.class).stream()
                    .filter(story -> story.getText().startsWith(received + " received"))
                    .count()));
    int before = ask(() -> widgets(Scale.class).getFirst().getSelection());
    act(() -> LiveWorkbench.button(" Play ").orElseThrow().setSelection(true));
    press(" Play ");
    await(() -> widgets(Scale.class).getFirst().getSelection() > before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"city.results", "fewer.results"})
  void earlierRunIsTheBaselineWhereverCompareIsPressed(String active) throws InterruptedException {
    Path file = folder.resolve("ambleford.ambit");
    Scenario scenario = ScenarioFile.read(file);
    scenario.getAmbulances().removeLast();
    ScenarioFile.write(scenario, file);
    ResultsFile.write(Editing.headless(file), folder.resolve("fewer.results"));
    for (String name : List.of("fewer.results", active)) {
      act(
          () ->
              FileEditors.open(
                  LiveWorkbench.page().getWorkbenchWindow(), () -> folder.resolve(name)));
    }
    press("Compare…");
    press("OK");
    assertMentions(awaitText("•  fewer: closest+home"), "more than the baseline");
    assertMentions(awaitText("•  city: closest+home"), "It is the baseline");
    assertEquals(
        List.of("ambulances", "11", "10"),
        ask(() -> cells(widgets(Table.class).getLast())).getFirst().subList(0, 3));
  }
}
