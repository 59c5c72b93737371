package org.ambit.simulation.calls;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.ambit.foundation.distribution.Distribution;
import org.ambit.foundation.distribution.QuantileTable;
import org.ambit.simulation.ResponsePlan;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.Workload;
import org.eclipse.jdt.annotation.Nullable;

/** Draws which roles of its response plan a call gets, and which of them are stood down. */
final class RoleSampler {
  private final ResponsePlan.Role[][] roles;

  /** For each role with a time on scene of its own, that time's quantile function. */
  private final @Nullable DoubleUnaryOperator[][] scenes;

  /** For each priority, its {@linkplain ResponsePlan#lastResort last resort}. */
  private final int[] lastResorts;

  private final double[] transportProbabilities;

  RoleSampler(SimulationInput input) {
    lastResorts = input.priorities().stream().mapToInt(each -> each.plan().lastResort()).toArray();
    transportProbabilities =
        input.priorities().stream()
            .mapToDouble(SimulationInput.Priority::transportProbability)
            .toArray();
    roles =
        input.priorities().stream()
            .map(priority -> priority.plan().roles().toArray(ResponsePlan.Role[]::new))
            .toArray(ResponsePlan.Role[][]::new);
    scenes = new @Nullable DoubleUnaryOperator[roles.length][mostRoles()];
    for (int priority = 0; priority < roles.length; priority++) {
      for (int role = 0; role < roles[priority].length; role++) {
        Optional<Distribution> own = roles[priority][role].scene();
        scenes[priority][role] = own.isPresent() ? QuantileTable.of(own.get()) : null;
      }
    }
  }

  int mostRoles() {
    return Stream.of(roles).mapToInt(plan -> plan.length).max().orElseThrow();
  }

  /**
   * Fills in the roles of a random call. A patient for whom no ambulance comes is not transported.
   */
  void draw(CallRecord call) {
    ResponsePlan.Role first = roles[call.priority][0];
    draw(call, first.chance(), first.standDown());
  }

  /**
   * Fills in the roles of a recorded call, so that they fit what the record says of its ambulance.
   */
  void draw(CallRecord call, Workload.RecordedCall recorded) {
    ResponsePlan.Role first = roles[call.priority][0];
    double chance = first.chance();
    double standDown = first.standDown();
    if (!first.transports()) {
      draw(call);
    } else if (Boolean.TRUE.equals(recorded.transport())
        || recorded.ambulance() == Workload.Attendance.CAME) {
      draw(call, 1, 0);
    } else if (recorded.ambulance() == Workload.Attendance.NOT_SENT && chance < 1) {
      draw(call, 0, 0);
    } else if (recorded.ambulance() == Workload.Attendance.STOOD_DOWN && standDown > 0) {
      draw(call, 1, 1);
    } else if (recorded.transport() != null
        && recorded.ambulance() == Workload.Attendance.UNKNOWN) {
      // The patient was not transported, which by Bayes' rule makes it likelier that none came.
      double turnedBack = chance * standDown;
      double sent =
          turnedBack + chance * (1 - standDown) * (1 - transportProbabilities[call.priority]);
      draw(
          call,
          chance == 1 ? 1 : sent / (sent + 1 - chance),
          turnedBack == 0 ? 0 : turnedBack / sent);
    } else {
      draw(call);
    }
  }

  private void draw(CallRecord call, double firstChance, double firstStandDown) {
    ResponsePlan.Role[] plan = roles[call.priority];
    boolean anyRequired = false;
    for (int index = 0; index < plan.length; index++) {
      double chance = index == 0 ? firstChance : plan[index].chance();
      Assignment each = call.roles[index];
      each.role = plan[index];
      each.sent = chance == 1 || CallDraws.SENT.of(each) < chance;
      anyRequired |= each.sent && !plan[index].optional();
    }
    if (!anyRequired) {
      call.roles[lastResorts[call.priority]].sent = true;
    }
    Assignment lead = null;
    call.roleCount = plan.length;
    call.openRoles = 0;
    for (int index = 0; index < plan.length; index++) {
      Assignment each = call.roles[index];
      ResponsePlan.Role role = plan[index];
      each.unit = Assignment.NO_UNIT;
      // All roles share one draw. With equal chances, the whole call is cancelled or none of it.
      double standDown = index == 0 ? firstStandDown : role.standDown();
      boolean stoodDown = standDown > 0 && CallDraws.STAND_DOWN.of(call.roles[0]) < standDown;
      each.standDownShare = stoodDown ? CallDraws.STAND_DOWN_SHARE.of(each) : Double.NaN;
      if (lead == null && each.sent && !stoodDown && !role.optional()) {
        lead = each;
      }
      each.careMinutes = careMinutes(each, lead == each && role.transports());
      call.openRoles += each.sent ? 1 : 0;
    }
    call.lead = lead;
    if (lead == null || !lead.role.transports()) {
      call.transport = false;
      call.hospital = -1;
      call.handoverMinutes = 0;
    }
  }

  private double careMinutes(Assignment role, boolean hasPatient) {
    DoubleUnaryOperator own = scenes[role.call.priority][role.index];
    return own == null || hasPatient
        ? role.call.sceneMinutes
        : own.applyAsDouble(CallDraws.SCENE.of(role));
  }
}
