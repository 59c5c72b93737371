package org.ambit.optimization;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.ambit.foundation.Progress;

/**
 * The function v(m) of Maxwell et al. (2014): the smallest share of calls that m free ambulances
 * leave out of reach, wherever they are placed.
 *
 * <p>Each value comes from a maximal covering model. If a model runs out of time, its proven bound
 * is used, so the value may be too low but is never too high.
 */
public final class UncoveredDemand {
  /** Whether every covering model was solved to optimality. */
  public final boolean exact;

  /** Entry m - 1 is v(m). */
  private final double[] shares;

  /**
   * Computes v(m) for each m up to the number of ambulances.
   *
   * @param sets their weights must be shares of all calls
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
    // Each worker takes the next m, until some m is enough to cover all that can be reached.
    IntConsumer work =
        worker -> {
          for (int m = next.getAndIncrement(); m < enough.get(); m = next.getAndIncrement()) {
            progress.step("Solving the covering programs", (m - 1.0) / shares.length);
            TimeBudget part = budget.part((workers + 1.0) / (shares.length + 1 - m));
            Placement best = ExpectedCoverModel.solve(sets, SiteLimits.any(sites, m), 0, 200, part);
            // Use the bound, not the objective: a placement that is not optimal would overstate
            // v.
            shares[m - 1] = Math.max(0, 1 - best.bound());
            cutShort.compareAndSet(false, !best.isOptimal());
            if (best.objective() >= reachable * (1 - LagrangianDual.PRECISION)) {
              enough.accumulateAndGet(m, Math::min);
            }
          }
        };
    IntStream.range(0, workers).parallel().forEach(work);
    exact = !cutShort.get();
    // Round off numerical noise, and make sure that v never rises with m.
    for (int m = shares.length - 1; m >= 0; m--) {
      double rounded = Math.rint(shares[m] * 1e12) / 1e12;
      shares[m] = m + 1 < shares.length ? Math.max(rounded, shares[m + 1]) : rounded;
    }
  }

  /**
   * Returns v for this many free ambulances. With none free it returns v(1), since the call must
   * wait until one is.
   */
  public double with(int free) {
    return shares[Math.clamp(free, 1, shares.length) - 1];
  }
}
