package org.ambit.policies.preparedness;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

class AdviserLearnerTest {
  private final Random random = new Random(1);
  private final AdviserLearner learner = new AdviserLearner(3, 0.3, 2000);

  /**
   * Adviser i proposes action i, which costs i tenths at once. Every action but one also makes the
   * next step a whole minute worse, behind noise of the same size.
   *
   * @return how often that one action was taken in the second half
   */
  private double shareOf(int harmless) {
    int taken = 0;
    for (int step = 0; step < 20_000; step++) {
      int action = learner.choose(new int[] {0, 1, 2}, each -> 0.1 * each, random);
      learner.observe(5 + random.nextGaussian() + (action == harmless ? 0 : 1));
      taken += step >= 10_000 && action == harmless ? 1 : 0;
    }
    return taken / 10_000.0;
  }

  /** The favourite is followed 70% of the time, and in a third of the rest. */
  @Test
  void learnsFromLaterCostsAndFollowsAChange() {
    assertEquals(0.8, shareOf(2), 0.02);
    assertEquals(0.8, shareOf(1), 0.02);
  }
}
