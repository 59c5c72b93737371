package org.ambit.simulation.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.ambit.network.Vehicle;
import org.ambit.simulation.Recording;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.Workload;

/** Makes a {@link Recording} of one replication, which it leaves as it would have been. */
public final class DayRecorder {
  private final double from;
  private final double to;
  private final List<TrackRecorder> followers = new ArrayList<>();
  private final Map<Long, List<Recording.Candidate>> free = new HashMap<>();
  private final NavigableMap<Long, Recording.CallHistory> calls = new TreeMap<>();
  private double seen;

  public DayRecorder(double from, double to) {
    this.from = from;
    this.to = to;
  }

  void start(SimulationInput input, AmbulanceState[] ambulances, double minute) {
    List<Vehicle> vehicles = input.travel().vehicles(ambulances.length);
    for (AmbulanceState ambulance : ambulances) {
      followers.add(new TrackRecorder(input, ambulance, vehicles.get(ambulance.index), from, to));
    }
    seen = minute;
  }

  /** Comes before each event. Nothing has changed since the one before. */
  void passTo(double minute) {
    // A call of the last minutes may become ready a little later.
    if (seen < to + Workload.MINUTES_PER_DAY) {
      followers.forEach(tracker -> tracker.follow(seen, minute));
    }
    seen = minute;
  }

  /** Comes before a call's first dispatch. */
  void offer(CallRecord call, double now) {
    passTo(now);
    if (call.receivedMinute <= to) {
      free.put(
          call.sequence,
          followers.stream()
              .filter(each -> each.ambulance.available && each.ambulance.takes[call.priority])
              .map(each -> new Recording.Candidate(each.ambulance.index, each.minutesTo(call, now)))
              .sorted(Comparator.comparingDouble(Recording.Candidate::driveMinutes))
              .toList());
    }
  }

  void finish(CallRecord call, int ambulance) {
    if (free.containsKey(call.sequence)) {
      List<Recording.Candidate> then = free.remove(call.sequence);
      if (seen >= from) {
        calls.put(call.sequence, new Recording.CallHistory(call.served(ambulance), then));
      }
    }
  }

  /** Comes after the last event, which may precede the end of the calls. */
  void end(double minute) {
    passTo(Math.max(seen, minute));
  }

  /** After the run. It ends early if the replication did. */
  public Recording tape() {
    return new Recording(
        from,
        Math.min(to, seen),
        followers.stream().map(TrackRecorder::track).toList(),
        List.copyOf(calls.values()));
  }
}
