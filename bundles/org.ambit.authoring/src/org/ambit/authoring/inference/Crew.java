package org.ambit.authoring.inference;

import java.util.List;
import java.util.Optional;
import org.ambit.model.scenario.Station;
import org.ambit.model.scenario.VehicleType;

/**
 * A unit of an inferred fleet.
 *
 * @param home empty for an ambulance that roams, which is posted later
 * @param pooled whether it stands for several units without regular hours, so that its hours are
 *     less sure
 */
record Crew(
    String name,
    VehicleType type,
    Optional<Station> home,
    List<DailyShift> shifts,
    boolean pooled) {
  /** Its hours as a scenario writes them, with a margin at both ends if it is pooled. */
  String hours(double marginMinutes) {
    return DailyShift.describe(
        pooled ? shifts.stream().map(shift -> shift.widened(marginMinutes)).toList() : shifts);
  }
}
