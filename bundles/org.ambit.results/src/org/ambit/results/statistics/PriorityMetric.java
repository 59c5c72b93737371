package org.ambit.results.statistics;

import java.util.List;
import java.util.stream.Stream;
import org.ambit.foundation.Text;
import org.ambit.simulation.Totals;

/**
 * The late fraction, mean response or mean wait in the queue, for the calls of one priority.
 *
 * @param priority the index of the priority
 * @param name the name of the priority
 */
public record PriorityMetric(int priority, String name, Measure measure) implements Metric {
  public static List<Metric> of(int priority, String name) {
    return Stream.of(Measure.LATE, Measure.MEAN_RESPONSE, Measure.MEAN_QUEUE_WAIT)
        .<Metric>map(measure -> new PriorityMetric(priority, name, measure))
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
    Totals.OfPriority own = totals.priorities().get(priority);
    return switch (measure) {
          case LATE -> own.lateCalls();
          case MEAN_RESPONSE -> own.responseMinutes();
          default -> own.queueMinutes();
        }
        / own.calls();
  }
}
