package org.ambit.simulation.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ambit.foundation.WeeklyHours;
import org.ambit.foundation.distribution.Distribution;
import org.ambit.network.Surface;
import org.ambit.network.TravelByMatrix;
import org.ambit.simulation.BreakRule;
import org.ambit.simulation.OperationTotals;
import org.ambit.simulation.Outcome;
import org.ambit.simulation.RandomStreams;
import org.ambit.simulation.ResponsePlan;
import org.ambit.simulation.ServedCall;
import org.ambit.simulation.SimulatedRegion;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.Totals;
import org.ambit.simulation.UnitType;
import org.ambit.simulation.Workload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * With no travel the service is a textbook queue. Estimates must lie within four standard errors.
 */
class QueueingTheoryTest {
  private final Town town = new Town();

  private List<Totals> simulate(int ambulances, double callsPerHour, String service) {
    town.homes = new int[ambulances];
    town.demand = new SimulationInput.Demand(new int[] {0}, new double[] {1}, callsPerHour);
    town.priorities = List.of(Town.priority(1, 9, service, 0));
    return town.replications(40_000).stream().map(Outcome::totals).toList();
  }

  /** Erlang's C formula: the chance of waiting at so many servers with this offered load. */
  private static double erlangC(int servers, double offered) {
    double blocked = 1;
    for (int k = 1; k <= servers; k++) {
      blocked = offered * blocked / (k + offered * blocked);
    }
    return blocked / (1 - offered / servers * (1 - blocked));
  }

  private static <T> void assertAgrees(double expected, List<T> runs, ToDoubleFunction<T> measure) {
    double mean = runs.stream().mapToDouble(measure).average().orElseThrow();
    double error =
        Math.sqrt(
            runs.stream().mapToDouble(measure).map(x -> (x - mean) * (x - mean)).sum()
                / (runs.size() - 1)
                / runs.size());
    assertEquals(expected, mean, 4 * error);
    assertTrue(error < 0.015 * expected, "the test is sharp enough to fail");
  }

  @ParameterizedTest
  @CsvSource({"1,1.2", "3,4.2", "10,15"})
  void exponentialServiceAgreesWithErlangC(int servers, double callsPerHour) {
    double offered = callsPerHour / 2;
    double waits = erlangC(servers, offered);
    double drainPerMinute = (servers - offered) / 30;

    List<Totals> runs = simulate(servers, callsPerHour, "exponential(30)");
    assertAgrees(waits, runs, run -> (double) run.queuedCalls() / run.calls());
    assertAgrees(waits / drainPerMinute, runs, Totals::meanResponseMinutes);
    assertAgrees(waits * Math.exp(-9 * drainPerMinute), runs, Totals::lateFraction);
    assertAgrees(Math.log(waits / 0.1) / drainPerMinute, runs, Totals::p90ResponseMinutes);
    assertAgrees(offered / servers, runs, Totals::utilization);
    // Poisson arrivals see time averages. A spell with all busy lasts as a busy period of M/M/1.
    assertAgrees(waits, runs, run -> levelZero(run).minutes() / run.operations().minutes());
    assertAgrees(
        1 / drainPerMinute, runs, run -> levelZero(run).minutes() / levelZero(run).episodes());
  }

  private static OperationTotals.LevelZero levelZero(Totals run) {
    return run.operations().levelZero();
  }

  /**
   * With ambulances to spare, patients reach the hospital as a Poisson stream, whatever their times
   * on scene. Its bays are then an M/M/c queue.
   */
  @ParameterizedTest
  @CsvSource({"1,false", "3,false", "3,true"})
  void offloadAgreesWithErlangC(int bays, boolean byPriority) {
    double offered = 0.6 * bays;
    double transported = 0.8;
    town.homes = new int[60];
    town.hospitals = List.of(Town.withBays(4, bays));
    town.offload = new SimulationInput.Offload(byPriority, Integer.MAX_VALUE);
    town.demand =
        new SimulationInput.Demand(new int[] {0}, new double[] {1}, 60 * offered / 5 / transported);
    town.priorities = Collections.nCopies(2, Town.priority(1, 9, "gamma(2,3)", transported));
    List<Outcome> runs = town.replications(15_000);
    assertAgrees(
        erlangC(bays, offered) * 5 / (bays - offered),
        runs,
        run -> {
          OperationTotals.Offload offload = run.totals().operations().offload();
          return offload.waitMinutes() / offload.patients();
        });
  }

  /** Larson and Odoni, section 5.4.3. Places 0 to 3 stand for its four areas. */
  @Test
  void fixedPreferencesGiveTheWorkloadsOfTheHypercubeModel() {
    int[][] preferences = {{0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {2, 0, 1}};
    town.homes = new int[3];
    town.traffic = usual -> new TravelByMatrix(new double[21][21], 1, Surface.PLANE, List.of());
    town.demand =
        new SimulationInput.Demand(
            new int[] {0, 1, 2, 3}, new double[] {0.5, 0.25, 0.35, 0.4}, 1.5);
    town.priorities = List.of(Town.priority(1, 9, "exponential(60)", 0));
    town.dispatcher =
        (call, fleet) ->
            fleet
                .available()
                .minimizing(
                    unit ->
                        Arrays.stream(preferences[call.place()]).boxed().toList().indexOf(unit));
    List<Outcome> runs = town.replications(20_000);
    double[] workloads = {0.5574, 0.4734, 0.4693};
    for (int each = 0; each < workloads.length; each++) {
      int unit = each;
      assertAgrees(
          workloads[unit],
          runs,
          run ->
              (double) run.breakdown().busyMillis().get(unit)
                  / run.breakdown().dutyMillis().get(unit));
    }
    assertAgrees(9.0 / 38, runs, run -> (double) run.totals().queuedCalls() / run.totals().calls());
  }

  /** An optional role is a loss system, so Erlang's B formula gives the share left unfilled. */
  @Test
  void optionalRoleIsLostAsErlangBSays() {
    town.homes = new int[30];
    town.responderHomes = new int[2];
    town.demand = new SimulationInput.Demand(new int[] {0}, new double[] {1}, 6);
    ResponsePlan.Role engine =
        new ResponsePlan.Role(
            "engine", 0.5, false, false, true, 0, Optional.of(Distribution.parse("gamma(4,5)")));
    town.priorities =
        List.of(Town.priority(ResponsePlan.of(List.of(ResponsePlan.Role.ambulance(0), engine))));
    // The offered load is 6 × 0.5 × 20 / 60 = 1, and B(2, 1) = (1/2) / (1 + 1 + 1/2).
    assertAgrees(
        0.5 * 0.2,
        town.replications(10_000),
        run ->
            (double) run.totals().operations().responses().unfilledRoles() / run.totals().calls());
  }

  /** A crew that is on a break all week leaves a queue with n − 1. */
  @Test
  void breakTakesAServerFromErlangC() {
    BreakRule.Window week = new BreakRule.Window(0, 0, WeeklyHours.WEEK);
    town.breaks.put(3, new BreakRule(WeeklyHours.WEEK, 0, BreakRule.Place.HERE, List.of(week)));
    List<Totals> runs = simulate(4, 4.2, "exponential(30)");
    assertAgrees(erlangC(3, 2.1), runs, run -> (double) run.queuedCalls() / run.calls());
  }

  /** The trip is (2 + 8 / (1.25 × 0.8)) = 10 minutes, times a lognormal factor with mean 1. */
  @ParameterizedTest
  @ValueSource(doubles = {0.2, 0.6})
  void randomTravelAgreesWithTheLognormal(double noise) {
    town.homes = new int[3];
    IntStream.range(0, 3).forEach(unit -> town.types.put(unit, UnitType.of("Quick", 1.25, 2)));
    town.travelNoise = noise;
    town.dispatchReturning = false;
    town.demand = new SimulationInput.Demand(new int[] {8}, new double[] {1}, 0.01);
    ResponsePlan slow =
        new ResponsePlan(ResponsePlan.ONE_AMBULANCE.roles(), Optional.empty(), 0.8, 0, false, 0, 0);
    town.priorities = List.of(Town.planned(Town.priority(1, 12, "1", 0), slow));
    List<Totals> runs = town.replications(10_000).stream().map(Outcome::totals).toList();
    double sigma = Math.sqrt(Math.log1p(noise * noise));
    double late = 1 - standardNormal((Math.log(1.2) + sigma * sigma / 2) / sigma);
    assertAgrees(10, runs, Totals::meanResponseMinutes);
    assertAgrees(late, runs, Totals::lateFraction);
    assertEquals(
        10 * Math.exp(1.28155 * sigma - sigma * sigma / 2),
        runs.stream().mapToDouble(Totals::p90ResponseMinutes).average().orElseThrow(),
        0.08);
    assertEquals(1 - late, new SimulatedRegion(town.problem()).chanceWithin(10, 12), 1e-6);
  }

  /** The standard normal distribution function, by the midpoint rule. */
  private static double standardNormal(double z) {
    int steps = 10_000;
    return 0.5
        + IntStream.range(0, steps)
                .mapToDouble(i -> Math.exp(-Math.pow((i + 0.5) * z / steps, 2) / 2))
                .sum()
            * z
            / steps
            / Math.sqrt(2 * Math.PI);
  }

  /** The Weibull moments are 20 Γ(3/2) and 400 Γ(2). */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          20               | 20        | 400
          gamma(4,5)       | 20        | 500
          gamma(0.5,40)    | 20        | 1200
          lognormal(20,15) | 20        | 625
          weibull(2,20)    | 17.724539 | 400
          empirical(5,15,40) | 20      | 616.6667
          """)
  void anyServiceAgreesWithPollaczekKhinchine(String service, double mean, double secondMoment) {
    double rate = 1.8 / 60;
    List<Totals> runs = simulate(1, 1.8, service);
    assertAgrees(rate * secondMoment / (2 * (1 - rate * mean)), runs, Totals::meanResponseMinutes);
    assertAgrees(rate * mean, runs, Totals::utilization);
  }

  @Test
  void priorityWaitsAgreeWithCobham() {
    town.queue = SimulationInput.QueueRule.PRIORITY;
    town.demand = new SimulationInput.Demand(new int[] {0}, new double[] {1}, 2);
    town.priorities = List.of(Town.priority(1, 9, "20", 0), Town.priority(3, 9, "20", 0));
    List<Map<Integer, Double>> waits =
        IntStream.range(0, 20)
            .mapToObj(
                i ->
                    town
                        .run(Workload.Generated.calls(5, 20_000), new RandomStreams(5, i, false))
                        .stream()
                        .collect(
                            Collectors.groupingBy(
                                ServedCall::priority,
                                Collectors.averagingDouble(ServedCall::queueMinutes))))
            .toList();
    double residual = 400.0 / 30 / 2;
    assertAgrees(residual / (1 - 1.0 / 6), waits, run -> run.get(0));
    assertAgrees(residual / (1 - 1.0 / 6) / (1 - 2.0 / 3), waits, run -> run.get(1));
  }

  /** The first ambulance alone may take half of the calls, which are 1.5 times what it can do. */
  @Test
  void overloadOfOneTypeShowsThoughTheFleetHasTimeToSpare() {
    town.homes = new int[6];
    IntStream.range(1, 6).forEach(i -> town.takes.put(i, new boolean[] {false, true}));
    town.demand = new SimulationInput.Demand(new int[] {0}, new double[] {1}, 6);
    town.priorities = List.of(Town.priority(1, 9, "30", 0), Town.priority(1, 9, "30", 0));
    town.run(Workload.Generated.calls(0, 40_000));
    assertEquals(1.5, town.outcome.totals().load(), 0.05);
  }

  @Test
  void overloadShowsAsLoadAboveOneAndAGrowingBacklog() {
    List<Totals> runs = simulate(2, 6, "30");
    assertAgrees(1.5, runs, Totals::load);
    assertAgrees((40_000 + 5 * 24 * 6) / 3.0, runs, Totals::backlog);
    assertEquals(1, runs.getFirst().utilization(), 1e-9);
    assertEquals(40_000, runs.getFirst().calls());
  }
}
