package org.ambit.optimization.bound;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.Progress;
import org.ambit.foundation.WeeklyHours;
import org.ambit.foundation.distribution.Distribution;
import org.ambit.network.Pace;
import org.ambit.network.Surface;
import org.ambit.network.TravelByMatrix;
import org.ambit.optimization.DrivingTables;
import org.ambit.optimization.SiteChoices;
import org.ambit.optimization.SiteLimits;
import org.ambit.simulation.RandomStreams;
import org.ambit.simulation.ResponsePlan;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.UnitType;
import org.ambit.simulation.Workload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoverBoundTest {
  private static final int PLACES = 16;
  private static final int SITES = 8;
  private static final double SCENE = 12;
  private static final double HANDOVER = 20;

  private static SimulationInput problem(
      double[][] minutes, double[] weights, double callsPerHour, double transport, String delay) {
    return new SimulationInput(
        new TravelByMatrix(minutes, 1, Surface.PLANE, List.of()),
        new SimulationInput.Demand(
            IntStream.range(0, weights.length).toArray(), weights, callsPerHour),
        List.of(
            new SimulationInput.Priority(
                "All",
                1,
                9,
                Distribution.parse("exponential(" + SCENE + ")"),
                transport,
                Distribution.parse("exponential(" + HANDOVER + ")"),
                Pace.SIREN,
                ResponsePlan.ONE_AMBULANCE)),
        new SimulationInput.Rules(
            Distribution.parse(delay),
            Distribution.parse("0"),
            Pace.SIREN,
            SimulationInput.QueueRule.FIFO,
            false,
            false,
            false,
            0,
            SimulationInput.Sampling.PAIRED,
            0,
            SimulationInput.Offload.USUAL,
            SimulationInput.DelayPeriods.NONE),
        List.of(),
        List.of(hospital(0, 1), hospital(minutes.length - 1, 3)),
        List.of(
            new SimulationInput.Unit(
                "Any",
                0,
                SimulationInput.Unit.NO_DEPOT,
                WeeklyHours.ALWAYS,
                UnitType.PLAIN,
                new boolean[][] {{true}},
                Optional.empty())),
        List.of());
  }

  private static SimulationInput.Hospital hospital(int place, double share) {
    return new SimulationInput.Hospital(
        "H" + place, place, share, Optional.empty(), SimulationInput.Hospital.UNLIMITED);
  }

  private static double[][] randomCity(Random random) {
    double[] east = random.doubles(PLACES, 0, 20).toArray();
    double[] north = random.doubles(PLACES, 0, 20).toArray();
    return IntStream.range(0, PLACES)
        .mapToObj(
            to ->
                IntStream.range(0, PLACES)
                    .mapToDouble(
                        from ->
                            Math.hypot(east[to] - east[from], north[to] - north[from])
                                * random.nextDouble(1, 1.3))
                    .toArray())
        .toArray(double[][]::new);
  }

  /** The sum of the two exponential times, if the patient is transported, has a closed form. */
  private static double doneWithin(double left, double[][] minutes, int point) {
    DoubleUnaryOperator both =
        time ->
            time <= 0
                ? 0
                : 1
                    - (HANDOVER * Math.exp(-time / HANDOVER) - SCENE * Math.exp(-time / SCENE))
                        / (HANDOVER - SCENE);
    return 0.4 * Math.max(0, 1 - Math.exp(-left / SCENE))
        + 0.6
            * (0.25 * both.applyAsDouble(left - minutes[0][point])
                + 0.75 * both.applyAsDouble(left - minutes[PLACES - 1][point]));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void tablesAreOnTheSafeSideOfEnumerationAndCloseToIt(int seed) {
    Random random = new Random(seed);
    double[][] minutes = randomCity(random);
    double[] weights = random.doubles(PLACES, 0.1, 5).toArray();
    double total = Arrays.stream(weights).sum();
    CoverBound bound =
        new CoverBound(
            problem(minutes, weights, 1, 0.6, "1.5"),
            IntStream.range(0, SITES).toArray(),
            5,
            1000,
            Progress.NONE);

    for (int free = 1; free <= 5; free++) {
      List<double[]> drives =
          SiteChoices.all(SiteLimits.any(SITES, free)).stream()
              .map(
                  counts ->
                      Stream.of(minutes)
                          .mapToDouble(
                              row ->
                                  IntStream.range(0, SITES)
                                      .filter(site -> counts[site] > 0)
                                      .mapToDouble(site -> row[site])
                                      .min()
                                      .orElseThrow())
                          .toArray())
              .toList();
      assertEquals(
          drives.stream()
              .mapToDouble(
                  drive ->
                      IntStream.range(0, PLACES)
                          .filter(point -> 1.5 + drive[point] > 9)
                          .mapToDouble(point -> weights[point] / total)
                          .sum())
              .min()
              .orElseThrow(),
          bound.uncovered(free),
          1e-9);
      for (int within = 0; within < 260; within += 2) {
        double limit = within;
        double exact =
            drives.stream()
                .mapToDouble(
                    drive ->
                        IntStream.range(0, PLACES)
                            .mapToDouble(
                                point ->
                                    weights[point]
                                        / total
                                        * doneWithin(limit - drive[point], minutes, point))
                            .sum())
                .max()
                .orElseThrow();
        double above = bound.servedWithin(free, limit) - exact;
        assertTrue(
            above >= -1e-9 && above < 0.006, free + " free, " + limit + " minutes: " + above);
      }
    }
  }

  @Test
  void randomDelayIsRoundedDown() {
    // The drive is 7 of the 9 minutes, so a call is late if its delay exceeds 2.
    CoverBound bound =
        new CoverBound(
            problem(new double[][] {{7}}, new double[] {1}, 1, 0, "exponential(2)"),
            new int[] {0},
            1,
            1000,
            Progress.NONE);
    CoverBound.Count count =
        bound.simulate(
            List.of(WeeklyHours.ALWAYS),
            Workload.Generated.calls(0, 100_000),
            new RandomStreams(1, 0, false));

    assertTrue(bound.uncovered(1) <= Math.exp(-1) && bound.uncovered(1) >= Math.exp(-1) - 0.15);
    assertEquals(bound.uncovered(1), count.late()[0] / count.calls()[0], 0.005);
  }

  @ParameterizedTest
  @CsvSource({"0, 0.3333", "exponential(0.001), 0.2642"})
  void queueWithoutDrivingIsErlangsOrHasEndlessServers(String delay, double allBusy) {
    // Two servers at a load of 1: Erlang's C is 1/3, and a Poisson count is 2 or more with 1 - 2/e.
    // Rounding down to steps of 0.2 minutes takes 0.1 off the mean service time.
    CoverBound bound =
        new CoverBound(
            problem(new double[][] {{0}}, new double[] {1}, 60 / (SCENE - 0.1), 0, delay),
            new int[] {0},
            2,
            1000,
            Progress.NONE);
    CoverBound.Count count =
        bound.simulate(
            List.of(WeeklyHours.ALWAYS, WeeklyHours.ALWAYS),
            Workload.Generated.calls(1, 400_000),
            new RandomStreams(1, 0, false));

    assertEquals(allBusy, count.waiting() / 400_000.0, 0.005);
  }

  @Test
  void crewThatGoesOffDutyTakesTheLongestCallWithIt() {
    BoundingQueue queue =
        new BoundingQueue(
            problem(new double[][] {{0}}, new double[] {1}, 1, 0, "0"),
            Stream.of("always", "always", "00:00-01:00", "02:00-03:00")
                .map(WeeklyHours::parse)
                .toList(),
            0);
    assertEquals(3, queue.freeAt(50));
    queue.serve(50, 500);
    queue.serve(50, 20);

    assertEquals(
        List.of(1, 1, 2, 3, 2),
        DoubleStream.of(59, 61, 71, 121, 181).mapToObj(queue::freeAt).toList());
  }

  @Test
  void groupOfSitesIsAsNearAsItsNearestMember() {
    int[] sites = {0, 1, 50, 51, 100};
    double[][] grouped =
        DrivingTables.grouped(
            DrivingTables.table(
                sites, new int[] {20, 60}, (from, to) -> Math.abs(from - to), Progress.NONE),
            sites,
            (from, to) -> Math.abs(from - to),
            3);

    assertArrayEquals(new double[][] {{19, 80, 30}, {59, 40, 9}}, grouped);
  }
}
