package org.ambit.simulation;

import org.eclipse.jdt.annotation.Nullable;

/**
 * The result of one replication.
 *
 * @param reachedWithin the response-time curve: entry i counts the calls that were reached within i
 *     times {@link #curveStepMinutes}
 * @param workMinutes the total time for which the counted calls kept ambulances busy
 * @param policyDrewRandom whether any decision of a policy used a random number
 * @param breakdown the figures by hour, area and ambulance, or null if they were not asked for
 */
public record Outcome(
    Totals totals,
    long[] reachedWithin,
    double workMinutes,
    boolean policyDrewRandom,
    @Nullable Breakdown breakdown) {
  public static final int CURVE_POINTS = 241;

  /**
   * The minutes between two points of the response-time curve. This is 0.25, or a multiple of it if
   * the curve would otherwise end before three times the longest threshold.
   */
  public static double curveStepMinutes(SimulationInput input) {
    double longest =
        input.priorities().stream()
            .mapToDouble(SimulationInput.Priority::thresholdMinutes)
            .max()
            .orElse(0);
    return 0.25 * Math.max(1, Math.ceil(longest / 20));
  }
}
