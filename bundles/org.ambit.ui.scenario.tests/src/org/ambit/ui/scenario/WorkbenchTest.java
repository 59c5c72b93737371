package org.ambit.ui.scenario;

import static org.ambit.testing.Messages.assertMentions;
import static org.ambit.ui.scenario.LiveWorkbench.act;
import static org.ambit.ui.scenario.LiveWorkbench.ask;
import static org.ambit.ui.scenario.LiveWorkbench.await;
import static org.ambit.ui.scenario.LiveWorkbench.widgets;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ambit.examples.ExampleCity;
import org.ambit.foundation.Progress;
import org.ambit.model.ScenarioFile;
import org.ambit.model.Scenarios;
import org.ambit.model.scenario.Experiment;
import org.ambit.model.scenario.RoadTravel;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.results.PolicyResult;
import org.ambit.results.Results;
import org.ambit.results.ResultsFile;
import org.ambit.results.ResultsText;
import org.ambit.runner.Comparison;
import org.ambit.runner.NewScenario;
import org.ambit.runner.Study;
import org.ambit.runner.policies.PolicyCatalog;
import org.ambit.simulation.Totals;
import org.ambit.testing.TestFiles;
import org.ambit.ui.map.MapPane;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swtchart.Chart;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class WorkbenchTest {
  @TempDir Path folder;

  @BeforeAll
  @Timeout(120)
  static void start() throws InterruptedException {
    LiveWorkbench.start();
    assertEquals("ambleford.ambit", ask(() -> LiveWorkbench.page().getActiveEditor().getTitle()));
  }

  @AfterAll
  @Timeout(60)
  static void stop() throws InterruptedException {
    LiveWorkbench.stop();
  }

  @AfterEach
  void errorLogStaysEmpty() {
    assertEquals(List.of(), LiveWorkbench.ERRORS);
  }

  private static void awaitIdle() throws InterruptedException {
    await(() -> LiveWorkbench.button("Run").isPresent());
  }

  private static Results shown() {
    return ask(
        () -> ((ScenarioEditor) LiveWorkbench.page().getActiveEditor()).results().orElseThrow());
  }

  private static Results headless(Path file, Consumer<Experiment> change) {
    Scenario scenario = ScenarioFile.read(file);
    Experiment experiment = Scenarios.experiment(scenario);
    change.accept(experiment);
    return new Comparison(
            Study.load(scenario, file, null, Progress.NONE),
            experiment,
            Comparison.plan(experiment, PolicyCatalog.installed()),
            Progress.NONE)
        .run(1);
  }

  private static void assertTableAndChartShow(Results results) {
    List<String> late = new ResultsText(results).estimates().get(1);
    assertEquals(
        late,
        ask(
            () ->
                IntStream.range(0, late.size())
                    .mapToObj(widgets(Table.class).getFirst().getItem(0)::getText)
                    .toList()));
    // The curve passes the 8-minute threshold at the share of calls that were not late.
    PolicyResult first = results.policies().getFirst();
    double inTime =
        100
            - 100.0
                * first.replications().stream().mapToLong(Totals::lateCalls).sum()
                / first.calls();
    assertEquals(
        inTime,
        ask(
            () ->
                widgets(Chart.class)
                    .getFirst()
                    .getSeriesSet()
                    .getSeries(first.policy())
                    .getYSeries()[32]),
        1e-9);
  }

  private static List<Point> markerPositions() {
    return ask(
        () -> {
          List<?> parts = widgets(MapPane.class).getFirst().viewer().getContents().getChildren();
          return parts.stream()
              .map(part -> ((GraphicalEditPart) part).getFigure().getBounds().getCenter())
              .toList();
        });
  }

  @Test
  void edmontonGivesTheSameResultsAsWithoutAWindow() throws InterruptedException {
    Path data = TestFiles.shared("edmonton");
    RoadTravel roads = ScenarioFactory.eINSTANCE.createRoadTravel();
    roads.setFile(data.resolve("roads.osm.gz").toString());
    Path file = folder.resolve("edmonton.ambit");
    NewScenario.create(
        file,
        new NewScenario.Sources(
            roads,
            null,
            data.resolve("stations.csv"),
            data.resolve("hospitals.csv"),
            data.resolve("fleet.csv"),
            0,
            data.resolve("demand.csv"),
            "population",
            8.0,
            List.of("threshold=8"),
            Map.of(),
            new NewScenario.Imports()),
        Progress.NONE);
    LiveWorkbench.open(file);
    awaitIdle();
    assertEquals(headless(file, experiment -> {}), shown());
    assertTableAndChartShow(shown());
    assertEquals(17 + 5, markerPositions().size());
  }

  @Test
  void typedValuesCountAndALongRunCanBeCancelled() throws InterruptedException {
    Path file = ExampleCity.in(folder);
    LiveWorkbench.open(file);
    awaitIdle();
    act(() -> widgets(Text.class).getFirst().setText("2.5"));
    LiveWorkbench.press("Run");
    awaitIdle();
    Results brief = headless(file, experiment -> experiment.setDays(2.5));
    assertEquals(brief, shown());

    act(() -> widgets(Text.class).getFirst().setText("1000000"));
    LiveWorkbench.press("Run");
    await(
        () ->
            widgets(CLabel.class).stream()
                .anyMatch(label -> String.valueOf(label.getText()).startsWith("Simulating")));
    LiveWorkbench.press("Cancel");
    awaitIdle();
    assertEquals(brief, shown());
  }

  @Test
  void mapHasNorthUpAndZooms() throws InterruptedException {
    LiveWorkbench.open(ExampleCity.in(folder));
    awaitIdle();
    List<Point> fitted = markerPositions();
    // The General Hospital lies north-west of the Riverside Hospital.
    assertTrue(fitted.get(0).x < fitted.get(1).x && fitted.get(0).y < fitted.get(1).y);
    LiveWorkbench.press("+");
    List<Point> closer = markerPositions();
    assertEquals(
        1.4 * fitted.get(0).getDistance(fitted.get(1)),
        closer.get(0).getDistance(closer.get(1)),
        3);
    LiveWorkbench.press("Fit");
    assertEquals(fitted, markerPositions());
  }

  @Test
  void brokenScenarioListsItsProblems() throws IOException, InterruptedException {
    Path file = ExampleCity.in(folder);
    Files.delete(folder.resolve("ambleford.roads"));
    Files.writeString(file, Files.readString(file).replace("gamma(3,5)", "soon"));
    LiveWorkbench.open(file);
    awaitIdle();
    assertMentions(
        ask(() -> widgets(Text.class).getLast().getText()),
        "ambleford.roads: there is no such file",
        "\"soon\" is not a duration");
  }

  @Test
  void savedResultsOpenWithoutTheirScenario() {
    Results results = headless(ExampleCity.in(folder), experiment -> experiment.setDays(2));
    Path saved = folder.resolve("elsewhere/city.results");
    ResultsFile.write(results, saved);
    LiveWorkbench.open(saved);
    assertTableAndChartShow(results);
  }
}
