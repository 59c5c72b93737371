package org.ambit.results;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ambit.results.statistics.Ratio;
import org.ambit.simulation.Breakdown;
import org.ambit.simulation.Outcome;

/**
 * A policy's results by hour, area and ambulance. Results files store these components by name.
 *
 * @param batches the replications, dealt in turn into at most {@link #MOST_BATCHES} sums; none in
 *     results of an earlier version
 */
public record PolicyBreakdown(List<Unit> fleet, List<Breakdown> batches) {
  /**
   * Enough for an interval, and few enough that a file does not grow much with the replications.
   */
  public static final int MOST_BATCHES = 10;

  public static final PolicyBreakdown NONE = new PolicyBreakdown(List.of(), List.of());

  /** An ambulance, and its home. */
  public record Unit(String name, String station) {}

  /** By batch, the calls of a priority or of {@link Target#ALL}. */
  public List<Breakdown.OfPriority> of(int priority) {
    return batches.stream()
        .map(
            batch ->
                priority == Target.ALL
                    ? batch.priorities().stream().reduce(Breakdown.OfPriority::plus).orElseThrow()
                    : batch.priorities().get(priority))
        .toList();
  }

  /** The share of their rostered time for which some ambulances were on calls. */
  public Ratio busy(Predicate<Unit> chosen) {
    int[] units = IntStream.range(0, fleet.size()).filter(i -> chosen.test(fleet.get(i))).toArray();
    return Ratio.of(
        batches,
        batch -> Arrays.stream(units).mapToDouble(batch.busyMillis()::get).sum(),
        batch -> Arrays.stream(units).mapToDouble(batch.dutyMillis()::get).sum());
  }

  PolicyBreakdown mapping(UnaryOperator<Breakdown.OfPriority> change) {
    return new PolicyBreakdown(
        fleet,
        batches.stream()
            .map(
                batch ->
                    new Breakdown(
                        batch.priorities().stream().map(change).toList(),
                        batch.busyMillis(),
                        batch.dutyMillis()))
            .toList());
  }

  boolean fits(Results results) {
    int areas = results.annex().atlas().areas().size();
    return batches.stream()
        .allMatch(
            batch ->
                batch.busyMillis().size() == fleet.size()
                    && batch.dutyMillis().size() == fleet.size()
                    && batch.priorities().size() == Math.max(1, results.priorities().size())
                    && batch.priorities().stream()
                        .allMatch(
                            each ->
                                each.hours().hasSize(Breakdown.HOURS)
                                    && each.reachedWithin().size() == Outcome.CURVE_POINTS
                                    && each.areas()
                                        .hasSize(
                                            areas > 0
                                                ? areas
                                                : batches
                                                    .getFirst()
                                                    .priorities()
                                                    .getFirst()
                                                    .areas()
                                                    .calls()
                                                    .size())));
  }
}
