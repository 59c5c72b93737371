package org.ambit.simulation;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The statistics of one replication. Results files store these components by name.
 *
 * @param responseMinutes summed over calls, as is {@code queueMinutes}
 * @param utilization the fraction of the time on duty, overtime included, that was spent on calls
 * @param load the work that the counted calls brought, as a fraction of the rostered time while
 *     they came; with vehicle types, the highest such figure of the ambulances that may take some
 *     priority
 * @param backlog the calls still queued when they stopped coming
 * @param priorities the figures of each; none if there is only one
 * @param crews null in results of the first version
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
    long backlog,
    List<OfPriority> priorities,
    @Nullable Crews crews) {

  /** The sums over the calls of one priority. */
  public record OfPriority(
      long calls, long lateCalls, double responseMinutes, double queueMinutes) {}

  /**
   * What the crews did beside serving calls.
   *
   * @param dutyMinutes rostered, summed over ambulances
   * @param moves of idle ambulances to another station
   * @param emptyMinutes driven without a call
   * @param emptyKm the same; null if the places have no coordinates
   * @param diversions how often a counted call lost its ambulance to a more urgent one
   */
  public record Crews(
      double dutyMinutes,
      double overtimeMinutes,
      long moves,
      double emptyMinutes,
      @Nullable Double emptyKm,
      long diversions) {}

  public double lateFraction() {
    return (double) lateCalls / calls;
  }

  public double meanResponseMinutes() {
    return responseMinutes / calls;
  }

  public static double meanLoad(List<Totals> replications) {
    return replications.stream().mapToDouble(Totals::load).average().orElse(0);
  }

  /**
   * Whether the calls bring as much work as a fleet can do, and more of them are left waiting than
   * it has ambulances.
   */
  public static boolean isOverloaded(List<Totals> replications, int ambulances) {
    return meanLoad(replications) >= 0.99
        && replications.stream().mapToLong(Totals::backlog).average().orElse(0) > ambulances;
  }
}
