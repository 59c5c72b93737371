package org.ambit.simulation.engine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.calls.Assignment;

/** The units of a replication, which of them are free, and when each has its next event. */
final class FleetState {
  /** The ambulances, then the first responders. */
  final UnitState[] units;

  final UnitState[] ambulances;

  /** The units that may fill a role, as [priority][role]. */
  private final UnitState[][][] candidates;

  private final EventQueue<UnitState> events = new EventQueue<>();
  private int freeAmbulances;

  FleetState(SimulationInput input) {
    List<SimulationInput.Unit> all = input.units();
    List<UnitVehicle> vehicles = UnitVehicle.forUnitsOf(input);
    int count = input.ambulances().size();
    units = new UnitState[all.size()];
    Arrays.setAll(units, i -> new UnitState(i, i < count, all.get(i), vehicles.get(i)));
    ambulances = Arrays.copyOf(units, count);
    candidates = new UnitState[input.priorities().size()][][];
    for (int each = 0; each < candidates.length; each++) {
      int priority = each;
      candidates[priority] =
          new UnitState[input.priorities().get(priority).plan().roles().size()][];
      Arrays.setAll(
          candidates[priority],
          role ->
              Stream.of(units)
                  .filter(unit -> unit.fills[priority][role])
                  .toArray(UnitState[]::new));
    }
  }

  /** The units whose type may fill a role, free or not. */
  UnitState[] candidatesFor(Assignment role) {
    return candidates[role.call.priority][role.index];
  }

  int freeAmbulances() {
    return freeAmbulances;
  }

  void setAvailable(UnitState unit, boolean available) {
    if (unit.isAmbulance && available != unit.available) {
      freeAmbulances += available ? 1 : -1;
    }
    unit.available = available;
  }

  /** Gives the unit an event, in place of any that it has. */
  void schedule(UnitState unit, UnitState.Step step, double minute) {
    cancelEvent(unit);
    unit.nextStep = step;

    unit.scheduled = true;
    events.add(unit, minute, unit.index);
  }

  void cancelEvent(UnitState unit) {
    if (unit.scheduled) {
      events.remove(unit);
      unit.scheduled = false;
    }
  }

  /** When the next unit has its event; infinite if none has one. */
  double nextEvent() {
    return events.nextMinute();
  }

  /** Removes the earliest event, and returns its unit. */
  UnitState takeEvent() {
    UnitState unit = events.take();
    unit.scheduled = false;
    return unit;
  }
}
