package org.ambit.simulation;

import org.eclipse.jdt.annotation.Nullable;

/**
 * What came of one replication.
 *
 * @param reachedWithin at index i, the calls reached within i steps of {@link #curveStepMinutes}
 * @param workMinutes for which the counted calls kept an ambulance, summed
 * @param policyDrewRandom whether a decision used a random number
 * @param breakdown null unless it was asked for
 */
public record Outcome(
    Totals totals,
    long[] reachedWithin,
    double workMinutes,
    boolean policyDrewRandom,
    @Nullable Breakdown breakdown) {
  public static final int CURVE_POINTS = 241;

  /** A quarter of a minute, or more if the curve would not reach three times each threshold. */
  public static double curveStepMinutes(SimulationInput input) {
    double longest =
        input.priorities().stream()
            .mapToDouble(SimulationInput.Priority::thresholdMinutes)
            .max()
            .orElse(0);
    return 0.25 * Math.max(1, Math.ceil(longest / 20));
  }
}
