package org.ambit.results.statistics;

import org.ambit.simulation.Totals;

/** Something that is estimated for each policy, from a value for each replication. */
public interface Metric {
  /** Its name in JSON. */
  String key();

  String title();

  Unit unit();

  /** The value in one replication, or NaN if it has none, as when there were no calls. */
  double of(Totals totals);

  /** How a metric is shown. */
  enum Unit {
    /** Shown in percent. */
    FRACTION,
    MINUTES,
    /** Its title says what it counts. */
    OTHER
  }
}
