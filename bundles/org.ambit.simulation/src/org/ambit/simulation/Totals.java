package org.ambit.simulation;

/**
 * The statistics of one replication. Results files store these components by name.
 *
 * @param responseMinutes summed over calls, as is {@code queueMinutes}
 * @param utilization the fraction of ambulance time spent on calls
 * @param load the work that the counted calls brought, as a fraction of the ambulance time while
 *     they came
 * @param backlog the calls still queued when the last was received
 */
public record Totals(
    long calls,
    long lateCalls,
    long queuedCalls,
    double responseMinutes,
    double queueMinutes,
    double medianResponseMinutes,
    double p90ResponseMinutes,
    double utilization,
    double load,
    long backlog) {
  public double lateFraction() {
    return (double) lateCalls / calls;
  }

  public double meanResponseMinutes() {
    return responseMinutes / calls;
  }
}
