package org.ambit.simulation.engine;

import org.ambit.network.Pace;
import org.ambit.policy.Region;
import org.ambit.simulation.ServedCall;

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
  Pace pace = Pace.SIREN;
  Pace hospitalPace = Pace.SIREN;
  double delayMinutes;

  /** From being ready until it got the ambulance that came. */
  double queueMinutes;

  /** The turnout if the ambulance comes from a station, and what it was in fact. */
  double drawnTurnoutMinutes;

  double turnoutMinutes;
  double driveMinutes;
  double sceneMinutes;
  boolean transport;

  /** -1 without transport. */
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
        hospital,
        transportMinutes,
        handoverMinutes);
  }
}
