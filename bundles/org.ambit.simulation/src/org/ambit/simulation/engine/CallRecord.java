package org.ambit.simulation.engine;

import org.ambit.network.Pace;
import org.ambit.policy.Region;
import org.ambit.simulation.ServedCall;

/**
 * The state of a call, from its receipt until its ambulance is free. The object is then reused for
 * a later call. Policies never see it, because it holds what they cannot know yet, such as the time
 * on scene.
 */
final class CallRecord {
  /**
   * The tolerance on thresholds. Without it, rounding in a sum such as 0.1 + 0.2 could make a call
   * late that is reached exactly on time.
   */
  static final double ROUNDING_MINUTES = Region.ROUNDING_MINUTES;

  /** Its rank among all calls in order of receipt, from 0. */
  long sequence;

  /** False for a call of the warm-up. */
  boolean counted;

  /** Its rank among the counted calls, from 1; 0 if it is not counted. */
  long number;

  double receivedMinute;
  int place;
  int demandPoint;
  int priority;
  double thresholdMinutes;
  Pace pace = Pace.SIREN;
  Pace hospitalPace = Pace.SIREN;
  double delayMinutes;

  /** The wait from becoming ready until it was assigned the ambulance that finally came. */
  double queueMinutes;

  /** The turnout time that applies if the ambulance starts from a station. */
  double drawnTurnoutMinutes;

  /**
   * The turnout time that applied in fact. It is 0 for an ambulance that was already on the road.
   */
  double turnoutMinutes;

  double driveMinutes;
  double sceneMinutes;
  boolean transport;

  /** The hospital's index, or -1 if the patient is not transported. */
  int hospital;

  double transportMinutes;
  double handoverMinutes;

  double readyMinute() {
    return receivedMinute + delayMinutes;
  }

  /**
   * The response time. It is a sum of its parts, because a difference of two large clock times
   * would lose precision. The order of the terms fixes the last bits of results; see {@link
   * Replication}.
   */
  double responseMinutes() {
    return delayMinutes + queueMinutes + turnoutMinutes + driveMinutes;
  }

  /**
   * How long the call keeps its ambulance. The order of the terms fixes the last bits of results;
   * see {@link Replication}.
   */
  double busyMinutes() {
    return turnoutMinutes + driveMinutes + sceneMinutes + transportMinutes + handoverMinutes;
  }

  boolean isLate() {
    return responseMinutes() > thresholdMinutes + ROUNDING_MINUTES;
  }

  ServedCall served(int ambulance) {
    return new ServedCall(
        number,
        receivedMinute,
        place,
        priority,
        ambulance,
        delayMinutes,
        queueMinutes,
        turnoutMinutes,
        driveMinutes,
        responseMinutes(),
        isLate(),
        sceneMinutes,
        hospital,
        transportMinutes,
        handoverMinutes);
  }
}
