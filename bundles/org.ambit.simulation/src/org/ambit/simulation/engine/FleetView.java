package org.ambit.simulation.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.ambit.network.Pace;
import org.ambit.policy.Ambulances;
import org.ambit.policy.Call;
import org.ambit.policy.Fleet;
import org.ambit.policy.Redeployer;
import org.ambit.policy.Status;
import org.ambit.simulation.RandomStreams;
import org.ambit.simulation.SimulationInput;
import org.apache.commons.rng.UniformRandomProvider;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Shows policies the state of a replication, and no more of it than a real dispatcher would know.
 * One instance serves all decisions: {@link #at} prepares it for the next.
 */
final class FleetView implements Fleet {
  private final SimulationInput input;
  private final AmbulanceState[] ambulances;
  private final StationAssignments assignments;
  private final CallQueue queue;
  private final RandomGenerator random;
  private final CallView callView = new CallView();

  /** Selections are reused from one decision to the next, so that deciding allocates nothing. */
  private final List<AmbulanceList> selections = new ArrayList<>();

  private int selectionsInUse;

  /** The answer of {@link #available()} for this decision, once it has been asked for. */
  private @Nullable AmbulanceList available;

  /** The call that is being dispatched, if any. */
  private @Nullable CallRecord pending;

  private double minute;
  private boolean drewRandom;

  FleetView(
      SimulationInput input,
      AmbulanceState[] ambulances,
      StationAssignments assignments,
      CallQueue queue,
      RandomStreams streams) {
    this.input = input;
    this.ambulances = ambulances;
    this.assignments = assignments;
    this.queue = queue;
    UniformRandomProvider source = streams.of(RandomStreams.Attribute.POLICY);
    this.random =
        () -> {
          drewRandom = true;
          return source.nextLong();
        };
  }

  /**
   * Starts a decision, about a call or about none. The selections of the previous decision become
   * invalid.
   */
  Fleet at(double now, @Nullable CallRecord call) {
    pending = call;
    minute = now;
    selectionsInUse = 0;
    available = null;
    return this;
  }

  boolean canTake(AmbulanceState ambulance, int priority) {
    return ambulance.takes[priority]
        & (ambulance.available
            || input.rules().diversion() && ambulance.canBeDivertedTo(priority, minute));
  }

  Call call(CallRecord call) {
    callView.call = call;
    return callView;
  }

  boolean drewRandom() {
    return drewRandom;
  }

  AmbulanceList emptySelection() {
    if (selectionsInUse == selections.size()) {
      selections.add(new AmbulanceList(this, ambulances.length));
    }
    return selections.get(selectionsInUse++).cleared();
  }

  @Override
  public double minute() {
    return minute;
  }

  @Override
  public Ambulances available() {
    AmbulanceList found = available;
    if (found == null) {
      found = emptySelection();
      CallRecord call = pending;
      for (AmbulanceState ambulance : ambulances) {
        found.addIf(
            call == null ? ambulance.available : canTake(ambulance, call.priority),
            ambulance.index);
      }
      available = found;
    }
    return found;
  }

  @Override
  public Ambulances idle() {
    CallRecord call = pending;
    if (call == null || input.priorities().size() == 1) {
      return available();
    }
    AmbulanceList found = emptySelection();
    for (AmbulanceState ambulance : ambulances) {
      found.addIf(ambulance.available || canTake(ambulance, call.priority), ambulance.index);
    }
    return found;
  }

  /**
   * Whether the ambulance's vehicle knows where it is. The engine moves a vehicle only while the
   * ambulance has no call, or is driving to a call from which it could be diverted.
   */
  private boolean isTracked(AmbulanceState ambulance) {
    return ambulance.call == null
        || input.rules().diversion() && ambulance.canBeDivertedTo(0, minute);
  }

  @Override
  public Status status(int ambulance) {
    return ambulances[ambulance].status(minute);
  }

  @Override
  public int place(int ambulance) {
    AmbulanceState state = ambulances[ambulance];
    CallRecord call = state.call;
    if (call == null || isTracked(state)) {
      return state.vehicle.place(Math.max(minute, state.setsOff));
    }
    Status status = status(ambulance);
    return status == Status.RESPONDING || status == Status.ON_SCENE
        ? call.place
        : input.hospitals().get(call.hospital).place();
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
        : input.stations().get(station).place();
  }

  @Override
  public double sirenMinutes(int ambulance, int place) {
    return minutes(ambulance, place, Pace.SIREN);
  }

  @Override
  public double normalMinutes(int ambulance, int place) {
    return minutes(ambulance, place, Pace.NORMAL);
  }

  @Override
  public double driveMinutes(int ambulance, Call call) {
    return minutes(ambulance, call.place(), input.priorities().get(call.priority()).pace());
  }

  private double minutes(int ambulance, int place, Pace pace) {
    AmbulanceState state = ambulances[ambulance];
    return isTracked(state)
        ? state.minutesTo(place, pace, minute)
        : input.travel().minutesFrom(minute, place(ambulance), place, pace);
  }

  @Override
  public boolean hasRoom(int station) {
    return assignments.hasRoom(station);
  }

  @Override
  public int nearestStation(int ambulance) {
    int nearest = Redeployer.STAY;
    double least = Double.POSITIVE_INFINITY;
    for (int station = 0; station < input.stations().size(); station++) {
      double minutes = normalMinutes(ambulance, input.stations().get(station).place());
      if (minutes < least && hasRoom(station)) {
        least = minutes;
        nearest = station;
      }
    }
    return nearest;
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
