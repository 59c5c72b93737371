package org.ambit.ui.scenario;

import static org.ambit.testing.Messages.assertMentions;
import static org.ambit.ui.scenario.LiveWorkbench.act;
import static org.ambit.ui.scenario.LiveWorkbench.ask;
import static org.ambit.ui.scenario.LiveWorkbench.await;
import static org.ambit.ui.scenario.LiveWorkbench.awaitText;
import static org.ambit.ui.scenario.LiveWorkbench.begin;
import static org.ambit.ui.scenario.LiveWorkbench.cells;
import static org.ambit.ui.scenario.LiveWorkbench.command;
import static org.ambit.ui.scenario.LiveWorkbench.enter;
import static org.ambit.ui.scenario.LiveWorkbench.open;
import static org.ambit.ui.scenario.LiveWorkbench.page;
import static org.ambit.ui.scenario.LiveWorkbench.press;
import static org.ambit.ui.scenario.LiveWorkbench.showTab;
import static org.ambit.ui.scenario.LiveWorkbench.widgets;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ambit.examples.Example;
import org.ambit.examples.ExampleCity;
import org.ambit.model.ScenarioFile;
import org.ambit.model.ScenarioParts;
import org.ambit.model.scenario.Period;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.model.scenario.Site;
import org.ambit.model.scenario.Station;
import org.ambit.results.Results;
import org.ambit.runner.policies.PolicyCatalog;
import org.ambit.runner.policies.PolicyDescriptor;
import org.ambit.runner.policies.PolicyKind;
import org.ambit.runner.policies.PolicyParameter;
import org.ambit.ui.scenario.form.ScenarioDocument;
import org.ambit.ui.workbench.widgets.Theme;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
@ExtendWith(LiveWorkbench.class)
class WorkbenchTest {
  @TempDir Path folder;

  private Path openExample() throws InterruptedException {
    Path file = ExampleCity.in(folder);
    open(file);
    awaitText("as saved");
    return file;
  }

  private static List<Double> position(Site site) {
    return List.of(site.getX(), site.getY());
  }

  private void makeEdmontonInTheWizard(Path file) throws InterruptedException {
    act(() -> page().closeAllEditors(false));
    command(ScenarioEditor.COMMANDS + "new");
    enter("Scenario file", file.toString());
    enter("Late after (minutes)", "8");
    enter("Calls an hour", "8");
    for (String name :
        List.of("roads.osm.gz", "stations.csv", "hospitals.csv", "fleet.csv", "", "demand.csv")) {
      press("Next >");
      enter("File", name.isEmpty() ? "" : Edmonton.file(name).toString());
    }
    enter("weight", "population");
    press("Finish");
    press("Close");
    awaitText("as saved");
  }

  @Test
  void analystGoesFromFilesToTheResultsOfTheCommandLine() throws IOException, InterruptedException {
    Path file = folder.resolve("wizard/edmonton.ambit");
    makeEdmontonInTheWizard(file);
    assertEquals(
        Editing.headless(Edmonton.in(folder)).policies(), Editing.headless(file).policies());
    assertEquals(
        "edmonton.ambit – Ambit", ask(() -> page().getWorkbenchWindow().getShell().getText()));

    Station before = Editing.scenario().getStations().getFirst();
    Point from = Editing.markers().get(before.getName());
    LiveWorkbench.drag(Editing.canvas(), from, new Point(from.x + 40, from.y + 30));
    awaitText("change ");
    Station after = Editing.scenario().getStations().getFirst();
    assertTrue(after.getX() > before.getX() && after.getY() < before.getY(), "to the south-east");
    assertEquals(from.x + 40, Editing.markers().get(before.getName()).x, 10);

    command("org.eclipse.ui.edit.undo");
    assertEquals(position(before), position(Editing.scenario().getStations().getFirst()));
    assertFalse(ask(() -> Editing.editor().isDirty()));
    command("org.eclipse.ui.edit.redo");
    showTab("Demand");
    enter("Mean calls an hour", "6,5");
    command("org.eclipse.ui.file.save");

    open(file);
    assertEquals(position(after), position(Editing.scenario().getStations().getFirst()));
    assertEquals(6.5, Editing.scenario().getDemand().getCallsPerHour());
    assertEquals(Editing.headless(file), Editing.run());
  }

  @Test
  void exampleGivesResultsInTwoClicks() throws InterruptedException {
    act(() -> page().closeAllEditors(false));
    press(Example.values()[0].title());
    await(() -> page().getActiveEditor() instanceof ScenarioEditor);
    assertTrue(Editing.run().policies().size() > 1);
  }

  @Test
  void whatIfCountsFromTheLatestSave() throws InterruptedException {
    openExample();
    act(WorkbenchTest::removeAnAmbulance);
    awaitText("change +");
    command("org.eclipse.ui.file.save");
    assertFalse(awaitText("as saved").contains("change"));
    command("org.eclipse.ui.edit.undo");
    awaitText("change -");
  }

  @Test
  void whatIfCountsFromTheFileAfterAQuickFirstEdit() throws InterruptedException {
    Path file = ExampleCity.in(folder);
    act(
        () -> {
          open(file);
          removeAnAmbulance();
        });
    assertMentions(awaitText("Late: "), "change +");
  }

  private static void removeAnAmbulance() {
    ScenarioDocument document = Editing.editor().document();
    document.edit("Remove", () -> document.scenario().getAmbulances().removeLast());
  }

  @Test
  void everyParameterOfEveryPolicyShowsItsDefault() throws InterruptedException {
    openExample();
    showTab("Experiments");
    for (PolicyKind kind : PolicyKind.values()) {
      String list = kind == PolicyKind.DISPATCH ? "Dispatch" : "Redeployment";
      for (PolicyDescriptor policy : PolicyCatalog.installed().of(kind)) {
        enter(list, policy.id());
        for (PolicyParameter parameter : policy.parameters()) {
          String shown =
              ask(
                  () -> {
                    Control field = LiveWorkbench.field(parameter.name()).orElseThrow();
                    return field instanceof Combo choices
                        ? "list: " + choices.getText()
                        : ((Text) field).getText();
                  });
          boolean isList =
              Set.of(PolicyParameter.Type.CHOICE, PolicyParameter.Type.BOOLEAN)
                  .contains(parameter.type());
          assertEquals(
              (isList ? "list: " : "") + parameter.defaultValue(),
              shown,
              policy.id() + " " + parameter.name());
        }
      }
      enter(list, kind == PolicyKind.DISPATCH ? "closest" : "dmexclp");
    }
    enter("q", "0,45");
    assertEquals(
        "closest+dmexclp:q=0.45",
        Editing.scenario().getExperiments().getFirst().getPolicies().getFirst());
  }

  @Test
  void longRunCanBeCancelled() throws InterruptedException {
    openExample();
    showTab("Experiments");
    enter("Days", "1000000");
    press("  Run  ");
    awaitText("Simulating");
    press("Cancel");
    enter("Days", "2.5");
    assertEquals(2.5, Editing.run().run().days());
  }

  @Test
  void mapHasNorthUpAndZooms() throws InterruptedException {
    openExample();
    Map<String, Point> fitted = Editing.markers();
    List<String> names = Editing.scenario().getHospitals().stream().map(Site::getName).toList();
    // The first hospital lies north-west of the second.
    int across = fitted.get(names.get(1)).x - fitted.get(names.get(0)).x;
    assertTrue(across > 0 && fitted.get(names.get(0)).y < fitted.get(names.get(1)).y);
    press("+");
    assertEquals(
        1.4 * across,
        Editing.markers().get(names.get(1)).x - Editing.markers().get(names.get(0)).x,
        3);
    press("Fit");
    assertEquals(fitted, Editing.markers());
  }

  @Test
  void problemLeadsToItsField() throws IOException, InterruptedException {
    Path file = ExampleCity.in(folder);
    Files.writeString(file, Files.readString(file).replace("gamma(3,5)", "soon"));
    open(file);
    assertMentions(
        ask(() -> cells(widgets(Table.class).getLast()).toString()), "\"soon\" is not a duration");
    act(
        () -> {
          Table problems = widgets(Table.class).getLast();
          problems.select(0);
          problems.notifyListeners(SWT.DefaultSelection, new Event());
        });
    assertTrue(
        ask(() -> widgets(Text.class).stream().anyMatch(text -> text.getText().equals("soon"))));
  }

  @Test
  void faultInATableOfLinksLeadsToItsPeriod() throws IOException, InterruptedException {
    Path file = ExampleCity.in(folder);
    Scenario scenario = ScenarioFile.read(file);
    Period rush =
        ScenarioParts.add(scenario.getPeriods(), ScenarioFactory.eINSTANCE.createPeriod(), "Rush");
    rush.setHours("07:00-09:00");
    rush.setLinksFile("links.csv");
    ScenarioFile.write(scenario, file);
    Files.writeString(folder.resolve("links.csv"), "lon,lat,factor\nhere,there,0.5\n");

    open(file);
    await(() -> !Editing.editor().document().problems().isEmpty());

    assertEquals(
        "linksFile",
        ask(() -> Editing.editor().document().problems().getFirst().feature().getName()));
    assertMentions(ask(() -> cells(widgets(Table.class).getLast()).toString()), "links.csv, row ");
  }

  @Test
  void missingDataIsNamedAndTheScenarioSavesWhole() throws IOException, InterruptedException {
    Path file = ExampleCity.in(folder);
    Files.delete(folder.resolve("ambleford.roads"));
    String original = Files.readString(file).replace("closest+home", "absent:k=1+home");
    Files.writeString(file, original);
    open(file);
    await(
        () ->
            cells(widgets(Table.class).getLast())
                .toString()
                .contains("ambleford.roads: there is no such file"));
    assertMentions(ask(() -> cells(widgets(Table.class).getLast()).toString()), "absent");
    act(() -> Editing.editor().doSave(new NullProgressMonitor()));
    assertEquals(original, Files.readString(file));
  }

  @Test
  void fileChangedOnDiskIsNoticed() throws InterruptedException {
    Path file = openExample();
    Scenario other = ScenarioFile.read(file);
    other.getDemand().setCallsPerHour(1.25);
    ScenarioFile.write(other, file);
    press("Reload");
    assertEquals(1.25, Editing.scenario().getDemand().getCallsPerHour());
  }

  @Test
  void copySavedElsewhereRunsWithoutTheOriginal() throws IOException, InterruptedException {
    Results expected = Editing.headless(openExample());
    Path target = folder.resolve("elsewhere/copy.ambit");
    begin(() -> Editing.editor().saveAs(target));
    await(() -> Editing.editor().file().equals(target));
    Files.delete(folder.resolve("ambleford.roads"));
    assertEquals(expected.policies(), Editing.run().policies());
  }

  @Test
  void locatedDeploymentIsAppliedAsOneStep() throws InterruptedException {
    openExample();
    String before = ScenarioFile.toXml(Editing.scenario());
    command(ScenarioEditor.COMMANDS + "locate");
    press("OK");
    awaitText("The map shows a proposal");
    assertEquals(before, ScenarioFile.toXml(Editing.scenario()));
    press("Apply");
    assertNotEquals(before, ScenarioFile.toXml(Editing.scenario()));
    command("org.eclipse.ui.edit.undo");
    assertEquals(before, ScenarioFile.toXml(Editing.scenario()));
  }

  @Test
  void everyPageOfEveryExampleShowsInBothThemesWithoutChangingIt() throws InterruptedException {
    for (Example example : Example.values()) {
      open(example.in(folder));
      act(() -> Theme.choose(example.ordinal() % 2 == 0));
      for (String tab :
          List.of("Sites", "Fleet", "Demand", "Service", "Travel", "Experiments", "Map")) {
        showTab(tab);
      }
      awaitText("as saved");
      assertFalse(ask(() -> Editing.editor().isDirty()), example.title());
    }
    act(() -> Theme.choose(false));
  }
}
