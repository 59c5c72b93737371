package org.ambit.study;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ambit.foundation.WeeklyHours;
import org.ambit.foundation.distribution.Distribution;
import org.ambit.model.BreakSettings;
import org.ambit.model.ResponsePlans;
import org.ambit.model.ScenarioParts;
import org.ambit.model.scenario.Ambulance;
import org.ambit.model.scenario.Period;
import org.ambit.model.scenario.Priority;
import org.ambit.model.scenario.Role;
import org.ambit.model.scenario.Rules;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.model.scenario.Shift;
import org.ambit.model.scenario.Station;
import org.ambit.model.scenario.VehicleType;
import org.ambit.simulation.BreakRule;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.UnitType;
import org.eclipse.jdt.annotation.Nullable;

/** Translates the fleet of a valid scenario into the engine's terms. */
final class FleetBuilder {
  private final Scenario scenario;
  private final Map<Optional<VehicleType>, UnitType> types = new HashMap<>();
  private final Map<Optional<Shift>, WeeklyHours> hours = new HashMap<>();

  /** The units whose crews have the same shift and break, in the fleet's order. */
  private final Map<Turn, List<Ambulance>> turns = new HashMap<>();

  /** What crews must have in common to take turns at their breaks. */
  private record Turn(WeeklyHours.CrewShift shift, BreakSettings settings, boolean responder) {}

  FleetBuilder(Scenario scenario) {
    this.scenario = scenario;
    for (Ambulance unit : scenario.getAmbulances()) {
      turnsOf(unit)
          .forEach(turn -> turns.computeIfAbsent(turn, any -> new ArrayList<>()).add(unit));
    }
  }

  List<SimulationInput.Unit> ambulances() {
    return ResponsePlans.ambulances(scenario).stream().map(this::unit).toList();
  }

  List<SimulationInput.Unit> firstResponders() {
    return ResponsePlans.firstResponders(scenario).stream().map(this::unit).toList();
  }

  private SimulationInput.Unit unit(Ambulance unit) {
    List<Station> stations = scenario.getStations();
    return new SimulationInput.Unit(
        ScenarioParts.label(unit),
        stations.indexOf(unit.getHome()),
        unit.getDepot() == null ? SimulationInput.Unit.NO_DEPOT : stations.indexOf(unit.getDepot()),
        hoursOf(unit),
        types.computeIfAbsent(Optional.ofNullable(unit.getType()), any -> type(unit.getType())),
        scenario.getPriorities().stream().map(each -> fills(unit, each)).toArray(boolean[][]::new),
        breaks(unit));
  }

  private WeeklyHours hoursOf(Ambulance unit) {
    return hours.computeIfAbsent(
        Optional.ofNullable(unit.getShift()), any -> ScenarioParts.hours(unit));
  }

  private static boolean[] fills(Ambulance unit, Priority priority) {
    List<Role> roles = ResponsePlans.rolesOf(priority);
    boolean[] fills = new boolean[roles.size()];
    for (int role = 0; role < fills.length; role++) {
      fills[role] = ResponsePlans.mayFill(unit, priority, roles.get(role));
    }
    return fills;
  }

  private UnitType type(@Nullable VehicleType given) {
    VehicleType type = given == null ? ScenarioFactory.eINSTANCE.createVehicleType() : given;
    List<Period> periods = ScenarioParts.turnoutPeriods(scenario, given);
    List<Optional<Distribution>> turnouts = new ArrayList<>();
    turnouts.add(Optional.ofNullable(type.getTurnout()).map(Distribution::parse));
    periods.forEach(period -> turnouts.add(Optional.of(Distribution.parse(period.getTurnout()))));
    return new UnitType(
        given == null ? "" : ScenarioParts.label(given),
        type.getSpeed(),
        requireNonNullElse(
            type.getTripOverheadMinutes(), scenario.getRules().getTripOverheadMinutes()),
        type.getTravelNoise() == null
            ? OptionalDouble.empty()
            : OptionalDouble.of(type.getTravelNoise()),
        ScenarioParts.timetable(periods),
        List.copyOf(turnouts));
  }

  private List<Turn> turnsOf(Ambulance unit) {
    BreakSettings settings = BreakSettings.of(unit, scenario.getRules());
    if (settings.minutes() == 0) {
      return List.of();
    }
    return hoursOf(unit).crewShifts().stream()
        .map(shift -> new Turn(shift, settings, ResponsePlans.isFirstResponder(unit)))
        .toList();
  }

  private Optional<BreakRule> breaks(Ambulance unit) {
    List<Turn> own = turnsOf(unit);
    if (own.isEmpty()) {
      return Optional.empty();
    }
    Rules rules = scenario.getRules();
    return Optional.of(
        new BreakRule(
            own.getFirst().settings.minutes(),
            rules.getBreakProtectedMinutes(),
            BreakRule.Place.valueOf(rules.getBreakPlace().name()),
            own.stream()
                .map(turn -> window(unit, turn))
                .sorted(Comparator.comparingDouble(BreakRule.Window::dueMinute))
                .toList()));
  }

  /**
   * The crews of one shift fall due in turn, spread evenly over the first half of their window. If
   * all fell due when it opens, every free crew would go on its break at the same minute.
   */
  private BreakRule.Window window(Ambulance unit, Turn turn) {
    double earliest = turn.settings.earliestIn(turn.shift);
    double latest = turn.settings.latestIn(turn.shift);
    double end = BreakSettings.endOfWork(turn.shift, scenario.getRules());
    double usable = Math.min(latest, end - turn.settings.minutes()) - earliest;
    List<Ambulance> crews = turns.get(turn);
    double due = earliest + Math.floor(usable / 2 * crews.indexOf(unit) / crews.size());
    return new BreakRule.Window(
        (turn.shift.start() + due) % WeeklyHours.WEEK, latest - due, end - due);
  }
}
