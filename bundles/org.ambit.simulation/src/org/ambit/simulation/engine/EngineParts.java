package org.ambit.simulation.engine;

import org.ambit.policy.Redeployer;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.calls.CallStream;
import org.ambit.simulation.tally.TotalsTally;

/** The parts of a replication that hold its state. The event handlers and the views share them. */
record EngineParts(
    SimulationInput input,
    FleetState fleet,
    StationAssignments stations,
    HospitalBays bays,
    CrewBreaks breaks,
    JobPlanner planner,
    TotalsTally tally) {
  static EngineParts of(SimulationInput input, CallStream calls, Redeployer redeployer) {
    TotalsTally tally = new TotalsTally(input, calls.countingStarts());
    FleetState fleet = new FleetState(input);
    StationAssignments stations = new StationAssignments(input, redeployer, tally, fleet);
    HospitalBays bays = new HospitalBays(input, fleet);
    return new EngineParts(
        input,
        fleet,
        stations,
        bays,
        new CrewBreaks(input, fleet, stations, tally),
        new JobPlanner(input, fleet, bays, calls.hospitalChoice()),
        tally);
  }
}
