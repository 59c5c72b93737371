package org.ambit.ui.scenario;

import static org.ambit.ui.scenario.LiveWorkbench.act;
import static org.ambit.ui.scenario.LiveWorkbench.ask;
import static org.ambit.ui.scenario.LiveWorkbench.await;
import static org.ambit.ui.scenario.LiveWorkbench.awaitText;
import static org.ambit.ui.scenario.LiveWorkbench.button;
import static org.ambit.ui.scenario.LiveWorkbench.command;
import static org.ambit.ui.scenario.LiveWorkbench.dialogs;
import static org.ambit.ui.scenario.LiveWorkbench.open;
import static org.ambit.ui.scenario.LiveWorkbench.press;
import static org.ambit.ui.scenario.LiveWorkbench.showTab;
import static org.ambit.ui.scenario.LiveWorkbench.widgets;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.ambit.examples.ExampleCity;
import org.ambit.model.ScenarioFile;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioPackage.Literals;
import org.ambit.model.scenario.Station;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** What becomes of a deleted station's ambulances. */
@Timeout(60)
@ExtendWith(LiveWorkbench.class)
class StationDeletionTest {
  @TempDir Path folder;

  private String openExample(Consumer<Scenario> change) {
    Path file = ExampleCity.in(folder);
    Scenario scenario = ScenarioFile.read(file);
    change.accept(scenario);
    ScenarioFile.write(scenario, file);
    open(file);
    return ScenarioFile.toXml(Editing.scenario());
  }

  private static void removeRows(int... rows) throws InterruptedException {
    showTab("Sites");
    act(() -> widgets(Table.class).getFirst().setSelection(rows));
    press("Remove");
  }

  private static void answer(String button) throws InterruptedException {
    awaitText("the home of");
    press(button);
    await(() -> dialogs().isEmpty());
  }

  private static List<String> homes() {
    return Editing.scenario().getAmbulances().stream()
        .map(each -> each.getHome().getName())
        .toList();
  }

  @Test
  void cancellingKeepsAllAndRemovingIsOneStep() throws InterruptedException {
    String before = openExample(scenario -> {});
    removeRows(0, 1);
    awaitText("the home of 3 ambulances");
    answer("Cancel");
    assertEquals(before, ScenarioFile.toXml(Editing.scenario()));

    removeRows(0, 1);
    answer("Remove Ambulances");
    assertEquals(List.of(7, 8), List.of(Editing.scenario().getStations().size(), homes().size()));
    command("org.eclipse.ui.edit.undo");
    assertEquals(before, ScenarioFile.toXml(Editing.scenario()));
  }

  @Test
  void ambulancesPassStationsThatAreFull() throws InterruptedException {
    // Only Eastgate, in the city, and Fernside, far outside, have a free place.
    openExample(
        scenario -> {
          for (Station station : scenario.getStations()) {
            station.setCapacity(
                List.of("Central", "South Bank", "Eastgate", "Fernside").contains(station.getName())
                    ? 2
                    : 1);
          }
        });
    removeRows(0);
    answer("Move Ambulances");
    assertEquals(List.of("Eastgate", "Fernside"), homes().subList(0, 2));

    removeRows(0);
    awaitText("too little room");
    assertTrue(ask(() -> button("Move Ambulances").isEmpty()));
    answer("Cancel");
    assertEquals(11, homes().size());
  }

  @Test
  void scenarioWithoutItsRoadsGoesByStraightLines() throws InterruptedException {
    openExample(scenario -> scenario.getTravel().eSet(Literals.ROAD_TRAVEL__FILE, "absent.roads"));
    removeRows(8);
    answer("Move Ambulances");
    // Fernside is 3.5 km from South Bank, and over 5 km from any other station.
    assertEquals("South Bank", homes().getLast());
  }
}
