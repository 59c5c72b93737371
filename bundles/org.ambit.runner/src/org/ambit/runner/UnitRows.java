package org.ambit.runner;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.ambit.foundation.Text;
import org.ambit.simulation.ServedCall;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.UnitResponse;

/**
 * Formats the units of served calls as rows of the per-unit CSV table. The first three columns
 * match those of the call's row in {@link CallRows}.
 */
final class UnitRows {
  static final List<String> HEADER =
      List.of(
          "policy",
          "replication",
          "call",
          "priority",
          "role",
          "unit",
          "type",
          "outcome",
          "received_minute",
          "sent_minute",
          "free_minute",
          "arrival_minutes",
          "turnout_minutes",
          "drive_minutes",
          "scene_minutes",
          "transport_minutes",
          "offload_wait_minutes",
          "handover_minutes",
          "hospital");

  private final SimulationInput input;
  private final List<SimulationInput.Unit> units;

  UnitRows(SimulationInput input) {
    this.input = input;
    units = input.units();
  }

  List<List<String>> of(String policy, int replication, ServedCall call) {
    return call.units().stream().map(unit -> row(policy, replication, call, unit)).toList();
  }

  private List<String> row(String policy, int replication, ServedCall call, UnitResponse sent) {
    SimulationInput.Priority priority = input.priorities().get(call.priority());
    SimulationInput.Unit unit = units.get(sent.unit());
    List<String> cells =
        new ArrayList<>(
            List.of(
                policy,
                String.valueOf(replication),
                String.valueOf(call.number()),
                priority.name(),
                priority.plan().roles().get(sent.role()).name(),
                unit.name(),
                unit.type().name(),
                Text.lower(sent.ending().name()).replace('_', '-')));
    boolean carried = sent.ending() == UnitResponse.Ending.TRANSPORTED;
    DoubleStream.of(
            call.receivedMinute(),
            sent.sentMinute(),
            sent.freeMinute(),
            sent.arrived() ? sent.tripEndsMinute() - call.receivedMinute() : Double.NaN,
            sent.turnoutMinutes(),
            sent.driveMinutes(),
            sent.arrived() ? sent.sceneMinutes() : Double.NaN,
            carried ? sent.transportMinutes() : Double.NaN,
            carried ? sent.offloadWaitMinutes() : Double.NaN,
            carried ? sent.handoverMinutes() : Double.NaN)
        .mapToObj(CallRows::minutesOrEmpty)
        .forEach(cells::add);
    cells.add(carried ? input.hospitals().get(call.hospital()).name() : "");
    return cells;
  }
}
