package org.ambit.simulation.calls;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.ambit.foundation.Timetable;
import org.ambit.foundation.distribution.QuantileTable;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.UnitType;

/** Draws the turnout of a unit, by its type and the time of day. */
public final class TurnoutSampler {
  /**
   * The turnouts of one type.
   *
   * @param own for each period, the quantile function of the type's own turnout, if it has one
   */
  private record OfType(Timetable periods, List<Optional<DoubleUnaryOperator>> own) {
    static OfType of(UnitType type) {
      return new OfType(
          type.turnoutPeriods(),
          type.turnouts().stream().map(each -> each.map(QuantileTable::of)).toList());
    }
  }

  private final OfType[] ofUnit;

  /** The quantile function of the rules' turnout. It is needed only for roles after the first. */
  private final DoubleUnaryOperator usual;

  public TurnoutSampler(SimulationInput input) {
    Map<UnitType, OfType> types = new IdentityHashMap<>();
    ofUnit =
        input.units().stream()
            .map(unit -> types.computeIfAbsent(unit.type(), OfType::of))
            .toArray(OfType[]::new);
    usual =
        input.sendsOneAmbulance()
            ? DoubleUnaryOperator.identity()
            : QuantileTable.of(input.rules().turnout());
  }

  /** The minutes that a unit needs if it is given a role at this minute while at a station. */
  public double minutes(int unit, Assignment role, double minute) {
    OfType type = ofUnit[unit];
    Optional<DoubleUnaryOperator> own = type.own.get(type.periods.at(minute));
    return own.isEmpty() && role.index == 0
        ? role.call.drawnTurnoutMinutes
        : own.orElse(usual).applyAsDouble(CallDraws.TURNOUT.of(role));
  }
}
