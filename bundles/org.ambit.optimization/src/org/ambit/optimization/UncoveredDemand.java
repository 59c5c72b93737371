package org.ambit.optimization;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.ambit.foundation.Progress;

/**
 * v(m) of Maxwell et al. (2014), from below: the least share of calls that m free ambulances leave
 * out of reach.
 */
public final class UncoveredDemand {
  /** Whether every integer program was solved to the end. */
  public final boolean exact;

  private final double[] shares;

  /**
   * Computes it for up to so many ambulances.
   *
   * @param sets whose weights are shares of all calls
   */
  public UncoveredDemand(CoverSets sets, int ambulances, TimeBudget budget, Progress progress) {
    int sites = sets.setsOf.length;
    shares = new double[Math.min(ambulances, sites)];
    double reachable = sets.reachableWeight();
    Arrays.fill(shares, Math.max(0, 1 - reachable));
    AtomicInteger next = new AtomicInteger(1);
    AtomicInteger enough = new AtomicInteger(shares.length + 1);
    AtomicBoolean cutShort = new AtomicBoolean();
    int workers = Runtime.getRuntime().availableProcessors();
    IntStream.range(0, workers)
        .parallel()
        .forEach(
            worker -> {
              for (int m = next.getAndIncrement(); m < enough.get(); m = next.getAndIncrement()) {
                progress.step("Solving the covering programs", (m - 1.0) / shares.length);
                Placement best =
                    ExpectedCoverModel.solve(
                        sets,
                        SiteLimits.any(sites, m),
                        0,
                        200,
                        budget.part((workers + 1.0) / (shares.length + 1 - m)));
                // The bound, never the incumbent: a choice that is not the best would overstate v.
                shares[m - 1] = Math.max(0, 1 - best.bound());
                cutShort.compareAndSet(false, !best.isOptimal());
                if (best.objective() >= reachable * (1 - LagrangianDual.PRECISION)) {
                  enough.accumulateAndGet(m, Math::min);
                }
              }
            });
    exact = !cutShort.get();
    for (int m = shares.length - 1; m >= 0; m--) {
      double rounded = Math.rint(shares[m] * 1e12) / 1e12;
      shares[m] = m + 1 < shares.length ? Math.max(rounded, shares[m + 1]) : rounded;
    }
  }

  /** With none free it is as with one, for the call must wait for one. */
  public double with(int free) {
    return shares[Math.clamp(free, 1, shares.length) - 1];
  }
}
