package org.ambit.analysis.replay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ambit.foundation.Text;
import org.ambit.simulation.Recording;
import org.ambit.simulation.ServedCall;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.UnitResponse;

/** Tells in lines of text what happened to a call and when, and which units were free for it. */
final class CallStory {
  private record Step(double minutes, String what) {}

  private final SimulationInput input;
  private final List<SimulationInput.Unit> units;
  private final ServedCall call;
  private final List<Step> steps = new ArrayList<>();

  private CallStory(SimulationInput input, ServedCall call) {
    this.input = input;
    this.call = call;
    units = input.units();
  }

  static String of(Recording.CallHistory history, SimulationInput input) {
    return new CallStory(input, history.call()).tell(history.free());
  }

  private String tell(List<Recording.Candidate> free) {
    SimulationInput.Priority priority = input.priorities().get(call.priority());
    List<String> lines = new ArrayList<>();
    lines.add(
        Playback.clock(call.receivedMinute())
            + " received"
            + (input.priorities().size() > 1 ? ", " + priority.name() : ""));
    if (call.queueMinutes() > 0) {
      steps.add(new Step(call.delayMinutes(), "queued"));
    }
    call.units().forEach(this::add);
    steps.sort(Comparator.comparingDouble(Step::minutes));
    steps.forEach(step -> lines.add(Text.format("+%.1f min: %s", step.minutes, step.what)));
    lines.add(call.isCancelled() ? "The call was cancelled.\n" : "");
    String none = priority.plan().sendsAmbulance() ? "No ambulance was free." : "No unit was free.";
    lines.add(free.isEmpty() ? none : "Free for this call, with their drives:");
    for (Recording.Candidate each : free) {
      lines.add(
          Text.format("%s, %.1f min", units.get(each.ambulance()).name(), each.driveMinutes()));
    }
    return String.join("\n", lines);
  }

  /** Adds a unit's steps. If it was the call's only unit, just the first step names it. */
  private void add(UnitResponse unit) {
    String name = units.get(unit.unit()).name();
    boolean alone = call.units().size() == 1;
    String who = alone ? "" : name + " ";
    double sent = unit.sentMinute() - call.receivedMinute();
    double tripEnds = unit.tripEndsMinute() - call.receivedMinute();
    steps.add(new Step(sent, name + " is sent"));
    if (unit.turnoutMinutes() > 0 && (unit.arrived() || unit.driveMinutes() > 0)) {
      steps.add(new Step(sent + unit.turnoutMinutes(), (alone ? "it " : who) + "sets off"));
    }
    if (!unit.arrived()) {
      boolean diverted = unit.ending() == UnitResponse.Ending.DIVERTED;
      steps.add(new Step(tripEnds, who + (diverted ? "diverted" : "stood down")));
      return;
    }
    steps.add(new Step(tripEnds, who + "on scene" + verdictAt(tripEnds)));
    if (unit.ending() == UnitResponse.Ending.TRANSPORTED) {
      double atHospital = tripEnds + unit.sceneMinutes() + unit.transportMinutes();
      steps.add(new Step(atHospital, who + "at " + input.hospitals().get(call.hospital()).name()));
      if (unit.offloadWaitMinutes() > 0) {
        steps.add(new Step(atHospital + unit.offloadWaitMinutes(), who + "gets a bay"));
      }
    }
    steps.add(new Step(unit.freeMinute() - call.receivedMinute(), who + "free again"));
  }

  /** Whether the call was in time, if the clock stopped at these minutes; otherwise nothing. */
  private String verdictAt(double minutes) {
    if (!(Math.abs(minutes - call.responseMinutes()) < 1e-6)) {
      return "";
    }
    double over = minutes - input.priorities().get(call.priority()).thresholdMinutes();
    return call.late() ? Text.format(", %.1f late", over) : ", in time";
  }
}
