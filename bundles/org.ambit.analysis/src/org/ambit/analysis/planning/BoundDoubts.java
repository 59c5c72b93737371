package org.ambit.analysis.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ambit.foundation.Text;
import org.ambit.simulation.ResponsePlan;
import org.ambit.simulation.SimulationInput;

/**
 * Lists the ways in which a scenario breaks the assumptions of the cover bound's proof. With any of
 * them, the bound is only a guide.
 *
 * <p>Some features are absent on purpose. The bound's tables allow for speeds, trip overheads and
 * delays. It takes turnout as 0, which covers posts. Offload, breaks, depots and further ambulances
 * at a call only keep ambulances from other calls.
 */
final class BoundDoubts {
  /**
   * A call that waits is answered from a scene or a hospital, not from a station. If more than this
   * share of calls wait, a bound for stations is only a guide.
   */
  private static final double FEW_WAITING = 0.01;

  private final SimulationInput input;
  private final List<String> doubts = new ArrayList<>();

  private BoundDoubts(SimulationInput input) {
    this.input = input;
  }

  /**
   * Returns the doubts as clauses.
   *
   * @param anywhere whether the bound lets ambulances stand at hospitals and points of demand
   * @param waiting the share of calls that wait in the bounding queue
   */
  static List<String> of(SimulationInput input, boolean anywhere, double waiting) {
    BoundDoubts list = new BoundDoubts(input);
    SimulationInput.Rules rules = input.rules();
    list.add(
        rules.dispatchReturning(),
        "ambulances can be dispatched on their way back (dispatch-returning)");
    list.add(
        !anywhere && waiting > FEW_WAITING,
        Text.format(
            "at least %.0f%% of the calls wait, and are then answered from a scene or a hospital",
            Math.floor(100 * waiting)));
    list.add(
        rules.queue() == SimulationInput.QueueRule.CLOSEST,
        "a freed ambulance picks the closest waiting call (queue)");
    list.add(
        rules.diversion() && input.priorities().size() > 1,
        "an ambulance on its way to a call can take another (diversion)");
    list.add(
        !input.ambulances().stream().allMatch(list::takesEveryPriority),
        "a call can wait while an ambulance of another type is free");
    list.addOperations();
    return list.doubts;
  }

  private void add(boolean holds, String doubt) {
    if (holds) {
      doubts.add(doubt);
    }
  }

  private boolean takesEveryPriority(SimulationInput.Unit ambulance) {
    return IntStream.range(0, input.priorities().size())
        .filter(priority -> input.priorities().get(priority).plan().sendsAmbulance())
        .allMatch(priority -> ambulance.fills()[priority][0]);
  }

  private boolean anyPlan(Predicate<ResponsePlan> test) {
    return input.priorities().stream().map(SimulationInput.Priority::plan).anyMatch(test);
  }

  private void addOperations() {
    add(
        input.rules().delayPeriods().vary(),
        "dispatch delays change with the time of day (delay-factor)");
    add(input.hasRandomTravel(), "a trip can be quicker than expected (travel-noise)");
    add(
        anyPlan(plan -> plan.roles().stream().skip(1).anyMatch(ResponsePlan.Role::stopsClock)),
        "a unit other than the call's ambulance can stop the clock");
    add(anyPlan(plan -> !plan.alwaysSendsAmbulance()), "some calls get no ambulance");
    add(
        anyPlan(plan -> plan.roles().stream().anyMatch(role -> role.standDown() > 0)),
        "units can be stood down on the way (stand-down)");
    add(anyPlan(plan -> plan.reserve() > 0), "calls can be held back (reserve)");
    add(
        input.rules().offload().divertAt() != Integer.MAX_VALUE,
        "a patient can be diverted to a nearer hospital (hospital-divert)");
    add(
        anyPlan(ResponsePlan::interruptsBreaks)
            && input.ambulances().stream().anyMatch(unit -> unit.breaks().isPresent()),
        "a crew can respond from where it takes its break (interrupts-breaks)");
  }
}
