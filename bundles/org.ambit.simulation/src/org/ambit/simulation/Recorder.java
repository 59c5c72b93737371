package org.ambit.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.ambit.network.Vehicle;

/** Makes a {@link Tape} of one replication, which it leaves as it would have been. */
public final class Recorder {
  private final double from;
  private final double to;
  private final List<Follower> followers = new ArrayList<>();
  private final Map<Long, List<Tape.Free>> free = new HashMap<>();
  private final NavigableMap<Long, Tape.Case> calls = new TreeMap<>();
  private double seen;

  public Recorder(double from, double to) {
    this.from = from;
    this.to = to;
  }

  void start(Problem problem, AmbulanceState[] ambulances, double minute) {
    List<Vehicle> vehicles = problem.travel().vehicles(ambulances.length);
    for (AmbulanceState ambulance : ambulances) {
      followers.add(new Follower(problem, ambulance, vehicles.get(ambulance.index), from, to));
    }
    seen = minute;
  }

  /** Comes before each event. Nothing has changed since the one before. */
  void passTo(double minute) {
    // A call of the last minutes may become ready a little later.
    if (seen < to + Workload.MINUTES_PER_DAY) {
      followers.forEach(follower -> follower.follow(seen, minute));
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
              .map(each -> new Tape.Free(each.ambulance.index, each.minutesTo(call, now)))
              .sorted(Comparator.comparingDouble(Tape.Free::driveMinutes))
              .toList());
    }
  }

  void finish(CallRecord call, int ambulance) {
    if (free.containsKey(call.sequence)) {
      List<Tape.Free> then = free.remove(call.sequence);
      if (seen >= from) {
        calls.put(call.sequence, new Tape.Case(call.served(ambulance), then));
      }
    }
  }

  /** Comes after the last event, which may precede the end of the calls. */
  void end(double minute) {
    passTo(Math.max(seen, minute));
  }

  /** After the run. It ends early if the replication did. */
  public Tape tape() {
    return new Tape(
        from,
        Math.min(to, seen),
        followers.stream().map(Follower::track).toList(),
        List.copyOf(calls.values()));
  }
}
