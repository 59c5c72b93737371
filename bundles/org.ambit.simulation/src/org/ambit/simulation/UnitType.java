package org.ambit.simulation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ambit.foundation.Timetable;
import org.ambit.foundation.distribution.Distribution;

/**
 * How units of one type turn out and drive.
 *
 * @param name empty for units without a type
 * @param speed a factor on the speed of all its trips
 * @param overheadMinutes the fixed time that each trip of a call takes, besides the driving
 * @param travelNoise if present, it replaces that of the rules
 * @param turnouts for each period of {@code turnoutPeriods}, its turnout; if absent, that of the
 *     rules
 */
public record UnitType(
    String name,
    double speed,
    double overheadMinutes,
    OptionalDouble travelNoise,
    Timetable turnoutPeriods,
    List<Optional<Distribution>> turnouts) {
  public static final UnitType PLAIN = of("", 1, 0);

  /** A type that has the turnout of the rules. */
  public static UnitType of(String name, double speed, double overheadMinutes) {
    return new UnitType(
        name,
        speed,
        overheadMinutes,
        OptionalDouble.empty(),
        Timetable.CONSTANT,
        List.of(Optional.empty()));
  }

  /**
   * The expected minutes of a call's trip, given the travel model's minutes for it.
   *
   * @param haste a further factor on the speed, such as the priority's
   */
  public double tripMinutes(double modelMinutes, double haste) {
    return overheadMinutes + modelMinutes / (speed * haste);
  }

  /** The expected minutes of the trip to a call with this plan. */
  public double minutesToScene(double modelMinutes, ResponsePlan plan) {
    return tripMinutes(modelMinutes, plan.speed()) + plan.extraMinutes();
  }

  /** Whether its trips take just what the travel model says. */
  public boolean drivesAsModelled() {
    return speed == 1 && overheadMinutes == 0;
  }
}
