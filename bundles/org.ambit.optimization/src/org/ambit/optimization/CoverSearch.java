package org.ambit.optimization;

import java.util.Arrays;
import java.util.Random;

/** Finds good coverage without proof: greedily, then by simulated annealing. */
final class CoverSearch {
  private static final double MOST_OPERATIONS = 2e9;

  /** The first and last temperature, as shares of what a unit covers. */
  private static final double HOT = 0.03;

  private static final double COLD = 0.0005;
  private static final int STAGES = 100;

  private final CoverSets sets;
  private final SiteLimits sites;
  private final double busy;
  private final double[] missed;
  private final int[] counts;
  private final int[] cover;

  /** The site of each unit that may move, in the order of placing. */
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

  /** Among equals it takes the emptiest site. */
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

  /** The best choice met in about so many moves for each site. */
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

  /** Moves a unit, mostly to a site that shares demand with its own, and gives the change. */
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
