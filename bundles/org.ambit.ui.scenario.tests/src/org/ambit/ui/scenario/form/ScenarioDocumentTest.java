package org.ambit.ui.scenario.form;

import static org.ambit.testing.Messages.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.ambit.examples.ExampleCity;
import org.ambit.foundation.InputException;
import org.ambit.model.ScenarioFile;
import org.ambit.model.ScenarioParts;
import org.ambit.model.scenario.Ambulance;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.model.scenario.ScenarioPackage.Literals;
import org.ambit.model.scenario.Station;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioDocumentTest {
  @TempDir Path folder;
  private ScenarioDocument document;

  @BeforeEach
  void open() {
    document = new ScenarioDocument(ExampleCity.in(folder));
  }

  private List<Station> stations() {
    return document.scenario().getStations();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void undoAndRedoRetraceAnyEdits(int seed) {
    Random random = new Random(seed);
    List<String> states = new ArrayList<>(List.of(document.content()));
    while (states.size() < 20) {
      Station station = stations().get(random.nextInt(stations().size()));
      List<Ambulance> fleet = document.scenario().getAmbulances();
      document.edit(
          "Edit",
          () -> {
            switch (random.nextInt(5)) {
              case 0 -> station.setName("Name " + random.nextInt());
              case 1 ->
                  ScenarioParts.add(
                      stations(), EcoreUtil.copy(station), "Copy " + random.nextInt());
              case 2 -> fleet.get(random.nextInt(fleet.size())).setHome(station);
              case 3 -> ECollections.move(stations(), 0, station);
              default -> EcoreUtil.delete(station);
            }
          });
      note(states);
      if (random.nextInt(8) == 0) {
        Scenario other = document.copy();
        other.setName("Other " + random.nextInt());
        document.replace("Replace", other);
        note(states);
      }
    }
    for (String state : states.reversed()) {
      assertEquals(state, document.content());
      document.step(true);
    }
    assertFalse(document.isDirty());
    for (String state : states) {
      assertEquals(state, document.content());
      document.step(false);
    }
  }

  private void note(List<String> states) {
    if (!document.content().equals(states.getLast())) {
      states.add(document.content());
    }
  }

  private void paste(String text, int row) {
    document.edit(
        "Paste",
        () ->
            TablePaste.paste(
                text,
                TableRows.of(
                    this::stations,
                    () ->
                        ScenarioParts.add(
                            stations(), ScenarioFactory.eINSTANCE.createStation(), "New")),
                List.of(
                    Property.<Station>of("Name", Literals.NAMED__NAME),
                    Property.<Station>of("Capacity", Literals.STATION__CAPACITY)),
                row,
                0));
  }

  @Test
  void pasteFollowsItsHeaderAndAddsRows() {
    int last = stations().size() - 1;
    paste("CAPACITY\tname\r\n3\t\"The \"\"Old\"\" Yard\"\r\n4\t=East\r\n", last);
    assertEquals(
        List.of("The \"Old\" Yard 3", "=East 4"),
        stations().stream()
            .skip(last)
            .map(each -> each.getName() + " " + each.getCapacity())
            .toList());
  }

  @Test
  void pastedColumnThatCannotBeEditedMustMatchItsRow() {
    List<Property<Station>> columns =
        List.of(
            Property.<Station>text("Id", null, Station::getId, null),
            Property.<Station>of("Capacity", Literals.STATION__CAPACITY));
    TableRows<Station> rows =
        TableRows.of(this::stations, ScenarioFactory.eINSTANCE::createStation);
    String text = "Id\tCapacity\n" + stations().getFirst().getId() + "\t7\n";

    document.edit("Paste", () -> TablePaste.paste(text, rows, columns, 0, 0));

    assertEquals(7, stations().getFirst().getCapacity());
    assertMentions(
        assertThrows(InputException.class, () -> TablePaste.paste(text, rows, columns, 1, 0))
            .getMessage(),
        "row 2, cell 1",
        "cannot be changed");
  }

  @Test
  void editThatFailsHalfwayChangesNothing() {
    String before = ScenarioFile.toXml(document.scenario());
    Runnable faulty =
        () -> {
          stations().getFirst().setName("Half done");
          throw new NoClassDefFoundError();
        };
    assertThrows(NoClassDefFoundError.class, () -> document.edit("Edit", faulty));
    assertEquals(before, ScenarioFile.toXml(document.scenario()));
  }

  @Test
  void refusedPasteNamesItsCellAndChangesNothing() {
    String before = ScenarioFile.toXml(document.scenario());
    assertMentions(
        assertThrows(InputException.class, () -> paste("North\t2\nSouth\tmany\n", 0)).getMessage(),
        "row 2, cell 2",
        "many");
    assertEquals(before, ScenarioFile.toXml(document.scenario()));
  }
}
