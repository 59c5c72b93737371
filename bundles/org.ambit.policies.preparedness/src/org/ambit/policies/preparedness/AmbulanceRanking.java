package org.ambit.policies.preparedness;

import org.ambit.policy.Ambulances;
import org.ambit.policy.Call;
import org.ambit.policy.Fleet;
import org.ambit.policy.Region;

/** Finds the ambulance whose dispatch leaves the area best prepared (Lee 2011, steps i to v). */
final class AmbulanceRanking {
  /** Scores that differ by less than this fraction are equal. */
  private static final double TIE = 1e-9;

  /**
   * The policy's parameters.
   *
   * @param deltaMinutes for each priority, the longest drive with which an ambulance is a candidate
   * @param composite whether a score is divided by 1 + the minutes of the drive to the call
   * @param tiesToCloser whether a tie goes to the closer ambulance, rather than to the first
   */
  record Rule(double[] deltaMinutes, boolean composite, boolean tiesToCloser) {}

  final PreparednessLevels levels;
  private final Rule rule;
  private final double[] driveMinutes;
  private final double[] scores;
  private final int[] candidates;
  private int candidateCount;
  private int closest;

  AmbulanceRanking(Rule rule, PreparednessLevels levels, int fleetSize) {
    this.rule = rule;
    this.levels = levels;
    driveMinutes = new double[fleetSize];
    scores = new double[fleetSize];
    candidates = new int[fleetSize];
  }

  /**
   * Starts a decision, and returns whether there is more than one candidate. If not, the caller
   * should send {@link #closest}.
   */
  boolean consider(Call call, Fleet fleet) {
    Ambulances idle = fleet.available();
    candidateCount = 0;
    closest = idle.get(0);
    for (int i = 0; i < idle.size(); i++) {
      int ambulance = idle.get(i);
      driveMinutes[ambulance] = fleet.driveMinutes(ambulance, call);
      closest = driveMinutes[ambulance] < driveMinutes[closest] ? ambulance : closest;
      if (driveMinutes[ambulance] <= rule.deltaMinutes[call.priority()] + Region.ROUNDING_MINUTES) {
        candidates[candidateCount++] = ambulance;
      }
    }
    return candidateCount > 1;
  }

  int closest() {
    return closest;
  }

  double extraMinutes(int ambulance) {
    return driveMinutes[ambulance] - driveMinutes[closest];
  }

  /**
   * Returns the candidate with the best score. {@link #consider} must have returned true, and the
   * levels must have been updated for this decision.
   */
  int best(Aggregate aggregate) {
    double ceiling =
        rule.composite ? aggregate.ceiling(levels.withAll()) : Double.POSITIVE_INFINITY;
    double most = aggregate.of(levels.without(closest)) / divisor(closest);
    scores[closest] = most;
    for (int i = 0; i < candidateCount; i++) {
      int ambulance = candidates[i];
      if (ambulance != closest) {
        // Skip the costly aggregate if the drive is so long that even the ceiling could not win.
        boolean hopeless = ceiling / divisor(ambulance) < most * (1 - 2 * TIE);
        scores[ambulance] =
            hopeless
                ? Double.NEGATIVE_INFINITY
                : aggregate.of(levels.without(ambulance)) / divisor(ambulance);
        most = Math.max(most, scores[ambulance]);
      }
    }
    int best = -1;
    for (int i = 0; i < candidateCount; i++) {
      int ambulance = candidates[i];
      if (scores[ambulance] >= most - TIE * Math.abs(most)
          && (best < 0 || rule.tiesToCloser && driveMinutes[ambulance] < driveMinutes[best])) {
        best = ambulance;
      }
    }
    return best;
  }

  private double divisor(int ambulance) {
    return rule.composite ? 1 + driveMinutes[ambulance] : 1;
  }
}
