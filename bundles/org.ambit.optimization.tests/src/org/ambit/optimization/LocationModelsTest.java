package org.ambit.optimization;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.Progress;
import org.ambit.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LocationModelsTest {
  private static final int SITES = 10;

  private static TimeBudget unlimited() {
    return new TimeBudget(Double.POSITIVE_INFINITY, Progress.NONE);
  }

  static IntStream seeds() {
    return IntStream.range(0, 40);
  }

  /** Some sites are fixed, and some closed. */
  private static SiteLimits sites(Random random, int mostEach) {
    int[] most =
        IntStream.range(0, SITES)
            .map(site -> site == 3 ? 0 : 1 + random.nextInt(mostEach))
            .toArray();
    int[] least = new int[SITES];
    least[0] = random.nextInt(2);
    return new SiteLimits(least, most, 1 + random.nextInt(5));
  }

  private static void assertBest(
      double best, ToDoubleFunction<int[]> objective, SiteLimits sites, Placement found) {
    assertEquals(best, found.objective(), 1e-7);
    assertEquals(best, objective.applyAsDouble(found.counts()), 1e-7);
    assertTrue(found.isOptimal());
    assertTrue(
        SiteChoices.all(sites).stream().anyMatch(counts -> Arrays.equals(counts, found.counts())));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void coveringMatchesEnumerationAndItsBoundHoldsWhenCutShort(int seed) {
    Random random = new Random(seed);
    double busy = seed % 2 == 0 ? 0 : random.nextDouble(0.9);
    SiteLimits sites = sites(random, 3);
    double[] weights = random.doubles(60, 1, 2).toArray();
    int[][] reaching =
        Stream.generate(
                () -> IntStream.range(0, SITES).filter(site -> random.nextInt(3) == 0).toArray())
            .limit(weights.length)
            .toArray(int[][]::new);
    CoverSets.Builder builder = new CoverSets.Builder();
    IntStream.range(0, weights.length)
        .forEach(point -> builder.add(reaching[point], weights[point]));
    CoverSets sets = builder.build(SITES);
    ToDoubleFunction<int[]> covered =
        counts ->
            IntStream.range(0, weights.length)
                .mapToDouble(
                    point ->
                        weights[point]
                            * (1
                                - Math.pow(
                                    busy,
                                    Arrays.stream(reaching[point])
                                        .map(site -> counts[site])
                                        .sum())))
                .sum();
    double best = SiteChoices.all(sites).stream().mapToDouble(covered).max().orElseThrow();

    assertBest(best, covered, sites, ExpectedCoverModel.solve(sets, sites, busy, unlimited()));
    // Without annealing, the solver has more to find.
    assertBest(best, covered, sites, ExpectedCoverModel.solve(sets, sites, busy, 0, unlimited()));
    Placement hurried =
        ExpectedCoverModel.solve(sets, sites, busy, new TimeBudget(0, Progress.NONE));
    assertTrue(hurried.bound() >= best - 1e-7 && hurried.objective() <= best + 1e-7);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void mediansMatchEnumerationAndTheirBoundHoldsWhenCutShort(int seed) {
    Random random = new Random(seed);
    SiteLimits sites = sites(random, 1);
    double[] weights = random.doubles(40, 1, 3).toArray();
    double[][] minutes =
        Stream.generate(
                () -> random.ints(SITES, 0, seed % 2 == 0 ? 5 : 500).asDoubleStream().toArray())
            .limit(weights.length)
            .toArray(double[][]::new);
    ToDoubleFunction<int[]> cost =
        counts ->
            IntStream.range(0, weights.length)
                .mapToDouble(
                    point ->
                        weights[point]
                            * IntStream.range(0, SITES)
                                .filter(site -> counts[site] > 0)
                                .mapToDouble(site -> minutes[point][site])
                                .min()
                                .orElseThrow())
                .sum();
    double best = SiteChoices.all(sites).stream().mapToDouble(cost).min().orElseThrow();

    assertBest(best, cost, sites, MedianModel.solve(minutes, weights, sites, unlimited()));
    Placement hurried =
        MedianModel.solve(minutes, weights, sites, new TimeBudget(0, Progress.NONE));
    assertTrue(hurried.bound() <= best + 1e-7 && hurried.objective() >= best - 1e-7);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
  void beasleysProblemsReachTheirPublishedOptima(int number) throws IOException {
    int[] numbers =
        Stream.of(
                Files.readString(TestFiles.shared("location/pmed" + number + ".txt"))
                    .strip()
                    .split("\\s+"))
            .mapToInt(Integer::parseInt)
            .toArray();
    int nodes = numbers[0];
    double[][] cost = new double[nodes][nodes];
    IntStream.range(0, nodes)
        .forEach(from -> Arrays.setAll(cost[from], to -> from == to ? 0 : 1e9));
    for (int i = 3; i < numbers.length; i += 3) {
      cost[numbers[i] - 1][numbers[i + 1] - 1] = numbers[i + 2];
      cost[numbers[i + 1] - 1][numbers[i] - 1] = numbers[i + 2];
    }
    IntStream.range(0, nodes)
        .forEach(
            via ->
                Stream.of(cost)
                    .forEach(
                        row ->
                            Arrays.setAll(row, to -> Math.min(row[to], row[via] + cost[via][to]))));
    double published =
        Double.parseDouble(
            Files.readAllLines(TestFiles.shared("location/pmed-optima.txt"))
                .get(number)
                .strip()
                .split("\\s+")[1]);

    Placement found =
        MedianModel.solve(
            cost,
            DoubleStream.generate(() -> 1).limit(nodes).toArray(),
            SiteLimits.any(nodes, numbers[2]),
            unlimited());

    assertEquals(published, found.objective());
    assertTrue(found.isOptimal());
  }

  /** Random sets, which no solver finishes in hours. */
  private static CoverSets hard() {
    Random random = new Random(1);
    CoverSets.Builder builder = new CoverSets.Builder();
    IntStream.range(0, 1500)
        .forEach(
            point -> builder.add(random.ints(6, 0, 300).distinct().sorted().toArray(), 1 / 1500.0));
    return builder.build(300);
  }

  @Test
  void cancellingStopsTheSolverItself() {
    Progress cancelsInSolver =
        new Progress() {
          private boolean cancelled;

          @Override
          public void report(String task, double fraction) {
            cancelled |=
                StackWalker.getInstance()
                    .walk(
                        frames ->
                            frames.anyMatch(
                                frame -> frame.getClassName().endsWith("IntegerProgram")));
          }

          @Override
          public boolean isCancelled() {
            return cancelled;
          }
        };
    assertThrows(
        CancellationException.class,
        () ->
            ExpectedCoverModel.solve(
                hard(), SiteLimits.any(300, 30), 0, 0, new TimeBudget(100_000, cancelsInSolver)));
  }

  @Test
  void uncoveredShareThatIsCutShortLiesBelowWhatAChoiceReaches() {
    CoverSets sets = hard();
    UncoveredDemand hurried =
        new UncoveredDemand(sets, 30, new TimeBudget(0, Progress.NONE), Progress.NONE);
    double reached =
        sets.expected(
            new CoverSearch(sets, SiteLimits.any(300, 30), 0).anneal(2000, unlimited()), 0);

    assertFalse(hurried.exact);
    assertTrue(hurried.with(30) < 1 - reached);
  }
}
