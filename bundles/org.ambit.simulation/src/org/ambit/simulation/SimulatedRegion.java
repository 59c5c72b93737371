package org.ambit.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.Timetable;
import org.ambit.foundation.WeeklyHours;
import org.ambit.foundation.distribution.Distribution;
import org.ambit.foundation.distribution.DistributionFunction;
import org.ambit.network.Pace;
import org.ambit.policy.Position;
import org.ambit.policy.Region;

/**
 * Presents a {@link SimulationInput} to policies as a {@link Region}. The public constructor gives
 * the view of the whole week, and {@link #during} gives a view with the speeds and demand of one
 * period.
 */
public final class SimulatedRegion implements Region {
  private final SimulationInput input;
  private final Timetable periods;
  private final List<Region> views;
  private final int travelPeriod;
  private final double[] weights;
  private final double totalWeight;
  private final double callsPerHour;
  private final double totalPriorityShare;
  private final List<SimulationInput.Unit> units;
  private final ExpectedDelays delays;
  private final double[] unitTurnoutMinutes;
  private final double turnoutMinutes;

  /** Drives as the ambulances do on average. */
  private final UnitType usualType;

  public SimulatedRegion(SimulationInput input) {
    this.input = input;
    periods = periods(input);
    views = new ArrayList<>();
    units = input.units();
    delays = new ExpectedDelays(input);
    usualType = usualType(input);
    travelPeriod = 0;
    weights = input.demand().weights();
    totalWeight = Arrays.stream(weights).sum();
    callsPerHour = input.demand().callsPerHour();
    totalPriorityShare =
        input.priorities().stream().mapToDouble(SimulationInput.Priority::share).sum();
    unitTurnoutMinutes = delays.turnoutMinutesOver(IntStream.range(0, WeeklyHours.WEEK).toArray());
    turnoutMinutes = meanOverAmbulances(input, unit -> unitTurnoutMinutes[unit]);
    for (int period = 0; period < periods.count(); period++) {
      int wanted = period;
      IntStream minutes = IntStream.range(0, WeeklyHours.WEEK);
      views.add(
          new SimulatedRegion(this, minutes.filter(each -> periods.at(each) == wanted).toArray()));
    }
  }

  /** Makes the view of one period, given its minutes of the week. */
  private SimulatedRegion(SimulatedRegion week, int[] minutes) {
    input = week.input;
    periods = week.periods;
    views = week.views;
    units = week.units;
    delays = week.delays;
    usualType = week.usualType;
    totalPriorityShare = week.totalPriorityShare;
    travelPeriod = input.travel().timetable().at(minutes[0]);
    SimulationInput.Variation variation = input.demand().variation();
    double[] own = variation.weights().get(variation.timetable().at(minutes[0]));
    weights = Arrays.stream(own).sum() > 0 ? own : week.weights;
    totalWeight = Arrays.stream(weights).sum();
    callsPerHour =
        Arrays.stream(minutes).mapToDouble(variation::factorAt).average().orElseThrow()
            * week.callsPerHour;
    unitTurnoutMinutes = delays.turnoutMinutesOver(minutes);
    turnoutMinutes = meanOverAmbulances(input, unit -> unitTurnoutMinutes[unit]);
  }

  /** A mean in which each ambulance counts by its rostered hours. */
  private static double meanOverAmbulances(SimulationInput input, IntToDoubleFunction value) {
    List<SimulationInput.Unit> fleet = input.ambulances();
    return ExpectedDelays.mean(
        IntStream.range(0, fleet.size()).mapToDouble(value).toArray(),
        unit -> fleet.get(unit).hours().share());
  }

  /** A type whose trips take the mean of what the ambulances' trips take. */
  public static UnitType usualType(SimulationInput input) {
    List<SimulationInput.Unit> fleet = input.ambulances();
    return UnitType.of(
        "",
        1 / meanOverAmbulances(input, unit -> 1 / fleet.get(unit).type().speed()),
        meanOverAmbulances(input, unit -> fleet.get(unit).type().overheadMinutes()));
  }

  /**
   * Divides the week into periods, one for each combination of speeds, demand pattern and the
   * ambulances' turnouts that occurs.
   */
  public static Timetable periods(SimulationInput input) {
    List<Timetable> parts =
        Stream.concat(
                Stream.of(input.travel().timetable(), input.demand().variation().timetable()),
                input.ambulances().stream().map(unit -> unit.type().turnoutPeriods()))
            .filter(part -> part.count() > 1)
            .distinct()
            .toList();
    Timetable periods = Timetable.CONSTANT;
    for (Timetable part : parts) {
      Timetable coarser = periods;
      Map<Integer, Integer> numbers = new HashMap<>();
      periods =
          new Timetable(
              minute ->
                  numbers.computeIfAbsent(
                      coarser.at(minute) * part.count() + part.at(minute), any -> numbers.size()));
    }
    return periods;
  }

  @Override
  public int periodCount() {
    return periods.count();
  }

  @Override
  public int periodAt(double minute) {
    return periods.at(minute);
  }

  @Override
  public Region during(int period) {
    return views.get(period);
  }

  @Override
  public int ambulanceCount() {
    return input.ambulances().size();
  }

  @Override
  public String ambulanceName(int ambulance) {
    return units.get(ambulance).name();
  }

  @Override
  public int home(int ambulance) {
    return units.get(ambulance).home();
  }

  @Override
  public boolean mayTake(int ambulance, int priority) {
    return plan(priority).sendsAmbulance() && mayFill(ambulance, priority, 0);
  }

  @Override
  public boolean isRostered(int ambulance, double minute) {
    return units.get(ambulance).hours().contains(minute);
  }

  @Override
  public int stationCount() {
    return input.stations().size();
  }

  @Override
  public String stationName(int station) {
    return input.stations().get(station).name();
  }

  @Override
  public int stationPlace(int station) {
    return input.stations().get(station).place();
  }

  @Override
  public int capacity(int station) {
    return input.stations().get(station).capacity();
  }

  @Override
  public boolean movesIdle() {
    return input.rules().moveIdle();
  }

  @Override
  public int demandPointCount() {
    return weights.length;
  }

  @Override
  public int demandPlace(int point) {
    return input.demand().places()[point];
  }

  @Override
  public double demandShare(int point) {
    return weights[point] / totalWeight;
  }

  @Override
  public double callsPerHour() {
    return callsPerHour;
  }

  @Override
  public int priorityCount() {
    return input.priorities().size();
  }

  @Override
  public double priorityShare(int priority) {
    return input.priorities().get(priority).share() / totalPriorityShare;
  }

  @Override
  public double thresholdMinutes(int priority) {
    return input.priorities().get(priority).thresholdMinutes();
  }

  @Override
  public double dispatchDelayMinutes() {
    return delays.dispatchDelayMinutes();
  }

  @Override
  public double turnoutMinutes() {
    return turnoutMinutes;
  }

  @Override
  public double sirenMinutes(int fromPlace, int toPlace) {
    return usualType.tripMinutes(
        input.travel().minutesIn(travelPeriod, fromPlace, toPlace, Pace.SIREN), 1);
  }

  @Override
  public double normalMinutes(int fromPlace, int toPlace) {
    return input.travel().minutesIn(travelPeriod, fromPlace, toPlace, Pace.NORMAL)
        / usualType.speed();
  }

  @Override
  public double driveMinutes(int fromPlace, int toPlace, int priority) {
    return driveMinutes(usualType, fromPlace, toPlace, priority);
  }

  @Override
  public double driveMinutes(int unit, int fromPlace, int toPlace, int priority) {
    return driveMinutes(units.get(unit).type(), fromPlace, toPlace, priority);
  }

  private double driveMinutes(UnitType type, int fromPlace, int toPlace, int priority) {
    SimulationInput.Priority kind = input.priorities().get(priority);
    return type.minutesToScene(
        input.travel().minutesIn(travelPeriod, fromPlace, toPlace, kind.pace()), kind.plan());
  }

  @Override
  public Optional<Position> position(int place) {
    return input.travel().position(place).map(at -> new Position(at.x(), at.y()));
  }

  @Override
  public int unitCount() {
    return units.size();
  }

  @Override
  public String vehicleType(int unit) {
    return units.get(unit).type().name();
  }

  private ResponsePlan plan(int priority) {
    return input.priorities().get(priority).plan();
  }

  @Override
  public int roleCount(int priority) {
    return plan(priority).roles().size();
  }

  @Override
  public String roleName(int priority, int role) {
    return plan(priority).roles().get(role).name();
  }

  @Override
  public boolean mayFill(int unit, int priority, int role) {
    return units.get(unit).fills()[priority][role];
  }

  @Override
  public boolean isPost(int station) {
    return input.stations().get(station).post();
  }

  @Override
  public int hospitalCount() {
    return input.hospitals().size();
  }

  @Override
  public int hospitalPlace(int hospital) {
    return input.hospitals().get(hospital).place();
  }

  @Override
  public int hospitalBays(int hospital) {
    return input.hospitals().get(hospital).bays();
  }

  @Override
  public double dispatchDelayMinutes(int priority) {
    return delays.dispatchDelayMinutes(priority);
  }

  @Override
  public double turnoutMinutes(int unit) {
    return unitTurnoutMinutes[unit];
  }

  @Override
  public double speedFactor(int unit) {
    return units.get(unit).type().speed();
  }

  @Override
  public double tripOverheadMinutes(int unit) {
    return units.get(unit).type().overheadMinutes();
  }

  @Override
  public double chanceWithin(double expectedMinutes, double limitMinutes) {
    Distribution factor = input.tripFactor(usualType);
    if (factor.isFixed() || expectedMinutes == 0) {
      return expectedMinutes <= limitMinutes + ROUNDING_MINUTES ? 1 : 0;
    }
    return DistributionFunction.of(factor).atMost(limitMinutes / expectedMinutes);
  }
}
