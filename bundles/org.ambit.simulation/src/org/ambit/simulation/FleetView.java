package org.ambit.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.ambit.network.Pace;
import org.ambit.policy.Ambulances;
import org.ambit.policy.Call;
import org.ambit.policy.Fleet;
import org.ambit.policy.Status;
import org.apache.commons.rng.UniformRandomProvider;
import org.eclipse.jdt.annotation.Nullable;

/** The window through which policies see a replication. */
final class FleetView implements Fleet {
  private final Problem problem;
  private final AmbulanceState[] ambulances;
  private final int[] occupancy;
  private final CallQueue queue;
  private final RandomGenerator random;
  private final CallView callView = new CallView();

  /** Selections are reused from one decision to the next, so that deciding allocates nothing. */
  private final List<Selection> selections = new ArrayList<>();

  private int selectionsInUse;
  private @Nullable Selection available;
  private double minute;
  private boolean drewRandom;

  FleetView(
      Problem problem,
      AmbulanceState[] ambulances,
      int[] occupancy,
      CallQueue queue,
      Streams streams) {
    this.problem = problem;
    this.ambulances = ambulances;
    this.occupancy = occupancy;
    this.queue = queue;
    UniformRandomProvider source = streams.of(Streams.Attribute.POLICY);
    this.random =
        () -> {
          drewRandom = true;
          return source.nextLong();
        };
  }

  /** Starts a decision. */
  Fleet at(double now) {
    minute = now;
    selectionsInUse = 0;
    available = null;
    return this;
  }

  Call view(CallRecord call) {
    callView.call = call;
    return callView;
  }

  boolean drewRandom() {
    return drewRandom;
  }

  Selection emptySelection() {
    if (selectionsInUse == selections.size()) {
      selections.add(new Selection(this, ambulances.length));
    }
    return selections.get(selectionsInUse++).cleared();
  }

  @Override
  public double minute() {
    return minute;
  }

  @Override
  public Ambulances available() {
    Selection found = available;
    if (found == null) {
      found = emptySelection();
      for (AmbulanceState ambulance : ambulances) {
        found.addIf(ambulance.available, ambulance.index);
      }
      available = found;
    }
    return found;
  }

  @Override
  public Status status(int ambulance) {
    return ambulances[ambulance].status(minute);
  }

  @Override
  public int place(int ambulance) {
    CallRecord call = ambulances[ambulance].call;
    if (call == null) {
      return ambulances[ambulance].vehicle.place(minute);
    }
    Status status = status(ambulance);
    return status == Status.RESPONDING || status == Status.ON_SCENE
        ? call.place
        : problem.hospitals().get(call.hospital).place();
  }

  @Override
  public int station(int ambulance) {
    return ambulances[ambulance].station;
  }

  @Override
  public int destination(int ambulance) {
    int station = station(ambulance);
    return station == AmbulanceState.NO_STATION
        ? place(ambulance)
        : problem.stations().get(station).place();
  }

  @Override
  public double sirenMinutes(int ambulance, int place) {
    AmbulanceState state = ambulances[ambulance];
    return state.call == null
        ? state.vehicle.sirenMinutesTo(place, minute)
        : problem.travel().minutes(place(ambulance), place, Pace.SIREN);
  }

  @Override
  public boolean hasRoom(int station) {
    return occupancy[station] < problem.stations().get(station).capacity();
  }

  @Override
  public int queuedCalls() {
    return queue.size();
  }

  @Override
  public RandomGenerator random() {
    return random;
  }

  private static final class CallView implements Call {
    private CallRecord call = new CallRecord();

    @Override
    public int place() {
      return call.place;
    }

    @Override
    public int demandPoint() {
      return call.demandPoint;
    }

    @Override
    public double receivedMinute() {
      return call.receivedMinute;
    }

    @Override
    public int priority() {
      return call.priority;
    }

    @Override
    public double thresholdMinutes() {
      return call.thresholdMinutes;
    }
  }
}
