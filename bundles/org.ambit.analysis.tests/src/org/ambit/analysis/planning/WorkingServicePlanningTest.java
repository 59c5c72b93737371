package org.ambit.analysis.planning;

import static org.ambit.testing.Messages.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.ambit.authoring.NewScenario.Extra;
import org.ambit.foundation.Progress;
import org.ambit.model.ResponsePlans;
import org.ambit.model.ScenarioValidator;
import org.ambit.model.scenario.Ambulance;
import org.ambit.model.scenario.Scenario;
import org.ambit.study.location.CandidateSites;
import org.ambit.study.location.FleetChanges;
import org.ambit.study.location.StationLocator;
import org.ambit.testing.scenarios.Village;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The planning tools in a village that has an engine, a depot, bays and breaks. */
class WorkingServicePlanningTest {
  @TempDir Path folder;
  private Village village;

  @BeforeEach
  void setUp() {
    village = new Village(folder);
    village.stations = "name,place,kind\nWest,A,station\nEast,C,station\nYard,B,depot\n";
    village.fleet =
        "ambulance,station,type,depot\nEngine 1,West,Engine,\nOne,West,ALS,Yard\nTwo,West,ALS,Yard\n";
    village.extras.put(
        Extra.RESPONSES,
        "priority,role,vehicles,transports\nall,ambulance,ALS,yes\nall,engine,Engine,no\n");
    village.settings = List.of("threshold=4");
  }

  private static List<String> homes(List<Ambulance> units) {
    return units.stream().map(unit -> unit.getHome().getName()).toList();
  }

  @Test
  void locatingMovesOnlyAmbulancesAndKeepsTheDepot() {
    StationLocator locator =
        new StationLocator(CandidateSites.stationsOf(village.create().loaded()), Progress.NONE);
    for (StationLocator.Model model : StationLocator.Model.values()) {
      int count = model == StationLocator.Model.MEXCLP ? 2 : 1;
      Scenario located =
          locator
              .apply(
                  locator.solve(
                      new StationLocator.Request(model, count, List.of(), false, 0.5, 100)))
              .scenario();

      assertEquals(List.of("East", "East"), homes(ResponsePlans.ambulances(located)), model.name());
      assertEquals(List.of("West"), homes(ResponsePlans.firstResponders(located)), model.name());
      assertEquals("Yard", ResponsePlans.ambulances(located).getFirst().getDepot().getName());
      assertEquals(List.of(), ScenarioValidator.flaws(located));
    }
  }

  @Test
  void fleetSizesCountOnlyAmbulances() {
    Scenario scenario = village.create().loaded().scenario();
    for (int size : List.of(1, 5)) {
      Scenario resized = FleetChanges.resized(scenario, size);
      assertEquals(size, ResponsePlans.ambulances(resized).size());
      assertEquals(List.of("West"), homes(ResponsePlans.firstResponders(resized)));
    }
  }

  @Test
  void whatIfDoesNotCountAnEngineAsCover() {
    village.fleet = "ambulance,station,type\nEngine 1,East,Engine\nOne,West,ALS\n";
    Scenario scenario = village.create().loaded().scenario();

    // The ambulance reaches only A, which has 1 of the 8 weights.
    assertEquals(0.125, WhatIfEstimate.at(scenario, village.file, Progress.NONE).covered(1), 1e-12);
  }

  @ParameterizedTest
  @CsvSource({
    "bays=1,",
    "break=30,",
    "trip-overhead=1,",
    "travel-noise=0.2,travel-noise",
    "engine.stops-clock=true,stop the clock",
    "stand-down=0.1,stand-down",
    "ambulance.chance=0.5,no ambulance"
  })
  void boundDoubtsJustTheFeaturesThatCouldBeatIt(String setting, String doubt) {
    village.settings = List.of("dispatch-returning=false", setting);
    List<String> doubts = BoundDoubts.of(village.create().loaded().input(), false, 0);

    assertEquals(doubt == null ? 0 : 1, doubts.size(), doubts.toString());
    doubts.forEach(each -> assertMentions(each, doubt));
  }
}
