package org.ambit.simulation.engine;

import java.util.List;
import java.util.Optional;
import org.ambit.network.Location;
import org.ambit.network.Pace;
import org.ambit.network.RetimedVehicle;
import org.ambit.network.Vehicle;
import org.ambit.simulation.SimulationInput;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Tracks where a unit is. It hides from the rest of the engine whether trips take what the travel
 * model says, in which case nothing needs to be retimed and a faster kind of vehicle will do.
 */
final class UnitVehicle {
  private final Vehicle vehicle;

  /** The same vehicle, if trips can differ from the model's times. */
  private final @Nullable RetimedVehicle retimed;

  private UnitVehicle(Vehicle vehicle, @Nullable RetimedVehicle retimed) {
    this.vehicle = vehicle;
    this.retimed = retimed;
  }

  /** Makes a vehicle for each unit. Use them all on one thread. */
  static List<UnitVehicle> forUnitsOf(SimulationInput input) {
    int count = input.units().size();
    return input.drivesAsModelled()
        ? input.travel().vehicles(count).stream().map(each -> new UnitVehicle(each, null)).toList()
        : RetimedVehicle.fleet(input.travel(), count).stream()
            .map(each -> new UnitVehicle(each, each))
            .toList();
  }

  void standAt(int place) {
    vehicle.standAt(place);
  }

  /** Ends a trip at the place that is nearest to where the vehicle is at this minute. */
  void halt(double minute) {
    vehicle.standAt(vehicle.place(minute));
  }

  /** Starts a trip whose times of departure and arrival are known. */
  void drive(int place, Pace pace, double departure, double arrival) {
    vehicle.driveTo(place, pace, departure);
    if (retimed instanceof RetimedVehicle same) {
      same.arriveAt(arrival);
    }
  }

  /** Starts a trip without siren, at a factor on the model's speeds, and returns when it ends. */
  double driveEmpty(int place, double departure, double speed) {
    double arrival = vehicle.driveTo(place, Pace.NORMAL, departure);
    if (speed != 1 && retimed instanceof RetimedVehicle same) {
      arrival = departure + (arrival - departure) / speed;
      same.arriveAt(arrival);
    }
    return arrival;
  }

  /** The travel model's minutes from where the vehicle is at this minute. */
  double minutesTo(int place, Pace pace, double minute) {
    return vehicle.minutesTo(place, pace, minute);
  }

  int place(double minute) {
    return vehicle.place(minute);
  }

  Optional<Location> position(double minute) {
    return vehicle.position(minute);
  }

  double metresDriven(double minute) {
    return vehicle.metresDriven(minute);
  }
}
