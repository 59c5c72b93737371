package org.ambit.model;

import org.ambit.foundation.WeeklyHours;
import org.ambit.model.scenario.Ambulance;
import org.ambit.model.scenario.Rules;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.model.scenario.Shift;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The break that one unit's crews get: that of its shift, as far as the shift has its own, and
 * otherwise that of the rules. Minutes are counted from the start of the crew's shift.
 *
 * @param minutes its length; 0 if there is no break
 * @param from the earliest start, or null for a third of the way through the shift
 * @param until the latest start that is not late, or null for two thirds of the way
 */
public record BreakSettings(double minutes, @Nullable Double from, @Nullable Double until) {
  public static BreakSettings of(Ambulance unit, Rules rules) {
    if (unit.getType() != null && !unit.getType().isBreaks()) {
      return new BreakSettings(0, null, null);
    }
    Shift shift =
        unit.getShift() == null ? ScenarioFactory.eINSTANCE.createShift() : unit.getShift();
    return new BreakSettings(
        shift.getBreakMinutes() == null ? rules.getBreakMinutes() : shift.getBreakMinutes(),
        shift.getBreakFromMinutes() == null
            ? rules.getBreakFromMinutes()
            : shift.getBreakFromMinutes(),
        shift.getBreakUntilMinutes() == null
            ? rules.getBreakUntilMinutes()
            : shift.getBreakUntilMinutes());
  }

  public double earliestIn(WeeklyHours.CrewShift shift) {
    if (from instanceof Double given) {
      return given;
    }
    return Math.min(shift.minutes() / 3, until instanceof Double limit ? limit : shift.minutes());
  }

  public double latestIn(WeeklyHours.CrewShift shift) {
    return until instanceof Double given
        ? given
        : Math.max(2 * shift.minutes() / 3, earliestIn(shift));
  }

  /** When the crew stops work, so that a break must be over. */
  public static double endOfWork(WeeklyHours.CrewShift shift, Rules rules) {
    return shift.minutes() - (shift.relieved() ? 0 : rules.getWindDownMinutes());
  }
}
