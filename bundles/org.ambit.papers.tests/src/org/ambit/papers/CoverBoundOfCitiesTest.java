package org.ambit.papers;

import static org.ambit.testing.Messages.assertMentions;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.analysis.planning.CoverBoundAnalysis;
import org.ambit.examples.Example;
import org.ambit.foundation.Progress;
import org.ambit.model.ScenarioFile;
import org.ambit.model.ScenarioParts;
import org.ambit.model.Setting;
import org.ambit.model.scenario.Experiment;
import org.ambit.model.scenario.Period;
import org.ambit.model.scenario.Priority;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.model.scenario.Shift;
import org.ambit.model.scenario.Site;
import org.ambit.model.scenario.StraightLineTravel;
import org.ambit.model.scenario.VehicleType;
import org.ambit.optimization.bound.CoverBound;
import org.ambit.results.Bound;
import org.ambit.results.PolicyResult;
import org.ambit.results.Target;
import org.ambit.results.statistics.Estimate;
import org.ambit.runner.PolicyComparison;
import org.ambit.runner.policies.PolicyCatalog;
import org.ambit.simulation.Totals;
import org.ambit.study.LoadedScenario;
import org.ambit.testing.TestFiles;
import org.ambit.testing.scenarios.WorkingServices;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoverBoundOfCitiesTest {
  private static final ScenarioFactory FACTORY = ScenarioFactory.eINSTANCE;

  @TempDir Path folder;

  /** The figures come from a separate, plain implementation. */
  @Test
  void referenceCityGivesTheKnownFigures() {
    Path file = Example.MAXWELL_CITY.in(folder);
    LoadedScenario loaded = LoadedScenario.load(ScenarioFile.read(file), file, null, Progress.NONE);
    CoverBound tables =
        new CoverBound(loaded.input(), loaded.input().demand().places(), 7, 1000, Progress.NONE);
    Experiment experiment = ScenarioParts.experiment(loaded.scenario());
    experiment.setReplications(50);

    Bound bound =
        CoverBoundAnalysis.of(loaded, experiment, CoverBoundAnalysis.Options.USUAL, Progress.NONE);

    assertEquals(
        DoubleStream.of(32, 21, 11, 7, 4, 2, 0).mapToObj(count -> count / 64).toList(),
        bound.uncovered());
    assertArrayEquals(
        new double[] {0.189, 0.369, 0.649, 0.970},
        DoubleStream.of(20, 40, 60, 100).map(minutes -> tables.servedWithin(7, minutes)).toArray(),
        0.002);
    assertEquals(0.115, bound.estimate(Target.ALL).mean(), 0.002);
  }

  private static void addOperations(Scenario scenario, int seed, Random random) {
    if ((seed & 1) > 0) {
      Priority routine =
          ScenarioParts.add(
              scenario.getPriorities(),
              EcoreUtil.copy(scenario.getPriorities().getFirst()),
              "Routine");
      routine.setSiren(false);
      Stream.of(
              "Routine.threshold=14",
              "Routine.scene=gamma(3,8)",
              "queue=priority",
              "no-siren-speed=0.7")
          .forEach(setting -> Setting.apply(setting, scenario));
    }
    if ((seed & 2) > 0) {
      Shift day = ScenarioParts.add(scenario.getShifts(), FACTORY.createShift(), "Day");
      day.setHours("07:00-12:00; 13:00-21:00");
      scenario.getAmbulances().subList(0, 2).forEach(ambulance -> ambulance.setShift(day));
      random.doubles(24, 0.3, 2).forEach(scenario.getDemand().getHourlyRates()::add);
      Setting.apply("wind-down=15", scenario);
    }
    if ((seed & 4) > 0) {
      Period night = ScenarioParts.add(scenario.getPeriods(), FACTORY.createPeriod(), "Night");
      night.setHours("22:00-06:00");
      night.setSpeed(1.2);
      night.setWeightColumn("night");
      Setting.apply("dispatch-delay=lognormal(1,0.5)", scenario);
    }
    if ((seed & 16) > 0) {
      WorkingServices.addEngines(scenario);
      VehicleType quick =
          ScenarioParts.add(scenario.getVehicleTypes(), FACTORY.createVehicleType(), "Quick");
      scenario.getAmbulances().getLast().setType(quick);
      Stream.of(
              "bays=1",
              "break=45",
              "S1.kind=post",
              "turnout=0.5",
              "trip-overhead=1",
              "Quick.trip-overhead=0.2",
              "Quick.speed=1.3")
          .forEach(setting -> Setting.apply(setting, scenario));
    }
  }

  /** A small random city. The seed's bits choose what it has beyond the paper's model. */
  private LoadedScenario city(int seed) {
    Random random = new Random(seed);
    StraightLineTravel travel = FACTORY.createStraightLineTravel();
    travel.setSirenKmh(60);
    Scenario scenario = ScenarioParts.create("City", travel);
    scenario.setCrs("metres");
    Supplier<String> point =
        () ->
            random.nextInt(24_000)
                + ","
                + random.nextInt(24_000)
                + ","
                + random.nextInt(1, 9)
                + ","
                + random.nextInt(1, 9)
                + "\n";
    TestFiles.write(
        folder,
        "demand.csv",
        Stream.generate(point).limit(30).collect(Collectors.joining("", "x,y,day,night\n", "")));
    scenario.getDemand().setFile("demand.csv");
    scenario.getDemand().setWeightColumn("day");
    IntStream.range(0, 6)
        .forEach(i -> ScenarioParts.add(scenario.getStations(), FACTORY.createStation(), "S" + i));
    IntStream.range(0, 2)
        .forEach(
            i -> ScenarioParts.add(scenario.getHospitals(), FACTORY.createHospital(), "H" + i));
    for (Site site : ScenarioParts.sites(scenario)) {
      site.setX(random.nextDouble(24_000));
      site.setY(random.nextDouble(24_000));
    }
    IntStream.range(0, 5)
        .forEach(i -> ScenarioParts.addAmbulance(scenario, "A" + i, scenario.getStations().get(i)));
    Stream.of(
            "calls-per-hour=" + (seed % 3 == 0 ? 0.1 : 1.2),
            "dispatch-returning=false",
            "move-idle=" + random.nextBoolean())
        .forEach(setting -> Setting.apply(setting, scenario));
    addOperations(scenario, seed, random);
    return LoadedScenario.load(scenario, folder.resolve("city.ambit"), null, Progress.NONE);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 16, 19, 23})
  void noPolicyThatRespondsFromStationsBeatsTheBound(int seed) {
    LoadedScenario loaded = city(seed);
    Experiment experiment = FACTORY.createExperiment();
    experiment.setReplications(8);
    experiment.setMaxCalls(2500L);
    experiment
        .getPolicies()
        .addAll(
            List.of(
                "closest",
                "mexclp+dmexclp",
                "preparedness+nearest",
                "mdp+random",
                "closest+compliance",
                "closest+priority-list",
                "adp:days=50+adp",
                "closest+tuned:calls=100000"));

    Bound bound =
        CoverBoundAnalysis.of(loaded, experiment, CoverBoundAnalysis.Options.USUAL, Progress.NONE);
    List<PolicyResult> policies =
        ReproductionRunner.run(
            new PolicyComparison(
                loaded,
                experiment,
                PolicyComparison.plan(experiment, PolicyCatalog.installed()),
                Progress.NONE));

    for (PolicyResult policy : policies) {
      Estimate gap = bound.gap(policy);
      // Twice the interval, since there are 88 comparisons.
      assertTrue(gap.mean() > -2 * (gap.high() - gap.mean()), policy.policy() + " " + gap);
    }
    assertTrue(bound.estimate(Target.ALL).mean() > 0.01, "the bound says nothing");
  }

  @Test
  void boundMeetsTheCallsOfThePolicies() {
    LoadedScenario loaded = city(7);
    Experiment experiment = FACTORY.createExperiment();
    experiment.setReplications(3);

    Bound bound =
        CoverBoundAnalysis.of(loaded, experiment, CoverBoundAnalysis.Options.USUAL, Progress.NONE);
    PolicyResult policy =
        ReproductionRunner.run(
                new PolicyComparison(
                    loaded,
                    experiment,
                    PolicyComparison.plan(experiment, PolicyCatalog.installed()),
                    Progress.NONE))
            .getFirst();

    assertEquals(
        policy.replications().stream()
            .map(totals -> totals.priorities().stream().map(Totals.OfPriority::calls).toList())
            .toList(),
        bound.replications().stream().map(Bound.Sums::calls).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "dispatch-returning=true, on their way back",
    "queue=closest, closest waiting call",
    "diversion=true, diversion",
    "calls-per-hour=5, of the calls wait"
  })
  void boundIsAGuideWhereTheProofDoesNotReach(String setting, String reason) {
    LoadedScenario loaded = city(9);
    Experiment experiment = FACTORY.createExperiment();
    assertFalse(
        CoverBoundAnalysis.of(loaded, experiment, CoverBoundAnalysis.Options.USUAL, Progress.NONE)
            .isGuide());

    Setting.apply(setting, loaded.scenario());

    assertMentions(
        CoverBoundAnalysis.of(
                LoadedScenario.load(loaded.scenario(), loaded.file(), null, Progress.NONE),
                experiment,
                CoverBoundAnalysis.Options.USUAL,
                Progress.NONE)
            .notes()
            .getFirst(),
        "guide",
        reason);
  }
}
