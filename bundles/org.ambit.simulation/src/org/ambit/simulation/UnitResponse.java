package org.ambit.simulation;

/**
 * What one unit did for one call. The minutes add up to the time for which it was busy.
 *
 * @param unit its index among {@link SimulationInput#units}
 * @param role its index in the response plan of the call's priority
 * @param sentMinute when it was sent, on the simulation's clock
 * @param offloadWaitMinutes its wait for a bay at the hospital
 */
public record UnitResponse(
    int unit,
    int role,
    Ending ending,
    double sentMinute,
    double turnoutMinutes,
    double driveMinutes,
    double sceneMinutes,
    double transportMinutes,
    double offloadWaitMinutes,
    double handoverMinutes) {
  /** How a unit's part in a call ended. */
  public enum Ending {
    TRANSPORTED,
    /** It was on scene, and left without a patient. */
    ATTENDED,
    STOOD_DOWN,
    /** It was given a more urgent call on the way. */
    DIVERTED
  }

  public boolean arrived() {
    return ending == Ending.TRANSPORTED || ending == Ending.ATTENDED;
  }

  /** When it reached the scene or, if it did not, when it gave up the trip. */
  public double tripEndsMinute() {
    return sentMinute + turnoutMinutes + driveMinutes;
  }

  public double freeMinute() {
    return tripEndsMinute()
        + sceneMinutes
        + transportMinutes
        + offloadWaitMinutes
        + handoverMinutes;
  }
}
