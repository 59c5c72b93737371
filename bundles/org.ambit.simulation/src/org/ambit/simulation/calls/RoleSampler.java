package org.ambit.simulation.calls;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.ambit.foundation.distribution.Distribution;
import org.ambit.foundation.distribution.QuantileTable;
import org.ambit.simulation.ResponsePlan;
import org.ambit.simulation.SimulationInput;
import org.eclipse.jdt.annotation.Nullable;

/** Draws which roles of its response plan a call gets, and which of them are stood down. */
final class RoleSampler {
  private final ResponsePlan.Role[][] roles;

  /** For each role with a time on scene of its own, that time's quantile function. */
  private final @Nullable DoubleUnaryOperator[][] scenes;

  RoleSampler(SimulationInput input) {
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
   * Fills in the call's roles. A patient for whom no ambulance comes is not transported.
   *
   * @param wasTransported whether a trace says that the patient went to hospital, so that the
   *     ambulance must come
   */
  void draw(CallRecord call, boolean wasTransported) {
    ResponsePlan.Role[] plan = roles[call.priority];
    Assignment lead = null;
    call.roleCount = plan.length;
    call.openRoles = 0;
    for (int index = 0; index < plan.length; index++) {
      Assignment each = call.roles[index];
      ResponsePlan.Role role = plan[index];
      each.role = role;
      each.unit = Assignment.NO_UNIT;
      boolean mustCome = wasTransported && each.isFirstAmbulance();
      each.sent = role.chance() == 1 || mustCome || CallDraws.SENT.of(each) < role.chance();
      // All roles share one draw. With equal chances, the whole call is cancelled or none of it.
      boolean stoodDown =
          role.standDown() > 0
              && !mustCome
              && CallDraws.STAND_DOWN.of(call.roles[0]) < role.standDown();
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
