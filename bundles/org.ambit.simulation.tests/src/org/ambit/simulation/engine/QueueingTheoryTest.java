package org.ambit.simulation.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ambit.foundation.Progress;
import org.ambit.simulation.RandomStreams;
import org.ambit.simulation.ServedCall;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.Totals;
import org.ambit.simulation.Workload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * With no travel the service is a textbook queue. Estimates must lie within four standard errors.
 */
class QueueingTheoryTest {
  private final Town town = new Town();

  private List<Totals> simulate(int ambulances, double callsPerHour, String service) {
    town.homes = new int[ambulances];
    town.demand = new SimulationInput.Demand(new int[] {0}, new double[] {1}, callsPerHour);
    town.priorities = List.of(Town.priority(1, 9, service, 0));
    return IntStream.range(0, 30)
        .mapToObj(
            i ->
                new Replication(
                        town.problem(),
                        Workload.Generated.calls(5, 40_000),
                        new RandomStreams(5, i, false),
                        town.dispatcher,
                        town.redeployer)
                    .run(Progress.NONE)
                    .totals())
        .toList();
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
    double blocked = 1;
    for (int k = 1; k <= servers; k++) {
      blocked = offered * blocked / (k + offered * blocked);
    }
    double waits = blocked / (1 - offered / servers * (1 - blocked));
    double drainPerMinute = (servers - offered) / 30;

    List<Totals> runs = simulate(servers, callsPerHour, "exponential(30)");
    assertAgrees(waits, runs, run -> (double) run.queuedCalls() / run.calls());
    assertAgrees(waits / drainPerMinute, runs, Totals::meanResponseMinutes);
    assertAgrees(waits * Math.exp(-9 * drainPerMinute), runs, Totals::lateFraction);
    assertAgrees(Math.log(waits / 0.1) / drainPerMinute, runs, Totals::p90ResponseMinutes);
    assertAgrees(offered / servers, runs, Totals::utilization);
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
