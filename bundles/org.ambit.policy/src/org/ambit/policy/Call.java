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

  /**
   * A number that no other call of the replication has. It is the same in every decision about this
   * call.
   *
   * @since 0.2
   */
  long id();

  /**
   * The {@linkplain Region#roleCount role} for which a unit is being chosen. It is 0 in {@link
   * Dispatcher#select}.
   *
   * @since 0.2
   */
  int role();

  /**
   * The unit that has been sent to this call in a role, or -1 if none has.
   *
   * @since 0.2
   */
  int assignedUnit(int role);

  /** What remains of the threshold at this minute, rounding errors forgiven. */
  default double minutesLeft(double minute) {
    return thresholdMinutes() - (minute - receivedMinute()) + Region.ROUNDING_MINUTES;
  }
}
