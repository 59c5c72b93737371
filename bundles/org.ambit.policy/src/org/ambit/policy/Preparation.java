package org.ambit.policy;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** What a policy has at hand while it prepares. Do not use it once preparing is over. */
public interface Preparation {
  Region region();

  /**
   * The user's values of the parameters that the extension declares, checked against their ranges.
   */
  Parameters parameters();

  /**
   * Reports how far the work is, from 0 to 1. Long work should call it several times a second.
   *
   * @throws CancellationException if the user has cancelled; let it pass
   */
  void progress(double fraction);

  /**
   * Gives numbers that an earlier run computed, or computes and saves them. They are kept for this
   * name, this version of this policy, these parameters, this seed and this scenario with its data.
   */
  double[] cached(String name, Supplier<double[]> compute);

  /**
   * Simulates a candidate, after a day's warm-up, on calls that no evaluation uses. The same
   * replication number gives the same calls, so that candidates can be compared pairwise. It may be
   * called from several threads.
   */
  Trial simulate(Dispatcher dispatcher, Redeployer redeployer, int replication, double days);
}
