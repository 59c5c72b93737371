package org.ambit.policies.preparedness;

import java.util.Arrays;

/** The ways of summing up the zones' preparedness in one figure (Lee 2011, section 4.1). */
enum Aggregate {
  MISERY,
  SEN,
  DAGUM,
  AVERAGE;

  /** It may reorder the levels. */
  double of(double[] levels) {
    if (this == MISERY) {
      double least = Double.POSITIVE_INFINITY;
      for (double level : levels) {
        least = level < least ? level : least;
      }
      return least;
    }
    double sum = 0;
    for (double level : levels) {
      sum += level;
    }
    double gini = this == AVERAGE || sum <= 0 ? 0 : gini(levels, sum);
    return sum / levels.length * (1 - gini) / (this == DAGUM ? 1 + gini : 1);
  }

  /**
   * No lower levels give more than this. Dagum's figure can rise when the best zone falls, but it
   * never exceeds Sen's, which cannot.
   */
  double ceiling(double[] levels) {
    return (this == DAGUM ? SEN : this).of(levels);
  }

  /** Unweighted: each zone counts once. */
  private static double gini(double[] levels, double sum) {
    Arrays.sort(levels);
    double ranked = 0;
    for (int rank = 0; rank < levels.length; rank++) {
      ranked += (2 * rank + 1 - levels.length) * levels[rank];
    }
    return ranked / (levels.length * sum);
  }
}
