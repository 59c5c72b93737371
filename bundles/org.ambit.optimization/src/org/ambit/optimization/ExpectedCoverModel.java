package org.ambit.optimization;

import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The maximal expected covering model (Daskin 1983). It places units so as to maximise the demand
 * that a free unit is expected to reach in time. If units are never busy, this is the maximal
 * covering model (Church and ReVelle 1974).
 *
 * <p>It is solved in up to three stages. {@link CoverSearch} finds a good placement. The Lagrangian
 * dual then gives an upper bound, which may prove that placement optimal. If a gap remains and the
 * model is small enough, an {@link IntegerProgram} tries to close it.
 *
 * <p>In the dual, the customers are the sets of demand. If q is the chance of being busy, the kth
 * unit that reaches a set adds {@code (1 - q) * q^(k - 1)} to its coverage. Each set buys units for
 * as long as they add more than its price, and each site is worth what the sets that it reaches pay
 * for a unit.
 */
public final class ExpectedCoverModel extends LagrangianDual {
  private final CoverSets sets;
  private final double busy;

  /** Entry k is the chance that k units are all busy. */
  private final double[] missed;

  /** For each set, the number of units that it buys at its current price. */
  private final int[] wanted;

  private ExpectedCoverModel(CoverSets sets, SiteLimits sites, double busy) {
    super(sites, sets.weights);
    this.sets = sets;
    this.busy = busy;
    missed = CoverSets.powers(busy, sites.count());
    wanted = new int[weights.length];
    Arrays.fill(prices, (1 - busy) / 2);
    bound = sets.reachableWeight() * (1 - missed[sites.count()]);
  }

  /**
   * Returns an optimal placement, or the best that was found within the budget.
   *
   * @param busy the probability that a unit is busy
   */
  public static Placement solve(CoverSets sets, SiteLimits sites, double busy, TimeBudget budget) {
    return solve(sets, sites, busy, 5000, budget);
  }

  static Placement solve(
      CoverSets sets, SiteLimits sites, double busy, int movesPerSite, TimeBudget budget) {
    ExpectedCoverModel model = new ExpectedCoverModel(sets, sites, busy);
    model.offer(new CoverSearch(sets, sites, busy).anneal(movesPerSite, budget.part(0.5)));
    model.descend(1000, 30, 0, budget);
    if (!model.isClosed() && !budget.isSpent()) {
      model.finish(budget);
    }
    return model.placement();
  }

  /**
   * Lists the site of each unit of a placement, in greedy order: first the unit that covers most,
   * then the one that adds most to that, and so on.
   */
  public static int[] ranked(CoverSets sets, int[] counts, double busy) {
    return new CoverSearch(
            sets, new SiteLimits(new int[counts.length], counts, Arrays.stream(counts).sum()), busy)
        .order();
  }

  @Override
  double price() {
    Arrays.fill(worth, 0);
    double total = 0;
    for (int set = 0; set < prices.length; set++) {
      int units = 0;
      while (units < sites.count() && (1 - busy) * missed[units] > prices[set]) {
        units++;
      }
      wanted[set] = units;
      total += weights[set] * (1 - missed[units] - units * prices[set]);
      double paid = weights[set] * prices[set];
      for (int i = 0; paid > 0 && i < sets.sitesOf[set].length; i++) {
        worth[sets.sitesOf[set][i]] += paid;
      }
    }
    return total;
  }

  @Override
  double judge(int[] counts) {
    int[] cover = sets.cover(counts);
    double total = 0;
    for (int set = 0; set < cover.length; set++) {
      slopes[set] = cover[set] - wanted[set];
      total += weights[set] * (1 - missed[cover[set]]);
    }
    return total;
  }

  @Override
  double clamp(int set, double price) {
    return Math.clamp(price, 0, 1 - busy);
  }

  /**
   * Solves the integer program over the sites that the dual has not ruled out, unless it is too
   * large.
   */
  private void finish(TimeBudget budget) {
    double[] slack = slack();
    int[][] open =
        Stream.of(sets.sitesOf)
            .map(all -> Arrays.stream(all).filter(site -> slack[site] >= 0).toArray())
            .toArray(int[][]::new);
    if (Stream.of(open).mapToLong(each -> each.length + depth(each)).sum()
        > IntegerProgram.MOST_COEFFICIENTS) {
      return;
    }
    int[] cover = sets.cover(incumbent);
    try (IntegerProgram program = new IntegerProgram(this, slack)) {
      for (int set = 0; set < open.length; set++) {
        List<MPVariable> levels = new ArrayList<>();
        for (int level = 0, depth = depth(open[set]); level < depth; level++) {
          levels.add(program.share(weights[set] * (1 - busy) * missed[level], level < cover[set]));
        }
        program.limit(levels, open[set]);
      }
      program.solve(budget);
    }
  }

  /**
   * How many units that reach a set are worth modelling. It is limited by the room at these sites,
   * and leaves out units that would add less than 1e-12 to the set's coverage.
   */
  private int depth(int[] reaching) {
    long room = Arrays.stream(reaching).mapToLong(site -> sites.most()[site]).sum();
    int depth = 0;
    while (depth < Math.min(room, sites.count()) && missed[depth] > 1e-12) {
      depth++;
    }
    return depth;
  }
}
