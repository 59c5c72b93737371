package org.ambit.policy;

/**
 * What a dispatcher knows of a call. Valid only during the decision: copy what you want to keep.
 */
public interface Call {
  int place();

  /** The point of demand that it came from, or -1 for a replayed call. */
  int demandPoint();

  /** The minute of receipt, which precedes the decision by the dispatch delay. */
  double receivedMinute();

  /** Its priority, 0 being the most urgent. */
  int priority();

  /** The call is late if no ambulance arrives within this time of its receipt. */
  double thresholdMinutes();

  /** What remains of the threshold at this minute, rounding errors forgiven. */
  default double minutesLeft(double minute) {
    return thresholdMinutes() - (minute - receivedMinute()) + Region.ROUNDING_MINUTES;
  }
}
