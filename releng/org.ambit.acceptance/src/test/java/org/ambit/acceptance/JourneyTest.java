package org.ambit.acceptance;

import static org.ambit.acceptance.Outputs.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Point;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ambit.model.ScenarioFile;
import org.ambit.model.scenario.Experiment;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.Site;
import org.ambit.model.scenario.Station;
import org.ambit.results.Results;
import org.ambit.results.ResultsFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What an analyst does in the packaged workbench, judged by the files and windows that result. */
@EnabledOnOs(OS.LINUX)
@Timeout(300)
class JourneyTest {
  private static final String EDITOR = "ambleford.ambit";
  private static final int STATION_COLOUR = 0x0b5cad;

  /** The icon in the editor's tab has the colour of a station, and lies above this line. */
  private static final int BELOW_TABS = 110;

  /** From the first button of the Experiments page to the first parameter of the redeployment. */
  private static final int TABS_TO_PARAMETER = 19;

  @TempDir static Path shared;
  private static Installation installation;
  private static Path example;

  @TempDir Path folder;
  private Path file;
  private Path home;

  @BeforeAll
  static void install() throws IOException {
    installation = Installation.unpackIn(shared.resolve("installed"));
    example = installation.writeExample(shared);
    Scenario scenario = ScenarioFile.read(example);
    Experiment brief = scenario.getExperiments().getFirst();
    brief.setDays(5);
    brief.setReplications(4);
    brief.getPolicies().retainAll(List.of("closest+dmexclp"));
    ScenarioFile.write(scenario, example);
  }

  @BeforeEach
  void copyExample() throws IOException {
    file = Fixtures.copy(example.getParent(), folder).resolve(EDITOR);
    home = folder.resolve("home");
  }

  private RunningWorkbench start() throws IOException {
    return new RunningWorkbench(installation, home, file);
  }

  /** Waits for the map, and finds its northernmost station, Northwood, by its colour. */
  private static Point northwood(RunningWorkbench ambit) throws Exception {
    ambit.focus(EDITOR);
    List<Point> sightings = new ArrayList<>();
    ambit.await(
        "the map to appear and stand still",
        () -> {
          ambit.screen().topmost(STATION_COLOUR, BELOW_TABS).ifPresent(sightings::addFirst);
          return sightings.size() > 1 && sightings.get(0).equals(sightings.get(1));
        });
    Point top = sightings.getFirst();
    return new Point(top.x + 2, top.y + 8);
  }

  private static void dragSouth(RunningWorkbench ambit, Point northwood) throws Exception {
    ambit.drag(
        northwood,
        new Point(northwood.x + 40, northwood.y + 120),
        () ->
            ambit
                .screen()
                .topmost(STATION_COLOUR, BELOW_TABS)
                .filter(top -> top.y > northwood.y + 10)
                .isPresent());
  }

  private Scenario save(RunningWorkbench ambit) throws Exception {
    String before = Files.readString(file);
    ambit.press("ctrl+s");
    ambit.await("the scenario to be saved", () -> !Files.readString(file).equals(before));
    return ScenarioFile.read(file);
  }

  private Results run(RunningWorkbench ambit, int number) throws Exception {
    String name = "ambleford run " + number + ".results";
    ambit.press("ctrl+r");
    ambit.focus(name);
    return ResultsFile.read(home.resolve("data/runs").resolve(name));
  }

  private static Station station(Scenario scenario, String name) {
    return scenario.getStations().stream()
        .filter(each -> each.getName().equals(name))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void clicksOnTheMapAddAHospitalAndAStation() throws Exception {
    try (RunningWorkbench ambit = start()) {
      Point northwood = northwood(ambit);
      ambit.press("alt+p");
      ambit.click(new Point(northwood.x - 70, northwood.y + 90));
      Scenario withHospital = save(ambit);
      ambit.press("alt+a");
      ambit.click(new Point(northwood.x + 70, northwood.y + 90));
      Scenario saved = save(ambit);
      ambit.quit();

      assertEquals(
          List.of(9, 3),
          List.of(withHospital.getStations().size(), withHospital.getHospitals().size()));
      assertEquals(
          List.of(10, 3), List.of(saved.getStations().size(), saved.getHospitals().size()));
      Site north = station(saved, "Northwood");
      Site hospital = saved.getHospitals().getLast();
      Site station = saved.getStations().getLast();
      assertTrue(hospital.getX() < north.getX() && hospital.getY() < north.getY(), "south-west");
      assertTrue(station.getX() > north.getX() && station.getY() < north.getY(), "south-east");
    }
  }

  @Test
  void typedParameterIsRunAndSaved() throws Exception {
    try (RunningWorkbench ambit = start()) {
      northwood(ambit);
      ambit.press("ctrl+Prior");
      ambit.press(Collections.nCopies(TABS_TO_PARAMETER, "Tab").toArray(String[]::new));
      ambit.press("ctrl+a");
      ambit.type("0.45");
      Results results = run(ambit, 1);
      assertEquals("0.45", results.policies().getFirst().redeployment().parameters().get("q"));

      ambit.press("ctrl+w");
      ambit.focus(EDITOR);
      assertEquals(
          List.of("closest+dmexclp:q=0.45"), save(ambit).getExperiments().getFirst().getPolicies());
      ambit.quit();
    }
  }

  @Test
  void runAfterAMoveIsComparedWithTheRunBeforeIt() throws Exception {
    Files.writeString(file, Files.readString(file).replace("closest+dmexclp", "closest+home"));
    try (RunningWorkbench ambit = start()) {
      Point northwood = northwood(ambit);
      Point scenarioTab = ambit.screen().topmost(STATION_COLOUR, 0).orElseThrow();
      Results before = run(ambit, 1);
      ambit.click(scenarioTab);
      northwood(ambit);
      dragSouth(ambit, northwood);
      double latitude = station(ScenarioFile.read(example), "Northwood").getY();
      assertTrue(station(save(ambit), "Northwood").getY() < latitude - 0.01, "to the south");
      Results after = run(ambit, 2);
      assertNotEquals(before.policies(), after.policies());

      ambit.press("alt+l", "c");
      ambit.answer("Compare", "Return");
      ambit.focus("ambleford run 2");
      // Nothing outside the window shows when the comparison is there, so this exports until it is.
      List<String> compared = new ArrayList<>();
      ambit.await("the comparison", () -> compared.addAll(exportComparedPolicies(ambit)));
      assertEquals(
          List.of("ambleford run 1: closest+home", "ambleford run 2: closest+home"), compared);
      ambit.quit();
    }
  }

  /** The policies in an export of what the window shows, of which the baseline comes first. */
  private List<String> exportComparedPolicies(RunningWorkbench ambit) throws Exception {
    Path export = folder.resolve("compared.csv");
    Files.deleteIfExists(export);
    ambit.press("alt+l", "s");
    ambit.focus("Export");
    ambit.press("ctrl+a");
    ambit.type(export.toString());
    // GTK ignores Return until it has checked the name.
    ambit.await(
        "the file dialog to close",
        () -> {
          ambit.press("Return");
          return ambit.windows("Export").isEmpty();
        });
    ambit.focus("ambleford run 2");
    ambit.await("the export", () -> Files.exists(export));
    return Pattern.compile("ambleford run \\d: [\\w+]+")
        .matcher(Files.readString(export))
        .results()
        .map(MatchResult::group)
        .distinct()
        .toList();
  }

  @Test
  void deletedStationLeavesItsAmbulanceAtTheNearestOne() throws Exception {
    try (RunningWorkbench ambit = start()) {
      ambit.click(northwood(ambit));
      ambit.press("Delete");
      ambit.answer("Delete Northwood", "alt+m");
      ambit.focus(EDITOR);
      Scenario saved = save(ambit);
      assertEquals(8, saved.getStations().size());
      assertEquals(11, saved.getAmbulances().size());
      assertEquals("Northwood 1", saved.getAmbulances().get(8).getName());
      assertEquals("Eastgate", saved.getAmbulances().get(8).getHome().getName());

      ambit.press("ctrl+z");
      save(ambit);
      assertEquals(Files.readString(example), Files.readString(file));
      ambit.quit();
    }
  }

  @Test
  void unsavedWorkIsLeftToItsOwnerAndComesBackAfterACrash() throws Exception {
    Path copies = home.resolve("data/recovery");
    try (RunningWorkbench first = start()) {
      Point northwood = northwood(first);
      dragSouth(first, northwood);
      first.await("a crash copy", () -> !Fixtures.files(copies, "\\w+\\.[0-9a-f-]+").isEmpty());
      try (RunningWorkbench second = start()) {
        assertEquals(northwood, northwood(second));
        second.quit();
      }
    }
    try (RunningWorkbench third = start()) {
      northwood(third);
      assertTrue(
          station(save(third), "Northwood").getY()
              < station(ScenarioFile.read(example), "Northwood").getY() - 0.01);
      third.quit();
    }
  }

  @Test
  void missingClassIsShownToTheUserAndFailsAJourney() throws Exception {
    Installation damaged = Installation.unpackIn(folder.resolve("damaged"));
    try (FileSystem jar = FileSystems.newFileSystem(damaged.bundle("org.ambit.ui.results"))) {
      try (Stream<Path> entries = Files.walk(jar.getPath("/"))) {
        Files.delete(
            entries
                .filter(entry -> entry.endsWith("SummaryViewer.class"))
                .findFirst()
                .orElseThrow());
      }
    }
    try (RunningWorkbench ambit = new RunningWorkbench(damaged, home, file)) {
      northwood(ambit);
      ambit.press("ctrl+r");
      ambit.awaitDespiteFaults("the dialog", () -> !ambit.windows("Ambit Has a Fault").isEmpty());
      assertMentions(
          assertThrows(AssertionError.class, ambit::assertNoFaults).getMessage(),
          "workbench/.metadata/.log",
          "NoClassDefFoundError",
          "SummaryViewer");
    }
  }

  @Test
  void terminalCheckKnowsFaultsFromMessages() {
    assertTrue(
        RunningWorkbench.hasPrintedFault(
            "(Ambit:96): Gtk-WARNING **: 06:46:47.300: Negative content width"));
    assertTrue(
        RunningWorkbench.hasPrintedFault(
            "(Ambit:96): GLib-CRITICAL **: 06:46:47.430: assertion failed"));
    assertTrue(
        RunningWorkbench.hasPrintedFault(
            "java.lang.Error\n\tat org.ambit.cli.Main.main(Main.java:28)"));
    assertFalse(RunningWorkbench.hasPrintedFault("Ranking junctions: 63%"));
  }
}
