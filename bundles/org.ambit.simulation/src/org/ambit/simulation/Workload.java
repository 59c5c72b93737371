package org.ambit.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.WeeklyHours;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Says which calls a replication serves: random ones or recorded ones. Minute 0 is the start of a
 * Monday.
 */
public sealed interface Workload {
  double MINUTES_PER_DAY = WeeklyHours.DAY;

  /**
   * Random calls that begin at {@code firstMinute}. Those of the warm-up are served but not
   * counted. After it, calls arrive until {@code minutes} have passed or {@code maxCalls} have been
   * counted, whichever comes first.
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

  /** Recorded calls to replay, in order of receipt. There is at least one, and all are counted. */
  record Trace(List<RecordedCall> calls) implements Workload {
    /**
     * Whether every replay with this input gives the same result, provided that the policies use no
     * random numbers.
     */
    public boolean isExactIn(SimulationInput input) {
      double[] shares =
          input.hospitals().stream().mapToDouble(SimulationInput.Hospital::share).toArray();
      List<double[]> zones = input.demand().catchments().shares();
      return IntStream.range(0, input.priorities().size())
              .allMatch(priority -> input.dispatchDelay(priority).isFixed())
          && input.units().stream()
              .flatMap(unit -> unit.type().turnouts().stream())
              .allMatch(turnout -> turnout.orElse(input.rules().turnout()).isFixed())
          && !input.hasRandomTravel()
          && input.priorities().stream()
              .flatMap(priority -> priority.plan().roles().stream())
              .allMatch(ResponsePlan.Role::isCertain)
          && calls.stream().allMatch(Trace::hasAllDurations)
          && (input.priorities().size() == 1 || calls.stream().allMatch(call -> call.priority >= 0))
          && Stream.concat(Stream.of(shares), zones.stream())
              .allMatch(each -> Arrays.stream(each).filter(share -> share > 0).count() <= 1);
    }

    private static boolean hasAllDurations(RecordedCall call) {
      return call.transport instanceof Boolean carried
          && !Double.isNaN(call.sceneMinutes + (carried ? call.handoverMinutes : 0));
    }
  }

  /**
   * One call of a trace. The engine draws what the record lacks: a duration that is NaN, or a
   * {@code transport} that is null.
   *
   * @param priority its index, or -1 to draw one by the priorities' shares
   * @param catchment the zone that decides its hospital, or -1 for none
   * @param hospital the index of the hospital that the patient went to, or -1 to choose one
   */
  record RecordedCall(
      double minute,
      int place,
      double sceneMinutes,
      @Nullable Boolean transport,
      double handoverMinutes,
      int priority,
      int catchment,
      int hospital,
      Attendance ambulance) {
    /** A call of which neither the hospital nor the ambulance's attendance is recorded. */
    public RecordedCall(
        double minute,
        int place,
        double sceneMinutes,
        @Nullable Boolean transport,
        double handoverMinutes,
        int priority,
        int catchment) {
      this(
          minute,
          place,
          sceneMinutes,
          transport,
          handoverMinutes,
          priority,
          catchment,
          -1,
          Attendance.UNKNOWN);
    }
  }

  /**
   * Whether a recorded call got an ambulance. A replay follows the record as far as the response
   * plan leaves that to chance.
   */
  enum Attendance {
    UNKNOWN,
    NOT_SENT,
    STOOD_DOWN,
    CAME
  }
}
