package org.ambit.simulation.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.ambit.network.Pace;
import org.ambit.policy.Status;
import org.ambit.simulation.Recording;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.calls.Assignment;
import org.ambit.simulation.calls.CallRecord;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Records the statuses and positions of one unit. The engine mostly works out only when a drive
 * ends, not where the unit is on the way. So this class reads each trip from the unit's state, and
 * drives it again with a vehicle of its own.
 */
final class TrackRecorder {
  /** The time between two samples of a moving ambulance's position. At 120 km/h it covers 100 m. */
  private static final double STEP_MINUTES = 0.05;

  final UnitState unit;
  private final SimulationInput input;
  private final UnitVehicle vehicle;
  private final double from;
  private final double to;
  private final List<Recording.StatusInterval> intervals = new ArrayList<>();
  private final DoubleStream.Builder minutes = DoubleStream.builder();
  private final DoubleStream.Builder east = DoubleStream.builder();
  private final DoubleStream.Builder north = DoubleStream.builder();

  /**
   * Identifies the call or empty trip that the vehicle was last sent on, so that a new one can be
   * noticed.
   */
  private List<Number> order = List.of();

  private boolean carriesPatient;
  private int destination;
  private double departure = Double.NEGATIVE_INFINITY;
  private double arrival = Double.NEGATIVE_INFINITY;

  TrackRecorder(
      SimulationInput input, UnitState unit, UnitVehicle vehicle, double from, double to) {
    this.input = input;
    this.unit = unit;
    this.vehicle = vehicle;
    this.from = from;
    this.to = to;
  }

  void standAt(int station) {
    destination = input.stations().get(station).place();
    vehicle.standAt(destination);
  }

  double minutesTo(CallRecord call, double now) {
    return unit.type.minutesToScene(
        vehicle.minutesTo(call.place, call.pace, Math.max(now, departure)), call.plan);
  }

  /**
   * Follows the unit from the minute of one event to that of the next. It first starts any trip
   * that was ordered at the earlier event.
   */
  void follow(double start, double end) {
    Assignment job = unit.job;
    takeOrder(job, start);
    DoubleStream steps =
        job == null
            ? DoubleStream.of(unit.reachesStation)
            : DoubleStream.of(job.reachesScene, job.leavesScene, job.reachesHospital);
    double[] changes =
        DoubleStream.concat(DoubleStream.of(start, end), steps)
            .filter(minute -> minute >= start && minute <= end)
            .sorted()
            .toArray();
    for (int i = 1; i < changes.length; i++) {
      if (job != null) {
        leaveSceneBy(changes[i - 1], job);
      }
      record(Math.max(from, changes[i - 1]), Math.min(to, changes[i]));
    }
    if (job != null) {
      leaveSceneBy(end, job);
    }
  }

  /** Starts the trip to hospital if it is due by this minute, and the hospital has been chosen. */
  private void leaveSceneBy(double minute, Assignment job) {
    if (!carriesPatient
        && Double.isFinite(job.reachesHospital)
        && minute >= job.leavesScene - CallRecord.ROUNDING_MINUTES) {
      carriesPatient = true;
      int place = input.hospitals().get(job.call.hospital).place();
      drive(place, job.call.hospitalPace, minute, job.reachesHospital);
    }
  }

  /** Sends the vehicle off if the unit has been given a new call or a new station. */
  private void takeOrder(@Nullable Assignment job, double now) {
    List<Number> latest =
        job == null
            ? List.of(unit.emptyTripStarts, unit.reachesStation, unit.emptyTripGoesTo)
            : List.of(job.call.sequence, unit.setsOff);
    if (latest.equals(order)) {
      return;
    }
    order = latest;
    carriesPatient = false;
    if (now >= arrival - CallRecord.ROUNDING_MINUTES) {
      vehicle.standAt(destination);
    } else if (now < departure || job == null && Double.isNaN(unit.emptyTripStarts)) {
      // It was stood down or diverted while turning out, or is to wait where it was stood down.
      destination = vehicle.place(Math.max(now, departure));
      vehicle.standAt(destination);
      departure = now;
      arrival = now;
    }
    if (job != null) {
      drive(job.call.place, job.call.pace, unit.setsOff, job.reachesScene);
    } else if (!Double.isNaN(unit.emptyTripStarts)) {
      int place = input.stations().get(unit.emptyTripGoesTo).place();
      drive(place, Pace.NORMAL, now, unit.reachesStation);
    }
  }

  private void drive(int place, Pace pace, double leaves, double arrives) {
    destination = place;
    departure = Math.max(departure, leaves);
    arrival = Math.max(departure, arrives);
    vehicle.drive(place, pace, departure, arrival);
  }

  /** Records a span in which the status does not change. */
  private void record(double start, double end) {
    if (end <= start) {
      return;
    }
    Status status = unit.status((start + end) / 2);
    boolean goesOn = !intervals.isEmpty() && intervals.getLast().status() == status;
    intervals.add(
        new Recording.StatusInterval(goesOn ? intervals.removeLast().from() : start, end, status));
    if (!goesOn || start <= arrival) {
      sample(start);
    }
    for (double minute = Math.max(start, departure);
        minute < Math.min(end, arrival);
        minute += STEP_MINUTES) {
      sample(minute);
    }
    sample(end);
  }

  private void sample(double minute) {
    vehicle
        .position(Math.max(minute, departure))
        .ifPresent(
            at -> {
              minutes.add(minute);
              east.add(at.x());
              north.add(at.y());
            });
  }

  Recording.Track track() {
    return new Recording.Track(
        List.copyOf(intervals),
        minutes.build().toArray(),
        east.build().toArray(),
        north.build().toArray());
  }
}
