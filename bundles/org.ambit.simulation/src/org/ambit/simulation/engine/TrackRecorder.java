package org.ambit.simulation.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.ambit.network.Pace;
import org.ambit.network.Vehicle;
import org.ambit.policy.Status;
import org.ambit.simulation.Recording;
import org.ambit.simulation.SimulationInput;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Records the statuses and positions of one ambulance. The engine mostly works out only when a
 * drive ends, not where the ambulance is on the way. So this class infers each trip from the
 * ambulance's state, and drives it again with a vehicle of its own.
 */
final class TrackRecorder {
  /** The time between two samples of a moving ambulance's position. At 120 km/h it covers 100 m. */
  private static final double STEP_MINUTES = 0.05;

  final AmbulanceState ambulance;
  private final SimulationInput input;
  private final Vehicle vehicle;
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
      SimulationInput input, AmbulanceState ambulance, Vehicle vehicle, double from, double to) {
    this.input = input;
    this.ambulance = ambulance;
    this.vehicle = vehicle;
    this.from = from;
    this.to = to;
    destination = input.stations().get(ambulance.home).place();
    vehicle.standAt(destination);
  }

  double minutesTo(CallRecord call, double now) {
    return vehicle.minutesTo(call.place, call.pace, Math.max(now, departure));
  }

  /**
   * Follows the ambulance from the minute of one event to that of the next. It first starts any
   * trip that was ordered at the earlier event.
   */
  void follow(double start, double end) {
    CallRecord call = ambulance.call;
    takeOrder(call, start);
    double leavesScene = call == null ? end : ambulance.reachesScene + call.sceneMinutes;
    double[] changes =
        DoubleStream.of(
                start,
                end,
                ambulance.reachesScene,
                ambulance.reachesStation,
                leavesScene,
                leavesScene + (call == null ? 0 : call.transportMinutes))
            .filter(minute -> minute >= start && minute <= end)
            .sorted()
            .toArray();
    for (int i = 1; i < changes.length; i++) {
      record(Math.max(from, changes[i - 1]), Math.min(to, changes[i]));
      if (call != null
          && call.transport
          && !carriesPatient
          && changes[i] >= leavesScene - CallRecord.ROUNDING_MINUTES) {
        carriesPatient = true;
        drive(input.hospitals().get(call.hospital).place(), call.hospitalPace, changes[i]);
      }
    }
  }

  /** Sends the vehicle off if the ambulance has been given a new call or a new station. */
  private void takeOrder(@Nullable CallRecord call, double now) {
    List<Number> latest =
        call == null
            ? List.of(ambulance.emptyTripStarts, ambulance.reachesStation)
            : List.of(call.sequence, ambulance.setsOff);
    if (latest.equals(order)) {
      return;
    }
    order = latest;
    carriesPatient = false;
    if (now >= arrival - CallRecord.ROUNDING_MINUTES) {
      vehicle.standAt(destination);
    }
    if (call != null) {
      drive(call.place, call.pace, ambulance.setsOff);
    } else if (!Double.isNaN(ambulance.emptyTripStarts)) {
      int station =
          ambulance.station == AmbulanceState.NO_STATION ? ambulance.home : ambulance.station;
      drive(input.stations().get(station).place(), Pace.NORMAL, now);
    }
  }

  private void drive(int place, Pace pace, double minute) {
    destination = place;
    departure = Math.max(departure, minute);
    arrival = vehicle.driveTo(place, pace, departure);
  }

  /** Records a span in which the status does not change. */
  private void record(double start, double end) {
    if (end <= start) {
      return;
    }
    Status status = ambulance.status((start + end) / 2);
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
