package org.ambit.policies.preparedness;

import java.util.Arrays;

/** The ways of combining the zones' preparedness into one figure (Lee 2011, section 4.1). */
enum Aggregate {
  /** The level of the worst zone. */
  MISERY,
  /** The mean level times 1 − G, where G is the Gini coefficient of the levels. */
  SEN,
  /** The mean level times (1 − G) / (1 + G). */
  DAGUM,
  AVERAGE;

  /** Combines the zones' levels of preparedness. It may reorder the array. */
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
   * An upper limit on the figure after any of these levels have fallen. For most aggregates that is
   * the figure itself. Dagum's figure can rise when the best zone falls, but it never exceeds
   * Sen's, which cannot rise.
   */
  double ceiling(double[] levels) {
    return (this == DAGUM ? SEN : this).of(levels);
  }

  /** The Gini coefficient of the levels, with each zone counting once whatever its demand. */
  private static double gini(double[] levels, double sum) {
    Arrays.sort(levels);
    double ranked = 0;
    for (int rank = 0; rank < levels.length; rank++) {
      ranked += (2 * rank + 1 - levels.length) * levels[rank];
    }
    return ranked / (levels.length * sum);
  }
}
