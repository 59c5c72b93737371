package org.ambit.simulation.engine;

import java.util.Arrays;
import java.util.Queue;
import org.ambit.foundation.Text;
import org.ambit.network.Pace;
import org.ambit.policy.Fleet;
import org.ambit.policy.Moves;
import org.ambit.policy.Redeployer;
import org.ambit.simulation.IllegalDecision;
import org.ambit.simulation.SimulationInput;

/** Sends free ambulances to stations, and keeps the stations within their capacities. */
final class StationAssignments {
  private final SimulationInput input;
  private final Redeployer redeployer;
  private final TotalsTally tally;
  private final AmbulanceState[] ambulances;

  /**
   * The queue {@link Operations#held}. An ambulance joins it here if it cannot be dispatched on its
   * way to a station.
   */
  private final Queue<AmbulanceState> held;

  /** For each station, the number of ambulances that are at it or heading for it. */
  private final int[] occupancy;

  /**
   * For each ambulance, the station that the redeployer has ordered it to in the current
   * rebalancing, or {@code NO_STATION}.
   */
  private final int[] orders;

  private final Moves moves = this::order;
  private double now;

  StationAssignments(
      SimulationInput input,
      Redeployer redeployer,
      TotalsTally tally,
      AmbulanceState[] ambulances,
      Queue<AmbulanceState> held) {
    this.input = input;
    this.redeployer = redeployer;
    this.tally = tally;
    this.ambulances = ambulances;
    this.held = held;
    occupancy = new int[input.stations().size()];
    orders = new int[ambulances.length];
  }

  boolean hasRoom(int station) {
    return occupancy[station] < input.stations().get(station).capacity();
  }

  /**
   * Gives up the ambulance's room at its station, and tallies its latest trip without a call as far
   * as it got by this minute.
   */
  void leave(AmbulanceState ambulance, double minute) {
    if (ambulance.station != AmbulanceState.NO_STATION) {
      occupancy[ambulance.station]--;
      ambulance.station = AmbulanceState.NO_STATION;
    }
    if (!Double.isNaN(ambulance.emptyTripStarts)) {
      double until = Math.min(minute, ambulance.reachesStation);
      tally.addEmptyTrip(ambulance.emptyTripStarts, until, ambulance.vehicle.metresDriven(minute));
      ambulance.emptyTripStarts = Double.NaN;
    }
  }

  /** Starts the drive to a station. It does not reserve room there; {@link #settle} does. */
  private void driveTo(AmbulanceState ambulance, int station, double minute) {
    leave(ambulance, minute);
    ambulance.emptyTripStarts = minute;
    ambulance.reachesStation =
        ambulance.vehicle.driveTo(input.stations().get(station).place(), Pace.NORMAL, minute);
  }

  /**
   * Sends an ambulance home at the end of its shift. Off duty, it takes up no room at the station.
   */
  void dismiss(AmbulanceState ambulance, double minute) {
    if (ambulance.station == ambulance.home) {
      occupancy[ambulance.home]--;
      ambulance.station = AmbulanceState.NO_STATION;
    } else {
      driveTo(ambulance, ambulance.home, minute);
    }
  }

  /**
   * Reserves room at the station that the ambulance is at or driving to. If the rules forbid
   * dispatching it on the way, it is unavailable until it arrives.
   */
  void settle(AmbulanceState ambulance, int station, double minute) {
    occupancy[station]++;
    ambulance.station = station;
    if (!input.rules().dispatchReturning() && ambulance.reachesStation > minute) {
      ambulance.available = false;
      ambulance.nextEvent = ambulance.reachesStation;
      held.add(ambulance);
    }
  }

  /** Asks the redeployer where an ambulance without a station should go, and sends it there. */
  void redeploy(AmbulanceState ambulance, Fleet fleet) {
    now = fleet.minute();
    int station = redeployer.stationFor(ambulance.index, fleet);
    if (station != Redeployer.STAY) {
      requireExists(station);
      if (!hasRoom(station)) {
        throw new IllegalDecision("chose the full station " + name(station), now);
      }
      driveTo(ambulance, station, now);
      settle(ambulance, station, now);
    }
  }

  /**
   * Lets the redeployer move idle ambulances. Capacities are checked only after all the moves, so
   * two ambulances may swap full stations.
   */
  void rebalance(Fleet fleet) {
    now = fleet.minute();
    Arrays.fill(orders, AmbulanceState.NO_STATION);
    redeployer.rebalance(fleet, moves);
    for (AmbulanceState ambulance : ambulances) {
      int station = orders[ambulance.index];
      if (station != AmbulanceState.NO_STATION && station != ambulance.station) {
        // Changing an order that was given at this same instant does not count as a move, since the
        // crew has not set off yet.
        if (ambulance.emptyTripStarts != now) {
          tally.addMove(now);
        }
        driveTo(ambulance, station, now);
        settle(ambulance, station, now);
      }
    }
    for (int station : orders) {
      if (station != AmbulanceState.NO_STATION
          && occupancy[station] > input.stations().get(station).capacity()) {
        throw new IllegalDecision("overfilled the station " + name(station), now);
      }
    }
  }

  private void order(int ambulance, int station) {
    requireExists(station);
    if (ambulance < 0 || ambulance >= ambulances.length || !ambulances[ambulance].available) {
      throw new IllegalDecision(
          "moved ambulance number " + ambulance + ", which is not idle,", now);
    }
    orders[ambulance] = station;
  }

  private void requireExists(int station) {
    if (station < 0 || station >= occupancy.length) {
      throw new IllegalDecision("chose station number " + station + ", which does not exist,", now);
    }
  }

  private String name(int station) {
    return Text.quote(input.stations().get(station).name());
  }
}
