package org.ambit.policies.coverage;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Minimises a noisy cost by an evolution strategy.
 *
 * <p>Each round draws several random changes to the weights, and tries each both added and
 * subtracted. The two trials of such a pair use the same random numbers, so their difference shows
 * the effect of the change and little of the noise. The weights then move towards the better side
 * of each pair, in proportion to that difference. The answer is the mean of the weights over the
 * second half of the rounds, which cancels much of the noise that remains.
 */
final class WeightSearch {
  static final int ROUNDS = 40;
  static final int PAIRS = 12;

  /**
   * Gives the cost of some weights in a replication with this number. It is called from several
   * threads at once.
   */
  interface Cost {
    double of(double[] weights, int replication);
  }

  /** The weights that were found, and the mean cost of each round's trials. */
  record Found(double[] weights, double[] curve) {}

  private WeightSearch() {}

  /**
   * Runs the search, on the replications numbered from 0 to {@code ROUNDS * PAIRS - 1}.
   *
   * @param steps for each weight, the standard deviation of its trial changes
   */
  static Found search(double[] start, double[] steps, Cost cost, DoubleConsumer progress) {
    Random random = new Random(1);
    double[] weights = start.clone();
    double[] mean = new double[start.length];
    double[] curve = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      double[][] changes = new double[PAIRS][start.length];
      Stream.of(changes)
          .forEach(change -> Arrays.setAll(change, i -> steps[i] * random.nextGaussian()));
      double[] costs = tryPairs(weights, changes, round * PAIRS, cost);
      double[] advantages =
          IntStream.range(0, PAIRS)
              .mapToDouble(pair -> costs[2 * pair + 1] - costs[2 * pair])
              .toArray();
      double spread = Math.sqrt(Arrays.stream(advantages).map(each -> each * each).sum() / PAIRS);
      double rate = 1 - 0.6 * round / ROUNDS;
      for (int pair = 0; pair < PAIRS && spread > 0; pair++) {
        double[] moved = shifted(weights, changes[pair], rate * advantages[pair] / spread / PAIRS);
        System.arraycopy(moved, 0, weights, 0, weights.length);
      }
      if (round >= ROUNDS / 2) {
        Arrays.setAll(mean, i -> mean[i] + weights[i] / (ROUNDS / 2));
      }
      curve[round] = Arrays.stream(costs).average().orElseThrow();
      progress.accept((round + 1.0) / ROUNDS);
    }
    return new Found(mean, curve);
  }

  /** Returns two costs for each change, in parallel: with the change added, then subtracted. */
  private static double[] tryPairs(
      double[] weights, double[][] changes, int firstReplication, Cost cost) {
    IntToDoubleFunction costOfTrial =
        trial -> {
          int pair = trial / 2;
          int sign = trial % 2 == 0 ? 1 : -1;
          return cost.of(shifted(weights, changes[pair], sign), firstReplication + pair);
        };
    return IntStream.range(0, 2 * PAIRS).parallel().mapToDouble(costOfTrial).toArray();
  }

  private static double[] shifted(double[] weights, double[] change, double factor) {
    return IntStream.range(0, weights.length)
        .mapToDouble(i -> weights[i] + factor * change[i])
        .toArray();
  }
}
