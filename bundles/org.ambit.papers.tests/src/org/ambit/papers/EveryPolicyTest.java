package org.ambit.papers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ambit.examples.Example;
import org.ambit.foundation.Progress;
import org.ambit.model.ScenarioFile;
import org.ambit.model.ScenarioParts;
import org.ambit.model.Setting;
import org.ambit.model.scenario.Ambulance;
import org.ambit.model.scenario.Experiment;
import org.ambit.model.scenario.Period;
import org.ambit.model.scenario.RoadTravel;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.model.scenario.VehicleType;
import org.ambit.network.Location;
import org.ambit.policy.DispatchPolicy;
import org.ambit.policy.Dispatcher;
import org.ambit.policy.Fleet;
import org.ambit.policy.Region;
import org.ambit.results.PolicyResult;
import org.ambit.runner.PolicyComparison;
import org.ambit.runner.policies.ConfiguredPolicy;
import org.ambit.runner.policies.PolicyCatalog;
import org.ambit.runner.policies.PolicyDescriptor;
import org.ambit.runner.policies.PolicyKind;
import org.ambit.runner.policies.PolicyPair;
import org.ambit.simulation.ServedCall;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.Totals;
import org.ambit.study.LoadedScenario;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs every built-in policy in random services with all rules in force, and audits what happens.
 */
class EveryPolicyTest {
  private static final ScenarioFactory FACTORY = ScenarioFactory.eINSTANCE;
  private static final int CALLS = 2500;
  private static final List<String> SHIFTS =
      List.of("07:00-19:00", "19:00-07:00", "Mon-Fri 09:30-17:00", "0-1; 1:20-3; 22-23");
  private static final Map<String, String> BRIEFLY =
      Map.of("adp", ":days=10,delta=0.3", "tuned", ":calls=100000", "mdp", ":zones=20");

  @TempDir static Path folder;

  /** Roads, a matrix and straight lines, each under some combinations of the rules. */
  private static LoadedScenario service(int seed) {
    Random random = new Random(seed);
    Path file =
        List.of(Example.AMBLEFORD, Example.LEE_GRID, Example.SCHMID_CITY).get(seed % 3).in(folder);
    Scenario scenario = ScenarioFile.read(file);
    for (String name : List.of("Second", "Third")) {
      ScenarioParts.add(
          scenario.getPriorities(), EcoreUtil.copy(scenario.getPriorities().getFirst()), name);
    }
    scenario.getPriorities().getLast().setSiren(false);
    VehicleType advanced =
        ScenarioParts.add(scenario.getVehicleTypes(), FACTORY.createVehicleType(), "Advanced");
    scenario.getPriorities().getFirst().getVehicleTypes().add(advanced);
    SHIFTS.forEach(
        hours ->
            ScenarioParts.add(scenario.getShifts(), FACTORY.createShift(), hours).setHours(hours));
    for (Ambulance ambulance : scenario.getAmbulances()) {
      int index = scenario.getAmbulances().indexOf(ambulance);
      ambulance.setType(index % 3 == 2 ? null : advanced);
      ambulance.setShift(
          index % 2 == 0 ? null : scenario.getShifts().get(random.nextInt(SHIFTS.size())));
    }
    scenario
        .getStations()
        .forEach(
            station ->
                station.setCapacity(
                    (int)
                        Math.max(
                            1,
                            scenario.getAmbulances().stream()
                                .filter(each -> each.getHome() == station)
                                .count())));
    Period slow = ScenarioParts.add(scenario.getPeriods(), FACTORY.createPeriod(), "Slow");
    slow.setHours("10:00-10:20; 12:00-15:00");
    slow.setSpeed(0.6);
    if (scenario.getTravel() instanceof RoadTravel) {
      slow.getClassSpeeds().add(FACTORY.createClassSpeed());
      slow.getClassSpeeds().getFirst().setRoadClass("primary");
      slow.getClassSpeeds().getFirst().setSpeed(0.3);
    }
    Stream.of(
            "diversion=" + (seed < 3 || random.nextBoolean()),
            "move-idle=" + (seed < 6),
            "dispatch-returning=" + (seed < 3 || seed > 6),
            "wind-down=" + 20 * (seed % 2),
            "turnout=exponential(1)",
            "queue=" + List.of("fifo", "closest", "priority").get(random.nextInt(3)))
        .forEach(setting -> Setting.apply(setting, scenario));
    return LoadedScenario.load(scenario, file, null, Progress.NONE);
  }

  /** The dispatch policy, with a look at the stations and the rosters before each decision. */
  private static PolicyPair audited(PolicyPair pair) {
    ConfiguredPolicy policy = pair.dispatch();
    DispatchPolicy auditor =
        preparation -> {
          Supplier<Dispatcher> source = policy.create(DispatchPolicy.class).prepare(preparation);
          return () -> {
            Dispatcher actual = source.get();
            return (call, fleet) -> {
              audit(preparation.region(), fleet);
              return actual.select(call, fleet);
            };
          };
        };
    PolicyDescriptor own = policy.descriptor();
    PolicyDescriptor descriptor =
        new PolicyDescriptor(
            own.kind(),
            own.id(),
            "",
            "",
            own.plugin(),
            own.version(),
            own.parameters(),
            () -> auditor);
    return new PolicyPair(
        new ConfiguredPolicy(
            descriptor, policy.label(), policy.values(), policy.given(), policy.joint()),
        pair.redeployment());
  }

  private static void audit(Region region, Fleet fleet) {
    int[] housed = new int[region.stationCount()];
    for (int ambulance = 0; ambulance < region.ambulanceCount(); ambulance++) {
      int station = fleet.station(ambulance);
      if (station >= 0) {
        assertTrue(++housed[station] <= region.capacity(station), "a station is over its capacity");
        assertTrue(
            region.isRostered(ambulance, fleet.minute()), "one that is off duty holds a place");
      }
      assertTrue(
          fleet.sirenMinutes(ambulance, region.demandPlace(0)) < 200,
          "its place can be routed from");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8})
  void noCallIsLostAndNoRuleBroken(int seed) {
    PolicyCatalog catalog = PolicyCatalog.installed();
    List<String> policies = new ArrayList<>(List.of("adp" + BRIEFLY.get("adp") + "+adp"));
    for (PolicyDescriptor policy : catalog.policies()) {
      String own = policy.id() + BRIEFLY.getOrDefault(policy.id(), "");
      // Tuning takes seconds, so it gets one service of each kind of travel.
      if (!policy.id().equals("tuned") || seed % 4 == 0) {
        policies.add(
            policy.kind() == PolicyKind.DISPATCH ? own + "+dmexclp:q=0.4" : "closest+" + own);
      }
    }
    Experiment experiment = FACTORY.createExperiment();
    experiment.setReplications(1);
    experiment.setWarmUpDays(0);
    experiment.setMaxCalls((long) CALLS);
    LoadedScenario loaded = service(seed);
    PolicyComparison comparison =
        new PolicyComparison(
            loaded,
            experiment,
            catalog.parse(policies).stream().map(EveryPolicyTest::audited).toList(),
            Progress.NONE);
    for (PolicyResult result : comparison.run(1).policies()) {
      assertNull(result.failure(), result.policy());
      checkEmptyDriving(result.replications().getFirst(), result.policy());
    }
    Map<String, List<ServedCall>> served = new HashMap<>();
    comparison.readCalls(
        (policy, replication, call) ->
            served.computeIfAbsent(policy, any -> new ArrayList<>()).add(call));
    assertEquals(policies.size(), served.size());
    served.values().forEach(calls -> check(calls, loaded.input()));
  }

  /**
   * Crews with shifts must drive empty at times. They do so only while they have no call, and no
   * faster than an ambulance can.
   */
  private static void checkEmptyDriving(Totals totals, String policy) {
    Totals.Crews crews = totals.crews();
    double kmh = 60 * crews.emptyKm() / crews.emptyMinutes();
    assertTrue(
        crews.emptyMinutes() > 0 && crews.emptyMinutes() < crews.dutyMinutes(),
        policy + " " + crews);
    assertTrue(kmh > 5 && kmh < 130, policy + " drives empty at " + kmh + " km/h");
  }

  /**
   * An ambulance that cannot be called on its way back drives straight home after each call, unless
   * a waiting call takes it at once.
   */
  @Test
  void emptyKilometresAreThoseOfTheDrivesHome() {
    Path file = Example.SCHMID_CITY.in(folder);
    Scenario scenario = ScenarioFile.read(file);
    Stream.of("dispatch-returning=false", "calls-per-hour=6")
        .forEach(setting -> Setting.apply(setting, scenario));
    LoadedScenario loaded = LoadedScenario.load(scenario, file, null, Progress.NONE);
    Experiment experiment = FACTORY.createExperiment();
    experiment.setReplications(1);
    experiment.setWarmUpDays(0);
    experiment.setMaxCalls(20_000L);
    PolicyComparison comparison =
        new PolicyComparison(
            loaded,
            experiment,
            PolicyCatalog.installed().parse(List.of("closest+home")),
            Progress.NONE);
    double reportedKm =
        comparison.run(1).policies().getFirst().replications().getFirst().crews().emptyKm();

    List<ServedCall> calls = new ArrayList<>();
    comparison.readCalls((policy, replication, call) -> calls.add(call));
    double[] owedKm = new double[loaded.input().ambulances().size()];
    double[] freeAt = new double[owedKm.length];
    double drivenKm = 0;
    for (ServedCall call : calls) {
      double assigned = call.receivedMinute() + call.delayMinutes() + call.queueMinutes();
      drivenKm += assigned > freeAt[call.ambulance()] + 1e-7 ? owedKm[call.ambulance()] : 0;
      freeAt[call.ambulance()] = clearedMinute(call);
      owedKm[call.ambulance()] = kmHome(call, loaded);
    }

    // The drives home that are under way when the run ends count in part.
    double unfinishedKm = Arrays.stream(owedKm).sum();
    assertTrue(unfinishedKm < 0.002 * drivenKm);
    assertEquals(drivenKm, reportedKm, unfinishedKm);
  }

  private static double kmHome(ServedCall call, LoadedScenario loaded) {
    SimulationInput input = loaded.input();
    int end = call.hospital() < 0 ? call.place() : input.hospitals().get(call.hospital()).place();
    int home = input.stations().get(input.ambulances().get(call.ambulance()).home()).place();
    Location from = loaded.geography().locations().get(end);
    Location to = loaded.geography().locations().get(home);
    return Math.hypot(from.x() - to.x(), from.y() - to.y()) / 1000;
  }

  private static void check(List<ServedCall> calls, SimulationInput input) {
    assertEquals(
        LongStream.rangeClosed(1, CALLS).boxed().toList(),
        calls.stream().map(ServedCall::number).toList());
    ToDoubleFunction<ServedCall> assigned =
        call -> call.receivedMinute() + call.delayMinutes() + call.queueMinutes() + 1e-7;
    double[] freeAt = new double[input.ambulances().size()];
    for (ServedCall call : calls.stream().sorted(Comparator.comparingDouble(assigned)).toList()) {
      double minute = assigned.applyAsDouble(call);
      SimulationInput.Unit ambulance = input.ambulances().get(call.ambulance());
      assertTrue(minute >= freeAt[call.ambulance()], "it serves two at once");
      assertTrue(ambulance.fills()[call.priority()][0], "it is of the wrong type");
      assertTrue(
          ambulance.hours().contains(minute)
              && ambulance.hours().contains(minute + input.rules().windDownMinutes()),
          "it is off duty");
      freeAt[call.ambulance()] = clearedMinute(call);
    }
  }

  private static double clearedMinute(ServedCall call) {
    return call.receivedMinute()
        + call.responseMinutes()
        + call.sceneMinutes()
        + call.transportMinutes()
        + call.handoverMinutes();
  }
}
