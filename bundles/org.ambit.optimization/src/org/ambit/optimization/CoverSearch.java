package org.ambit.optimization;

import java.util.Arrays;
import java.util.Random;

/**
 * A heuristic for the expected-covering model. The constructor places units greedily, each where it
 * adds most, and {@link #anneal} then improves the placement by simulated annealing. It proves
 * nothing about how good the result is.
 */
final class CoverSearch {
  private static final double MOST_OPERATIONS = 2e9;

  /**
   * The first temperature of the annealing, as a fraction of the demand that an average unit
   * covers. It falls geometrically to {@link #COLD}.
   */
  private static final double HOT = 0.03;

  private static final double COLD = 0.0005;
  private static final int STAGES = 100;

  private final CoverSets sets;
  private final SiteLimits sites;
  private final double busy;

  /** Entry k is the chance that k units are all busy. */
  private final double[] missed;

  private final int[] counts;

  /** For each set of demand, the number of units that reach it. */
  private final int[] cover;

  /**
   * The site of each unit that may move, in the order in which they were placed. Units that the
   * limits fix at a site are not listed.
   */
  private final int[] units;

  CoverSearch(CoverSets sets, SiteLimits sites, double busy) {
    this.sets = sets;
    this.sites = sites;
    this.busy = busy;
    missed = CoverSets.powers(busy, sites.count());
    counts = sites.least().clone();
    cover = sets.cover(counts);
    units = new int[sites.count() - Arrays.stream(counts).sum()];
    for (int unit = 0; unit < units.length; unit++) {
      units[unit] = mostGainful();
      shift(units[unit], 1);
    }
  }

  int[] order() {
    return units.clone();
  }

  /**
   * The site with room at which one more unit adds most. Ties go to the site with the fewest units.
   */
  private int mostGainful() {
    int best = -1;
    double most = -1;
    for (int site = 0; site < counts.length; site++) {
      double gain = counts[site] < sites.most()[site] ? gain(site) : -2;
      if (gain > most || gain == most && counts[site] < counts[best]) {
        best = site;
        most = gain;
      }
    }
    return best;
  }

  private double gain(int site) {
    double gain = 0;
    for (int set : sets.setsOf[site]) {
      gain += sets.weights[set] * missed[cover[set]];
    }
    return gain * (1 - busy);
  }

  private void shift(int site, int change) {
    counts[site] += change;
    for (int set : sets.setsOf[site]) {
      cover[set] += change;
    }
  }

  /**
   * Tries about this many moves for each site, or fewer for a large model, and returns the units at
   * each site in the best placement that it met.
   */
  int[] anneal(int movesPerSite, TimeBudget budget) {
    int[] best = counts.clone();
    double perUnit = sets.expected(counts, busy) / sites.count();
    double moves =
        Math.min(
            (double) movesPerSite * counts.length,
            MOST_OPERATIONS * counts.length / (4.0 * sets.entries() + 1));
    Random random = new Random(1);
    double gained = 0;
    double most = LagrangianDual.PRECISION * perUnit;
    for (int stage = 0; stage < STAGES && units.length > 0 && !budget.isSpent(); stage++) {
      double temperature = perUnit * HOT * StrictMath.pow(COLD / HOT, stage / (STAGES - 1.0));
      for (int move = 0; move < moves / STAGES; move++) {
        gained += tryMove(random, temperature);
        if (gained > most) {
          most = gained + LagrangianDual.PRECISION * perUnit;
          best = counts.clone();
        }
      }
    }
    return best;
  }

  /**
   * Proposes moving a random unit, usually to a site that shares demand with its own. A move that
   * loses coverage is accepted with a chance that falls with the temperature. Returns the change in
   * coverage, which is 0 if the move was rejected.
   */
  private double tryMove(Random random, double temperature) {
    int unit = random.nextInt(units.length);
    int from = units[unit];
    int to =
        sets.setsOf[from].length == 0 || random.nextInt(4) == 0
            ? random.nextInt(counts.length)
            : oneOf(sets.sitesOf[oneOf(sets.setsOf[from], random)], random);
    if (to == from || counts[to] == sites.most()[to]) {
      return 0;
    }
    shift(from, -1);
    double change = gain(to) - gain(from);
    boolean taken =
        change >= 0
            || change > -20 * temperature
                && change > temperature * StrictMath.log(random.nextDouble());
    units[unit] = taken ? to : from;
    shift(units[unit], 1);
    return taken ? change : 0;
  }

  private static int oneOf(int[] values, Random random) {
    return values[random.nextInt(values.length)];
  }
}
