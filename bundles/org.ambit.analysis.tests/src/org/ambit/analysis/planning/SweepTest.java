package org.ambit.analysis.planning;

import static org.ambit.testing.Messages.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ambit.authoring.InputKind;
import org.ambit.authoring.NewScenario;
import org.ambit.authoring.ScenarioImport;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Progress;
import org.ambit.foundation.files.Fingerprint;
import org.ambit.model.ScenarioFile;
import org.ambit.model.ScenarioParts;
import org.ambit.model.scenario.Experiment;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.model.scenario.Station;
import org.ambit.policy.Dispatcher;
import org.ambit.results.PolicyResult;
import org.ambit.results.Results;
import org.ambit.results.statistics.Measure;
import org.ambit.runner.PolicyComparison;
import org.ambit.runner.VariantSweep;
import org.ambit.runner.policies.PolicyCatalog;
import org.ambit.simulation.RandomStreams;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.Workload;
import org.ambit.simulation.engine.Replication;
import org.ambit.study.LoadedScenario;
import org.ambit.study.PilotRun;
import org.ambit.testing.TestFiles;
import org.ambit.testing.scenarios.Village;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
  @TempDir Path folder;

  private Results run(Village village, String policy, String... variants) {
    LoadedScenario loaded = village.create().loaded();
    Experiment experiment = ScenarioFactory.eINSTANCE.createExperiment();
    experiment.setDays(20);
    experiment.setReplications(3);
    experiment.getPolicies().add(policy);
    experiment.getVariants().addAll(List.of(variants));
    return new VariantSweep(loaded, experiment, PolicyCatalog.installed(), Progress.NONE)
        .run(2, 10);
  }

  @Test
  void eachCombinationEqualsAScenarioMadeThatWay() {
    Results swept = run(new Village(folder), "mexclp", "calls-per-hour=0.5|1", "q=0.1|0.9");
    int index = 0;
    for (String rate : List.of("0.5", "1")) {
      for (String q : List.of("0.1", "0.9")) {
        Village village = new Village(folder.resolve(rate + q));
        village.settings = List.of("calls-per-hour=" + rate);
        PolicyResult result = swept.policies().get(index++);
        assertEquals(Map.of("calls-per-hour", rate, "q", q), result.variant());
        assertEquals(
            run(village, "mexclp:q=" + q).policies().getFirst().replications(),
            result.replications());
      }
    }
  }

  @Test
  void resultsRecordTheTableOfEveryVariant() {
    Path west = TestFiles.write(folder, "west.csv", "station\nWest\nWest\n");
    Path east = TestFiles.write(folder, "east.csv", "station\nEast\nEast\n");

    Results swept = run(new Village(folder), "closest+priority-list", "table=" + west + "|" + east);

    assertTrue(
        swept.data().values().containsAll(List.of(Fingerprint.of(west), Fingerprint.of(east))),
        swept.data().toString());
  }

  @Test
  void twiceTheFleetIsAboutHalfAsBusy() {
    List<Double> busy =
        run(new Village(folder), "closest", "fleet=2|4").policies().stream()
            .map(each -> each.estimate(Measure.UTILIZATION).mean())
            .toList();
    assertEquals(0.5, busy.get(1) / busy.get(0), 0.08);
  }

  @ParameterizedTest
  @CsvSource({
    "fleet=0|2,not possible",
    "colour=red|blue,colour",
    "threshold,NAME=VALUE",
    "transport=0.5|7,7"
  })
  void impossibleVariantIsRefused(String variant, String cause) {
    assertMentions(
        assertThrows(InputException.class, () -> run(new Village(folder), "closest", variant))
            .getMessage(),
        cause);
  }

  @Test
  void whatIfCountsCoverAndPairsItsTrials() {
    Village village = new Village(folder);
    village.settings = List.of("threshold=6");
    Scenario scenario = village.create().loaded().scenario();
    WhatIfEstimate west = WhatIfEstimate.at(scenario, village.file, Progress.NONE);
    // Both ambulances wait at A, and so reach A and B, which have 2 of the 8 weights.
    assertEquals(0.25, west.covered(2), 1e-12);
    assertEquals(
        0,
        WhatIfEstimate.at(scenario, village.file, Progress.NONE).change(Measure.LATE, west).high());
    scenario.getAmbulances().getLast().setHome(scenario.getStations().getLast());
    WhatIfEstimate both = WhatIfEstimate.at(scenario, village.file, Progress.NONE);
    assertEquals(List.of(1.0, 0.125), List.of(both.covered(1), both.covered(2)));
    assertTrue(both.change(Measure.LATE, west).high() < 0);
  }

  /** Green is driven to without siren, which on roads can make another ambulance the closest. */
  @Test
  void whatIfSendsTheAmbulanceThatClosestSends() {
    Path file =
        Path.of(System.getProperty("ambit.root"), "releng/baseline/runs/roads-service.ambit");
    SimulationInput input =
        LoadedScenario.load(ScenarioFile.read(file), file, null, Progress.NONE).input();
    Dispatcher audited =
        (call, fleet) -> {
          int sent = PilotRun.CLOSEST.select(call, fleet);
          for (int i = 0; i < fleet.available().size(); i++) {
            assertTrue(
                fleet.driveMinutes(sent, call)
                    <= fleet.driveMinutes(fleet.available().get(i), call));
          }
          return sent;
        };

    new Replication(
            input,
            Workload.Generated.days(0, 100),
            new RandomStreams(1, 0, false),
            audited,
            PilotRun.home(input))
        .run(Progress.NONE);
  }

  @Test
  void timeOfEveryRoundTowardsAPrecisionIsCounted() {
    LoadedScenario loaded = new Village(folder).create().loaded();
    Experiment experiment = ScenarioParts.experiment(loaded.scenario());
    experiment.setReplications(2);
    VariantSweep sweep =
        new VariantSweep(loaded, experiment, PolicyCatalog.installed(), Progress.NONE);
    Results first = sweep.run(1, 10);
    PolicyComparison firstRound = sweep.comparisons().getFirst();

    assertTrue(sweep.refine(first, 0.01, 1, 10).run().replications() > 2);
    assertTrue(sweep.comparisons().size() > 1 && sweep.comparisons().contains(firstRound));
  }

  /** The calls bring five times the work that the fleet can do. */
  @Test
  void locationModelsAndPoliciesCapTheBusyFractionAlike() {
    Village village = new Village(folder);
    village.settings = List.of("scene=600");
    Results results = run(village, "closest+dmexclp");

    assertEquals(
        results.policies().getFirst().redeployment().figures().get("q"),
        PilotRun.busyFraction(village.load(null).input(), 2, Progress.NONE));
  }

  @Test
  void importAddsToACopyAndLeavesTheFileAlone() {
    Village village = new Village(folder);
    Scenario scenario = village.create().loaded().scenario();
    Scenario changed =
        ScenarioImport.into(
            scenario,
            village.file,
            InputKind.STATIONS,
            TestFiles.write(folder, "more.csv", "name,place\nMiddle,B\n"),
            new NewScenario.Imports(),
            new ArrayList<>(),
            Progress.NONE);
    assertEquals(
        List.of("West", "East", "Middle"),
        changed.getStations().stream().map(Station::getName).toList());
    assertEquals(
        3,
        LoadedScenario.load(changed, village.file, null, Progress.NONE).input().stations().size());
    assertEquals(2, ScenarioFile.read(village.file).getStations().size());
  }
}
