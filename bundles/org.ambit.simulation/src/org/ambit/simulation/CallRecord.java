package org.ambit.simulation;

import org.ambit.policy.Region;

/**
 * A call from receipt until its ambulance is free. The object is then reused for a later call.
 * Policies never see it, since it holds their future.
 */
final class CallRecord {
  /** Sums such as 0.1 + 0.2 must not make a call late that arrives on the threshold. */
  static final double ROUNDING_MINUTES = Region.ROUNDING_MINUTES;

  long sequence;
  boolean counted;
  long number;
  double receivedMinute;
  int place;
  int demandPoint;
  int priority;
  double thresholdMinutes;
  double delayMinutes;
  double queueMinutes;
  double turnoutMinutes;
  double driveMinutes;
  double sceneMinutes;
  boolean transport;

  /** Drawn by share, or -1 until the nearest is chosen. */
  int hospital;

  double transportMinutes;
  double handoverMinutes;

  double readyMinute() {
    return receivedMinute + delayMinutes;
  }

  /** A sum of parts, which is exact where a difference of two large clock times is not. */
  double responseMinutes() {
    return delayMinutes + queueMinutes + turnoutMinutes + driveMinutes;
  }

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
        transport ? hospital : -1,
        transportMinutes,
        handoverMinutes);
  }
}
