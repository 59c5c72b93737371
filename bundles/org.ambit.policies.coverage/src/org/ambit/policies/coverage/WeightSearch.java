package org.ambit.policies.coverage;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Minimises a noisy cost by an evolution strategy. Each round tries pairs of opposite random
 * changes, both of a pair on the same random numbers, and steps towards the better of each. The
 * answer is the mean of the later rounds, which cancels much of the noise.
 */
final class WeightSearch {
  static final int ROUNDS = 40;
  static final int PAIRS = 12;

  /**
   * The cost of some weights on the random numbers of a replication. Called from several threads.
   */
  interface Cost {
    double of(double[] weights, int replication);
  }

  /** The weights that were found, and the mean cost of each round's trials. */
  record Found(double[] weights, double[] curve) {}

  private WeightSearch() {}

  /** Uses the replications from 0 to below {@code ROUNDS * PAIRS}. */
  static Found search(double[] start, double[] steps, Cost cost, DoubleConsumer progress) {
    Random random = new Random(1);
    double[] weights = start.clone();
    double[] mean = new double[start.length];
    double[] curve = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      double[][] changes = new double[PAIRS][start.length];
      Stream.of(changes)
          .forEach(change -> Arrays.setAll(change, i -> steps[i] * random.nextGaussian()));
      int first = round * PAIRS;
      double[] costs =
          IntStream.range(0, 2 * PAIRS)
              .parallel()
              .mapToDouble(
                  trial ->
                      cost.of(
                          shifted(weights, changes[trial / 2], trial % 2 == 0 ? 1 : -1),
                          first + trial / 2))
              .toArray();
      double[] advantages =
          IntStream.range(0, PAIRS)
              .mapToDouble(pair -> costs[2 * pair + 1] - costs[2 * pair])
              .toArray();
      double spread = Math.sqrt(Arrays.stream(advantages).map(each -> each * each).sum() / PAIRS);
      double rate = 1 - 0.6 * round / ROUNDS;
      for (int pair = 0; pair < PAIRS && spread > 0; pair++) {
        System.arraycopy(
            shifted(weights, changes[pair], rate * advantages[pair] / spread / PAIRS),
            0,
            weights,
            0,
            weights.length);
      }
      if (round >= ROUNDS / 2) {
        Arrays.setAll(mean, i -> mean[i] + weights[i] / (ROUNDS / 2));
      }
      curve[round] = Arrays.stream(costs).average().orElseThrow();
      progress.accept((round + 1.0) / ROUNDS);
    }
    return new Found(mean, curve);
  }

  private static double[] shifted(double[] weights, double[] change, double factor) {
    return IntStream.range(0, weights.length)
        .mapToDouble(i -> weights[i] + factor * change[i])
        .toArray();
  }
}
