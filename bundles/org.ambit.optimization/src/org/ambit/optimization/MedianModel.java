package org.ambit.optimization;

import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The p-median model, which chooses sites so as to minimise the weighted sum of minutes from each
 * customer's nearest chosen site.
 *
 * <p>The search alternates between lowering the bound of a {@link MedianDual} and improving, by
 * swaps, the placement that its prices suggest. If a gap remains and the model is small enough, an
 * {@link IntegerProgram} tries to close it. The dual maximises, so the minutes are negated on the
 * way in, and the results on the way out.
 */
public final class MedianModel {
  private static final int ROUNDS = 15;

  private final MedianDual dual;
  private final TimeBudget budget;

  private MedianModel(MedianDual dual, TimeBudget budget) {
    this.dual = dual;
    this.budget = budget;
  }

  /**
   * Returns an optimal placement, or the best that was found within the budget.
   *
   * @param minutes indexed as [customer][site]
   * @param sites must allow at most one unit at each site
   */
  public static Placement solve(
      double[][] minutes, double[] weights, SiteLimits sites, TimeBudget budget) {
    int[][] ranks = Stream.of(minutes).parallel().map(MedianDual::rank).toArray(int[][]::new);
    double[][] values = new double[ranks.length][];
    for (int customer = 0; customer < ranks.length; customer++) {
      double[] row = minutes[customer];
      values[customer] = Arrays.stream(ranks[customer]).mapToDouble(site -> -row[site]).toArray();
    }
    Placement found =
        new MedianModel(new MedianDual(ranks, values, weights, sites), budget).search();
    return new Placement(found.counts(), Math.abs(found.objective()), Math.max(0, -found.bound()));
  }

  private Placement search() {
    int round = 0;
    do {
      dual.descend(round == 0 ? 1 : 100, 25, 0, budget);
      dual.price();
      dual.offer(interchange(dual.sites.best(dual.worth)));
    } while (++round < ROUNDS && !dual.isClosed() && !budget.isSpent());
    if (!dual.isClosed() && !budget.isSpent()) {
      finish();
    }
    return dual.placement();
  }

  /**
   * Swaps a chosen site for an unchosen one for as long as that improves the objective. It changes
   * and returns the given array.
   */
  private int[] interchange(int[] counts) {
    for (boolean swapped = dual.sites.count() > 1; swapped && !budget.isSpent(); ) {
      swapped = swap(counts);
    }
    return counts;
  }

  /**
   * Makes the best swap, and returns whether any swap helped. As in Resende and Werneck (2007), one
   * pass over the customers values all swaps: the change is the gain from opening one site, less
   * the loss from closing the other, plus the part of that loss that the opened site wins back.
   */
  private boolean swap(int[] counts) {
    double[] gain = new double[counts.length];
    double[] loss = new double[counts.length];
    double[][] regained =
        Arrays.stream(counts)
            .mapToObj(count -> new double[count * counts.length])
            .toArray(double[][]::new);
    for (int customer = 0; customer < dual.weights.length; customer++) {
      double weight = dual.weights[customer];
      double[] own = dual.values[customer];
      int[] rank = dual.ranks[customer];
      int first = dual.chosenFrom(0, customer, counts);
      int second = dual.chosenFrom(first + 1, customer, counts);
      loss[rank[first]] += weight * (own[first] - own[second]);
      for (int i = 0; i < second; i++) {
        gain[rank[i]] += weight * Math.max(0, own[i] - own[first]);
        regained[rank[first]][rank[i]] += weight * (Math.min(own[i], own[first]) - own[second]);
      }
    }
    double most = LagrangianDual.PRECISION * Math.abs(dual.value);
    int[] best = {};
    for (int out = 0; out < counts.length; out++) {
      for (int in = 0; counts[out] > dual.sites.least()[out] && in < counts.length; in++) {
        double change = gain[in] - loss[out] + regained[out][in];
        if (change > most && counts[in] < dual.sites.most()[in]) {
          most = change;
          best = new int[] {out, in};
        }
      }
    }
    Arrays.stream(best).forEach(site -> counts[site] = 1 - counts[site]);
    return best.length > 0;
  }

  /**
   * Solves the integer program over the pairs of customer and site that the dual has not ruled out,
   * unless it is too large.
   */
  private void finish() {
    double[] slack = dual.slack();
    int[][] open =
        IntStream.range(0, dual.weights.length)
            .mapToObj(customer -> possibleRanks(customer, slack))
            .toArray(int[][]::new);
    if (3 * Stream.of(open).mapToLong(each -> each.length).sum()
        > IntegerProgram.MOST_COEFFICIENTS) {
      return;
    }
    try (IntegerProgram program = new IntegerProgram(dual, slack)) {
      for (int customer = 0; customer < open.length; customer++) {
        int present = dual.chosenFrom(0, customer, dual.incumbent);
        List<MPVariable> shares = new ArrayList<>();
        for (int rank : open[customer]) {
          shares.add(
              program.share(dual.weights[customer] * dual.values[customer][rank], rank == present));
          program.limit(List.of(shares.getLast()), dual.ranks[customer][rank]);
        }
        program.sumToOne(shares);
      }
      program.solve(budget);
    }
  }

  private int[] possibleRanks(int customer, double[] slack) {
    int present = dual.chosenFrom(0, customer, dual.incumbent);
    return IntStream.range(0, slack.length)
        .filter(rank -> rank == present || couldServe(customer, rank, slack))
        .toArray();
  }

  /** Whether the site has enough slack to make up for serving the customer below its price. */
  private boolean couldServe(int customer, int rank, double[] slack) {
    double shortfall = Math.max(0, dual.prices[customer] - dual.values[customer][rank]);
    return slack[dual.ranks[customer][rank]] >= dual.weights[customer] * shortfall;
  }
}
