package org.ambit.results.statistics;

import java.util.List;
import java.util.stream.Stream;
import org.ambit.foundation.Text;
import org.ambit.simulation.OperationTotals;
import org.ambit.simulation.Totals;

/**
 * The late fraction, the mean response, the mean wait in the queue, or the mean time to the first
 * unit or the ambulance, for the calls of one priority.
 *
 * @param priority the index of the priority
 * @param name the name of the priority
 */
public record PriorityMetric(int priority, String name, Metric measure) implements Metric {
  /** Every metric that a priority has. */
  public static List<PriorityMetric> of(int priority, String name) {
    return Stream.<Metric>of(
            Measure.LATE,
            Measure.MEAN_RESPONSE,
            Measure.MEAN_QUEUE_WAIT,
            OperationMeasure.MEAN_FIRST_UNIT,
            OperationMeasure.MEAN_AMBULANCE)
        .map(measure -> new PriorityMetric(priority, name, measure))
        .toList();
  }

  @Override
  public String key() {
    return measure.key();
  }

  @Override
  public String title() {
    return name + ": " + Text.lower(measure.title());
  }

  @Override
  public Unit unit() {
    return measure.unit();
  }

  @Override
  public double of(Totals totals) {
    if (measure instanceof OperationMeasure arrival) {
      return totals.operations() instanceof OperationTotals all
          ? arrival.meanOver(List.of(all.arrivals().get(priority)))
          : Double.NaN;
    }
    Totals.OfPriority own = totals.priorities().get(priority);
    return switch ((Measure) measure) {
          case LATE -> own.lateCalls();
          case MEAN_RESPONSE -> own.responseMinutes();
          default -> own.queueMinutes();
        }
        / own.calls();
  }
}
