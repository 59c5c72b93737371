package org.ambit.simulation;

import java.util.List;

/**
 * The statistics of one replication that describe how the service operated, beyond its response
 * times. Results files store these components by name.
 *
 * @param minutes the length of the time that was measured
 * @param arrivals the sums for each priority
 * @param p90FirstUnitMinutes the 90th percentile over the calls that a unit reached, or 0 if none
 * @param p90AmbulanceMinutes the same over the calls that an ambulance reached
 */
public record OperationTotals(
    double minutes,
    List<Arrivals> arrivals,
    double p90FirstUnitMinutes,
    double p90AmbulanceMinutes,
    Responses responses,
    Offload offload,
    Breaks breaks,
    LevelZero levelZero) {
  /** How many calls any unit reached and how many an ambulance did, with the summed minutes. */
  public record Arrivals(
      long reached, double firstUnitMinutes, long reachedByAmbulance, double ambulanceMinutes) {}

  /**
   * What was sent to the counted calls.
   *
   * @param cancelledCalls calls without a response time, which {@link Totals#calls} leaves out
   * @param heldCalls calls that were held back to keep ambulances in reserve
   * @param unfilledRoles roles that no unit was free for while they were needed
   */
  public record Responses(
      long cancelledCalls, long heldCalls, long unitsSent, long stoodDown, long unfilledRoles) {}

  /**
   * The transported patients.
   *
   * @param waitMinutes their summed waits for a bay
   * @param p90Minutes the 90th percentile of the wait and the handover together
   * @param diverted those taken to another hospital because of the queue at their own
   */
  public record Offload(long patients, double waitMinutes, double p90Minutes, long diverted) {}

  /**
   * The breaks that fell due.
   *
   * @param late those that were taken in full, but began after their window
   * @param missed those that were not taken in full
   * @param interrupted those from which the crew was called at least once
   */
  public record Breaks(long due, long late, long missed, long interrupted) {}

  /** The time in which no ambulance was free. */
  public record LevelZero(long episodes, double minutes) {}
}
