package org.ambit.results;

import org.ambit.foundation.Text;
import org.ambit.results.statistics.Estimate;
import org.ambit.results.statistics.Measure;
import org.ambit.results.statistics.Metric;
import org.ambit.results.statistics.PriorityMetric;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A share of calls that must be reached in time. Results files store these components by name.
 *
 * @param priority its index, or {@link #ALL}
 * @param withinMinutes null if the calls have several thresholds
 */
public record Target(int priority, double onTime, @Nullable Double withinMinutes) {
  public static final int ALL = -1;

  /** The measure that it limits. */
  public Metric late(Results results) {
    return late(priority, results);
  }

  /** The late fraction of a priority, or of {@link #ALL} calls. */
  static Metric late(int priority, Results results) {
    return priority == ALL
        ? Measure.LATE
        : new PriorityMetric(priority, results.priorities().get(priority), Measure.LATE);
  }

  /** Whether the whole interval of a late fraction is allowed. */
  public boolean isMetBy(Estimate late) {
    return late.high() <= 1 - onTime + 1e-12;
  }

  /** Whether none of it is. */
  public boolean isMissedBy(Estimate late) {
    return late.low() > 1 - onTime + 1e-12;
  }

  public String describe(Results results) {
    return Text.plain(Math.rint(onTime * 1e8) / 1e6)
        + "% of "
        + (priority == ALL ? "" : results.priorities().get(priority) + " ")
        + "calls "
        + (withinMinutes instanceof Double minutes
            ? "within " + Text.plain(Math.rint(minutes * 100) / 100) + " minutes"
            : "in time");
  }
}
