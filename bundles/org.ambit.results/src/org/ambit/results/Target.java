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
 * @param priority the index of the priority that it applies to, or {@link #ALL}
 * @param onTime the required share, from 0 to 1
 * @param withinMinutes the calls' threshold, or null if they have several
 */
public record Target(int priority, double onTime, @Nullable Double withinMinutes) {
  /** Stands for the calls of all priorities, wherever the index of a priority is expected. */
  public static final int ALL = -1;

  /** The late fraction that this target limits. */
  public Metric late(Results results) {
    return late(priority, results);
  }

  /** The late fraction of a priority, or of {@link #ALL} calls. */
  static Metric late(int priority, Results results) {
    return priority == ALL
        ? Measure.LATE
        : new PriorityMetric(priority, results.priorities().get(priority), Measure.LATE);
  }

  /** Whether the whole interval of a late fraction lies within what the target allows. */
  public boolean isMetBy(Estimate late) {
    return late.high() <= 1 - onTime + 1e-12;
  }

  /** Whether the whole interval of a late fraction lies above what the target allows. */
  public boolean isMissedBy(Estimate late) {
    return late.low() > 1 - onTime + 1e-12;
  }

  /** The target in words, such as "90% of calls within 9 minutes". */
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
