package org.ambit.results;

import java.util.function.ToDoubleFunction;
import org.ambit.simulation.Totals;

/** What is estimated for each policy. */
public enum Measure {
  LATE("late", "Late", true, Totals::lateFraction),
  MEAN_RESPONSE("meanResponse", "Mean response", false, Totals::meanResponseMinutes),
  MEDIAN_RESPONSE(
      "medianResponse",
      "Median response",
      false,
      totals -> totals.calls() == 0 ? Double.NaN : totals.medianResponseMinutes()),
  P90_RESPONSE(
      "p90Response",
      "90th percentile",
      false,
      totals -> totals.calls() == 0 ? Double.NaN : totals.p90ResponseMinutes()),
  UTILIZATION("utilization", "Utilization", true, Totals::utilization),
  QUEUED("queued", "Calls queued", true, totals -> (double) totals.queuedCalls() / totals.calls()),
  MEAN_QUEUE_WAIT(
      "meanQueueWait",
      "Mean wait in queue",
      false,
      totals -> totals.queueMinutes() / totals.calls());

  private final String key;
  private final String title;
  private final boolean fraction;
  private final ToDoubleFunction<Totals> value;

  Measure(String key, String title, boolean fraction, ToDoubleFunction<Totals> value) {
    this.key = key;
    this.title = title;
    this.fraction = fraction;
    this.value = value;
  }

  /** Its name in JSON. */
  public String key() {
    return key;
  }

  public String title() {
    return title;
  }

  /** Whether it is a fraction; otherwise it is in minutes. */
  public boolean isFraction() {
    return fraction;
  }

  double[] values(PolicyResult policy) {
    return policy.replications().stream().mapToDouble(value).toArray();
  }
}
