package org.ambit.analysis.planning;

import static org.ambit.testing.Messages.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambit.foundation.Progress;
import org.ambit.foundation.WeeklyHours;
import org.ambit.model.ScenarioFile;
import org.ambit.model.ScenarioParts;
import org.ambit.model.Setting;
import org.ambit.model.scenario.Ambulance;
import org.ambit.model.scenario.Experiment;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.Station;
import org.ambit.results.Results;
import org.ambit.results.statistics.Measure;
import org.ambit.runner.policies.PolicyCatalog;
import org.ambit.study.LoadedScenario;
import org.ambit.study.location.CandidateSites;
import org.ambit.study.location.FleetChanges;
import org.ambit.study.location.HomeRefinement;
import org.ambit.study.location.StationLocator;
import org.ambit.testing.TestFiles;
import org.ambit.testing.scenarios.Village;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the village, B is 5 minutes from both stations, and C has 6 of the 8 calls. */
class PlanningTest {
  @TempDir Path folder;
  private Village village;

  @BeforeEach
  void found() {
    village = new Village(folder);
    village.settings = List.of("threshold=4");
  }

  private static StationLocator.Request request(
      StationLocator.Model model, int count, String... fixed) {
    return new StationLocator.Request(model, count, List.of(fixed), false, 0.5, 100);
  }

  private StationLocator locator() {
    return new StationLocator(CandidateSites.stationsOf(village.create().loaded()), Progress.NONE);
  }

  private static List<String> homes(Scenario scenario) {
    return scenario.getAmbulances().stream().map(each -> each.getHome().getName()).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "P_MEDIAN, 1, 15, East",
    "P_MEDIAN, 2, 5, West East",
    "MCLP, 1, 6, East",
    "MEXCLP, 2, 4.5, East",
    "MEXCLP, 3, 5, West East"
  })
  void objectivesUseTheWeightsAsGiven(
      StationLocator.Model model, int count, double objective, String names) {
    StationLocator.Answer answer = locator().solve(request(model, count));

    assertEquals(objective, answer.placement().objective(), 1e-9);
    assertEquals(
        List.of(names.split(" ")),
        answer.choices().stream().map(StationLocator.Choice::name).toList());
  }

  @Test
  void fixedSitesAndCapacitiesBind() {
    StationLocator locator = locator();

    assertEquals(
        65,
        locator.solve(request(StationLocator.Model.P_MEDIAN, 1, "west")).placement().objective(),
        1e-9);
    assertRefused(() -> locator.solve(request(StationLocator.Model.MEXCLP, 5)), "room for 4");
    assertRefused(
        () -> locator.solve(request(StationLocator.Model.MCLP, 1, "A", "East")),
        "2 sites are fixed");
    assertRefused(() -> locator.solve(request(StationLocator.Model.MCLP, 1, "North")), "\"North\"");
  }

  @Test
  void answerIsSavedElsewhereWithItsDataAndOnlyTheChosenSites() {
    LoadedScenario loaded = village.create().loaded();
    loaded = LoadedScenario.load(loaded.scenario(), village.file, null, Progress.NONE);
    Setting.apply("threshold=5", loaded.scenario());
    Path table = TestFiles.write(folder, "more.csv", "name;place\nMiddle;B\n");
    Path saved = folder.resolve("elsewhere/new.ambit");

    for (CandidateSites candidates :
        List.of(
            CandidateSites.withTable(loaded.scenario(), village.file, table, Progress.NONE),
            CandidateSites.anywhereIn(
                LoadedScenario.load(loaded.scenario(), village.file, null, Progress.NONE)))) {
      StationLocator locator = new StationLocator(candidates, Progress.NONE);
      locator.apply(locator.solve(request(StationLocator.Model.MCLP, 1))).saveAs(saved);
      LoadedScenario read =
          LoadedScenario.load(ScenarioFile.read(saved), saved, null, Progress.NONE);

      assertEquals(
          List.of("B"), read.scenario().getStations().stream().map(Station::getPlace).toList());
      assertEquals(2, read.input().ambulances().size());
      assertTrue(read.dataPaths().stream().allMatch(file -> file.startsWith(saved.getParent())));
    }
    assertEquals(List.of("West", "West"), village.homes());
  }

  @Test
  void shiftsShareBerthsAndKeepTheirProportions() {
    village.stations = "name,place,capacity\nWest,A,1\nEast,C,1\n";
    village.fleet =
        "ambulance,shift,station\nDay 1,08:00-20:00,West\nDay 2,08:00-20:00,East\nNight,20:00-08:00,West\n";
    StationLocator locator = locator();

    Scenario located =
        locator.apply(locator.solve(request(StationLocator.Model.MEXCLP, 2))).scenario();

    assertEquals(List.of("West", "East", "East"), homes(located));
    assertEquals(6, WeeklyHours.mostAtOnce(FleetChanges.roster(FleetChanges.resized(located, 9))));
    assertEquals(
        List.of("Day 1", "Night"),
        FleetChanges.withPeak(located, 1).getAmbulances().stream()
            .map(Ambulance::getName)
            .toList());
  }

  @Test
  void refinementMovesAmbulancesToTheCallsButEmptiesNoFixedStation() {
    LoadedScenario loaded = village.create().loaded();

    assertTrue(
        homes(HomeRefinement.refine(loaded, Measure.LATE, name -> false, Progress.NONE).scenario())
            .contains("East"));
    village.demand = "place,weight\nC,1\n";
    loaded = village.create().loaded();
    assertEquals(
        List.of("East", "East"),
        homes(
            HomeRefinement.refine(loaded, Measure.LATE, name -> false, Progress.NONE).scenario()));
    assertEquals(
        List.of("East", "West"),
        homes(
            HomeRefinement.refine(loaded, Measure.LATE, "West"::equals, Progress.NONE).scenario()));
  }

  /**
   * Every call of the town is in reach from either of its stations, so further units there add
   * almost no coverage.
   */
  @Test
  void automaticPlacementDoesNotCrowdAnIsland() {
    village.matrix = ",A,B,C\nA,0,6,30\nB,6,0,30\nC,30,30,0\n";
    village.stations = "name,place\nWest,A\nEast,B\nIsland,C\n";
    village.demand = "place,weight\nA,100\nB,99\nC,1\n";
    village.settings = List.of("threshold=9", "transport=0", "scene=480");
    village.fleetSize = 16;
    village.create();

    Map<String, Long> housed =
        village.homes().stream()
            .collect(Collectors.groupingBy(home -> home, Collectors.counting()));
    assertTrue(housed.getOrDefault("Island", 0L) <= 2, housed.toString());
    assertEquals(housed.get("West"), housed.get("East"), 1);
  }

  private FleetSizing size(String... settings) {
    village.stations = "name,place\nWest,A\nEast,C\n";
    village.settings =
        Stream.concat(
                Stream.of("transport=0", "scene=exponential(120)", "threshold=0.001"),
                Stream.of(settings))
            .toList();
    LoadedScenario loaded = village.create().loaded();
    Experiment experiment = ScenarioParts.experiment(loaded.scenario());
    experiment.setDays(200);
    return FleetSizing.of(
        loaded,
        experiment,
        PolicyCatalog.installed().parse("closest"),
        new FleetSizing.Limits(7, CoverBoundAnalysis.Options.USUAL, 2),
        Progress.NONE);
  }

  @Test
  void fleetAtOnePlaceIsSizedAsErlangWouldSizeIt() {
    village.demand = "place,weight\nC,1\n";

    FleetSizing sizing = size("target=0.9");

    // At a load of 2, calls wait with chance 0.44, 0.17 and 0.06 for 3, 4 and 5 servers.
    assertEquals(
        List.of(OptionalInt.of(1), OptionalInt.of(5)), List.of(sizing.allowed(), sizing.needed()));
    assertEquals(List.of(1, 2, 3, 4, 5), sizing.curve().stream().map(Results::ambulances).toList());
  }

  @Test
  void noFleetReachesCallsThatNoStationReaches() {
    FleetSizing sizing = size("target=0.9");

    assertEquals(
        List.of(OptionalInt.empty(), OptionalInt.empty()),
        List.of(sizing.allowed(), sizing.needed()));
    assertRefused(this::size, "no target");
  }
}
