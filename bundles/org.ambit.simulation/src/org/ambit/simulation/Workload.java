package org.ambit.simulation;

import java.util.List;

/** The calls of a replication. */
public sealed interface Workload {
  double MINUTES_PER_DAY = 24 * 60;

  /** Random calls. After the warm-up they are counted until either limit is reached. */
  record Generated(double warmUpMinutes, double minutes, long maxCalls) implements Workload {
    public static Generated days(double warmUpDays, double days) {
      return new Generated(warmUpDays * MINUTES_PER_DAY, days * MINUTES_PER_DAY, Long.MAX_VALUE);
    }

    public static Generated calls(double warmUpDays, long calls) {
      return new Generated(warmUpDays * MINUTES_PER_DAY, Double.POSITIVE_INFINITY, calls);
    }
  }

  /** At least one recorded call, in order of receipt. All are counted. */
  record Trace(List<RecordedCall> calls) implements Workload {}

  /** One call of a trace. */
  record RecordedCall(
      double minute, int place, double sceneMinutes, boolean transport, double handoverMinutes) {}
}
