package org.ambit.policies.coverage;

import java.util.Locale;
import org.ambit.policy.Preparation;

/**
 * Finds q, the probability that an ambulance is busy. It is the user's value if there is one, and
 * otherwise the utilization in a pilot run.
 */
final class BusyFraction {
  /**
   * The cap on an estimate. An overloaded pilot run gives 1, and at that value no ambulance would
   * add any coverage.
   */
  private static final double MOST = 0.95;

  private BusyFraction() {}

  static double of(Preparation preparation) {
    return preparation.parameters().optionalNumber("q").orElseGet(() -> estimate(preparation));
  }

  private static double estimate(Preparation preparation) {
    double busy = Math.min(MOST, preparation.pilot().utilization());
    preparation.figure("q", busy);
    preparation.note(String.format(Locale.ROOT, "A pilot run gave q = %.2f.", busy));
    return busy;
  }
}
