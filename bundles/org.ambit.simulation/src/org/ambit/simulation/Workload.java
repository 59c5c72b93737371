package org.ambit.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ambit.foundation.WeeklyHours;
import org.eclipse.jdt.annotation.Nullable;

/** The calls of a replication. Minute 0 is the start of a Monday. */
public sealed interface Workload {
  double MINUTES_PER_DAY = WeeklyHours.DAY;

  /**
   * Random calls from a first minute. After the warm-up they are counted until either limit is
   * reached.
   */
  record Generated(double firstMinute, double warmUpMinutes, double minutes, long maxCalls)
      implements Workload {
    public static Generated days(double warmUpDays, double days) {
      return new Generated(0, warmUpDays * MINUTES_PER_DAY, days * MINUTES_PER_DAY, Long.MAX_VALUE);
    }

    public static Generated calls(double warmUpDays, long calls) {
      return new Generated(0, warmUpDays * MINUTES_PER_DAY, Double.POSITIVE_INFINITY, calls);
    }

    public Generated from(double minute) {
      return new Generated(minute, warmUpMinutes, minutes, maxCalls);
    }

    public double countingStarts() {
      return firstMinute + warmUpMinutes;
    }

    public double end() {
      return countingStarts() + minutes;
    }
  }

  /** At least one recorded call, in order of receipt. All are counted. */
  record Trace(List<RecordedCall> calls) implements Workload {
    /** Whether replaying it involves no random number, unless a policy draws one. */
    public boolean isExactIn(SimulationInput input) {
      double[] shares =
          input.hospitals().stream().mapToDouble(SimulationInput.Hospital::share).toArray();
      List<double[]> zones = input.demand().catchments().shares();
      return input.rules().dispatchDelay().isFixed()
          && input.rules().turnout().isFixed()
          && calls.stream()
              .allMatch(
                  call ->
                      call.transport instanceof Boolean carried
                          && !Double.isNaN(
                              call.sceneMinutes + (carried ? call.handoverMinutes : 0)))
          && (input.priorities().size() == 1 || calls.stream().allMatch(call -> call.priority >= 0))
          && Stream.concat(Stream.of(shares), zones.stream())
              .allMatch(each -> Arrays.stream(each).filter(share -> share > 0).count() <= 1);
    }
  }

  /**
   * One call of a trace. A time that is not a number is drawn, and so is a transport that is null.
   *
   * @param priority -1 to draw one by the shares
   * @param catchment its zone for the choice of hospital, or -1
   */
  record RecordedCall(
      double minute,
      int place,
      double sceneMinutes,
      @Nullable Boolean transport,
      double handoverMinutes,
      int priority,
      int catchment) {}
}
