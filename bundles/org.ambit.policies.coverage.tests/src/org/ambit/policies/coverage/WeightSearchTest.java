package org.ambit.policies.coverage;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WeightSearchTest {
  /** The noise that a pair shares is a hundred times what it does not. */
  @Test
  void findsTheBottomOfANoisyBowl() {
    double[] bottom = {0, 2, -3, 1};
    WeightSearch.Cost cost =
        (weights, replication) ->
            IntStream.range(0, 4).mapToDouble(i -> Math.pow(weights[i] - bottom[i], 2)).sum()
                + 100 * new SplittableRandom(replication).nextGaussian()
                + new SplittableRandom(Arrays.hashCode(weights)).nextGaussian();
    assertArrayEquals(
        bottom,
        WeightSearch.search(new double[4], new double[] {0, 1, 1, 1}, cost, fraction -> {})
            .weights(),
        0.15);
  }
}
