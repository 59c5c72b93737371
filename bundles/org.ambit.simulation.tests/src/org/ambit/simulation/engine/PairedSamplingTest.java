package org.ambit.simulation.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ambit.simulation.RandomStreams;
import org.ambit.simulation.ServedCall;
import org.ambit.simulation.Workload;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A change to one distribution must leave every other duration of every call as it was. */
class PairedSamplingTest {
  private static final List<String> DISTRIBUTIONS =
      List.of(
          "7",
          "exponential(9)",
          "gamma(0.6,9)",
          "gamma(3,5)",
          "weibull(2,9)",
          "lognormal(8,4)",
          "empirical(9,1,2)");

  private static List<ServedCall> run(
      String firstScene, double firstTransport, String secondScene, Workload workload) {
    Town town = new Town();
    town.homes = new int[] {0, 0, 0};
    town.hospitals = List.of(Town.hospital("H", 3, 0));
    town.priorities =
        List.of(
            Town.priority(1, 9, firstScene, firstTransport), Town.priority(1, 9, secondScene, 0.5));
    return town.run(workload, new RandomStreams(5, 0, false));
  }

  private static List<List<Double>> secondPriority(List<ServedCall> calls) {
    return calls.stream()
        .filter(call -> call.priority() == 1)
        .map(call -> List.of(call.sceneMinutes(), call.handoverMinutes()))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void changingOnePriorityLeavesTheOtherAlone(int seed) {
    Random random = new Random(seed);
    Supplier<String> any = () -> DISTRIBUTIONS.get(random.nextInt(DISTRIBUTIONS.size()));
    String second = any.get();
    Workload log =
        new Workload.Trace(
            IntStream.range(0, 200)
                .mapToObj(
                    i -> new Workload.RecordedCall(30 * i, 0, Double.NaN, null, Double.NaN, -1, -1))
                .toList());

    for (Workload workload : List.of(Workload.Generated.calls(0, 200), log)) {
      List<List<Double>> before = secondPriority(run(any.get(), 0.2, second, workload));
      assertTrue(before.size() > 50);
      assertEquals(before, secondPriority(run(any.get(), 0.9, second, workload)));
    }
  }
}
