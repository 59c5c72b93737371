package org.ambit.simulation.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.ambit.simulation.Recording;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.Workload;
import org.ambit.simulation.calls.CallRecord;

/**
 * Makes a {@link Recording} of a span of one replication. It only watches, so the replication has
 * the same outcome with it as without.
 */
public final class DayRecorder {
  private final double from;
  private final double to;
  private final List<TrackRecorder> trackers = new ArrayList<>();

  /**
   * For each open call, by its sequence number, the ambulances that were free when it became ready.
   */
  private final Map<Long, List<Recording.Candidate>> free = new HashMap<>();

  private final NavigableMap<Long, Recording.CallHistory> calls = new TreeMap<>();

  /** The minute up to which the replication has been watched. */
  private double seen;

  public DayRecorder(double from, double to) {
    this.from = from;
    this.to = to;
  }

  void start(SimulationInput input, FleetState fleet, double minute) {
    List<UnitVehicle> vehicles = UnitVehicle.forUnitsOf(input);
    for (UnitState unit : fleet.units) {
      TrackRecorder tracker = new TrackRecorder(input, unit, vehicles.get(unit.index), from, to);
      tracker.standAt(unit.hours.contains(minute) ? unit.home : unit.base);
      trackers.add(tracker);
    }
    seen = minute;
  }

  /**
   * Follows the ambulances up to this minute. It is called before each event, while their states
   * are still as the previous event left them.
   */
  void passTo(double minute) {
    // Keep following for a day after the span. A call received just before its end may become ready
    // later, and its candidates' positions are needed then.
    if (seen < to + Workload.MINUTES_PER_DAY) {
      trackers.forEach(tracker -> tracker.follow(seen, minute));
    }
    seen = minute;
  }

  /**
   * Notes which units could take a call's first role. It is called before the call's first
   * dispatch.
   */
  void offer(CallRecord call, double now) {
    passTo(now);
    if (call.receivedMinute <= to) {
      free.put(
          call.sequence,
          trackers.stream()
              .filter(each -> each.unit.available && each.unit.fills[call.priority][0])
              .map(each -> new Recording.Candidate(each.unit.index, each.minutesTo(call, now)))
              .sorted(Comparator.comparingDouble(Recording.Candidate::driveMinutes))
              .toList());
    }
  }

  void finish(CallRecord call) {
    if (free.containsKey(call.sequence)) {
      List<Recording.Candidate> then = free.remove(call.sequence);
      if (seen >= from) {
        calls.put(call.sequence, new Recording.CallHistory(call.served(), then));
      }
    }
  }

  /** Follows the ambulances until the calls end, if the last event came before that. */
  void end(double minute) {
    passTo(Math.max(seen, minute));
  }

  /** Returns the recording once the replication has run. It ends early if the replication did. */
  public Recording recording() {
    return new Recording(
        from,
        Math.min(to, seen),
        trackers.stream().map(TrackRecorder::track).toList(),
        List.copyOf(calls.values()));
  }
}
