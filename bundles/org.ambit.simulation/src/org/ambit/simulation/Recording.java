package org.ambit.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ambit.network.Location;
import org.ambit.policy.Status;

/**
 * What happened between two minutes of a replication, in enough detail to play it back.
 *
 * @param tracks one for each unit
 * @param calls the calls that were open at some time between the two minutes, in order of receipt
 */
public record Recording(double from, double to, List<Track> tracks, List<CallHistory> calls) {
  /** A span of minutes during which an ambulance kept one status. */
  public record StatusInterval(double from, double to, Status status) {}

  /** An ambulance that could have taken a call, and how long its drive would have been. */
  public record Candidate(int ambulance, double driveMinutes) {}

  /**
   * A call, with the ambulances that were free to take it when it became ready, nearest first.
   * Calls of the warm-up have the number 0.
   */
  public record CallHistory(ServedCall call, List<Candidate> free) {
    public double readyMinute() {
      return call.receivedMinute() + call.delayMinutes();
    }

    /** When the clock stopped or, for a cancelled call, when its last unit was free. */
    public double arrivalMinute() {
      return call.isCancelled()
          ? call.units().stream().mapToDouble(UnitResponse::freeMinute).max().orElseThrow()
          : call.receivedMinute() + call.responseMinutes();
    }

    public boolean isQueuedAt(double minute) {
      return minute >= readyMinute() && minute < readyMinute() + call.queueMinutes();
    }
  }

  /**
   * What one ambulance did, and where it was.
   *
   * @param intervals its statuses, in order of time
   * @param minutes the times at which its position was sampled, in order; empty if the places have
   *     no coordinates
   * @param east with {@code north}, the position at each of those times, in metres on the map of
   *     {@link org.ambit.network.Travel#position}
   */
  public record Track(
      List<StatusInterval> intervals, double[] minutes, double[] east, double[] north) {
    public Status statusAt(double minute) {
      return intervals.stream()
          .filter(interval -> minute < interval.to)
          .findFirst()
          .orElse(intervals.getLast())
          .status;
    }

    /** Interpolates between the samples before and after the minute. */
    public Optional<Location> positionAt(double minute) {
      if (minutes.length == 0) {
        return Optional.empty();
      }
      int found = Arrays.binarySearch(minutes, minute);
      int after = Math.min(found >= 0 ? found : -found - 1, minutes.length - 1);
      int before = Math.max(0, after - 1);
      double span = minutes[after] - minutes[before];
      return Optional.of(
          new Location(east[before], north[before])
              .towards(
                  new Location(east[after], north[after]),
                  span > 0 ? Math.clamp((minute - minutes[before]) / span, 0, 1) : 1));
    }
  }
}
