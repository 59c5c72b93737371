package org.ambit.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;
import org.ambit.foundation.WeeklyHours;
import org.ambit.model.scenario.Ambulance;
import org.ambit.model.scenario.Catchment;
import org.ambit.model.scenario.ClassSpeed;
import org.ambit.model.scenario.Demand;
import org.ambit.model.scenario.HospitalShare;
import org.ambit.model.scenario.MatrixTravel;
import org.ambit.model.scenario.Named;
import org.ambit.model.scenario.Period;
import org.ambit.model.scenario.RoadTravel;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioPackage.Literals;
import org.ambit.model.scenario.Shift;
import org.ambit.model.scenario.Station;
import org.eclipse.emf.ecore.EAttribute;

/**
 * The part of {@link ScenarioValidator} that checks hourly rates, periods, shifts, station
 * capacities and catchments.
 */
final class OperationsCheck {
  private static final double SLOWEST = 0.05;
  private static final double FASTEST = 20;

  private final ScenarioValidator validator;
  private final Scenario scenario;

  /** The parsed hours of each shift and period. Those whose hours cannot be read have no entry. */
  private final Map<Named, WeeklyHours> hours = new HashMap<>();

  OperationsCheck(ScenarioValidator validator, Scenario scenario) {
    this.validator = validator;
    this.scenario = scenario;
  }

  void run() {
    if (scenario.getDemand() != null) {
      checkRates(scenario.getDemand());
    }
    scenario.getShifts().forEach(this::check);
    scenario.getPeriods().forEach(this::check);
    checkOverlaps(ScenarioParts.travelPeriods(scenario), "speeds");
    checkOverlaps(ScenarioParts.demandPeriods(scenario), "a pattern of demand");
    checkOverlaps(ScenarioParts.delayPeriods(scenario), "a factor on delays");
    checkTurnoutOverlaps();
    scenario.getStations().forEach(this::checkCapacity);
    new BreakCheck(validator, scenario).run(hours);
    scenario.getCatchments().forEach(this::check);
  }

  private void checkRates(Demand demand) {
    List<Double> rates = demand.getHourlyRates();
    validator.expect(
        List.of(0, 24, 168).contains(rates.size()),
        demand,
        Literals.DEMAND__HOURLY_RATES,
        "there are " + Text.count(rates.size(), "hourly rate") + ". Give 24, 168 or none.");
    validator.expect(
        rates.isEmpty()
            || rates.stream().allMatch(rate -> rate >= 0 && rate <= 1e12)
                && Collections.max(rates) >= 1e-12,
        demand,
        Literals.DEMAND__HOURLY_RATES,
        "the hourly rates cannot be used. Give numbers of 0 or more, and not all 0.");
  }

  private void readHours(Named part, EAttribute feature) {
    try {
      hours.put(part, WeeklyHours.parse(Objects.toString(part.eGet(feature), "")));
    } catch (InputException e) {
      validator.expect(false, part, feature, e.getMessage());
    }
  }

  private void check(Shift shift) {
    readHours(shift, Literals.SHIFT__HOURS);
    if (hours.containsKey(shift) && scenario.getRules() != null) {
      WeeklyHours own = hours.get(shift);
      validator.expect(
          own.starts()
              .allMatch(
                  start ->
                      own.nextChange(start) - start > scenario.getRules().getWindDownMinutes()),
          scenario.getRules(),
          Literals.RULES__WIND_DOWN_MINUTES,
          "wind-down takes up the whole of the shift "
              + Text.quote(ScenarioParts.label(shift))
              + ". Lower it.");
    }
  }

  private void check(Period period) {
    readHours(period, Literals.PERIOD__HOURS);
    validator.between(period, Literals.PERIOD__SPEED, "the speed, a factor,", SLOWEST, FASTEST);
    for (ClassSpeed each : period.getClassSpeeds()) {
      String name =
          "the speed of "
              + each.getRoadClass()
              + " roads in the period "
              + Text.quote(ScenarioParts.label(period))
              + ", a factor,";
      validator.between(each, Literals.CLASS_SPEED__SPEED, name, SLOWEST, FASTEST);
    }
    validator.expect(
        scenario.getTravel() instanceof RoadTravel
            || period.getClassSpeeds().isEmpty() && period.getLinksFile() == null,
        period,
        Literals.PERIOD__CLASS_SPEEDS,
        "speeds by road class or link need travel by roads. Give one speed instead.");
    validator.expect(
        scenario.getTravel() instanceof MatrixTravel || period.getMatrixFile() == null,
        period,
        Literals.PERIOD__MATRIX_FILE,
        "it has a matrix, but travel is not by matrix. Give a speed instead.");
    validator.optionalDuration(period, Literals.PERIOD__TURNOUT, "turnout");
    validator.between(period, Literals.PERIOD__DELAY_FACTOR, "delay-factor", 0.1, 10);
    boolean changesMore =
        period.getDelayFactor() != null
            || ScenarioParts.travelPeriods(scenario).contains(period)
            || period.getWeightColumn() != null;
    validator.expect(
        changesMore || period.getTurnout() != null,
        period,
        Literals.PERIOD__SPEED,
        "it changes nothing. Give it a speed, a weight column, a turnout or a delay factor, or remove it.");
    validator.expect(
        !changesMore || period.getVehicleTypes().isEmpty(),
        period,
        Literals.PERIOD__VEHICLE_TYPES,
        "only a turnout can be confined to vehicle types, not speeds, delays or demand. Give the turnout a period of its own.");
  }

  private void checkTurnoutOverlaps() {
    Set<List<Period>> ofEachType = new LinkedHashSet<>();
    scenario
        .getAmbulances()
        .forEach(unit -> ofEachType.add(ScenarioParts.turnoutPeriods(scenario, unit.getType())));
    ofEachType.forEach(periods -> checkOverlaps(periods, "a turnout"));
  }

  private void checkOverlaps(List<Period> periods, String what) {
    List<Period> known = periods.stream().filter(hours::containsKey).toList();
    for (int i = 0; i < known.size(); i++) {
      Period later = known.get(i);
      for (Period earlier : known.subList(0, i)) {
        OptionalInt minute = hours.get(later).overlap(hours.get(earlier));
        if (minute.isPresent()) {
          String cause =
              Text.format(
                  "both it and %s give %s for %s. Change the hours of one.",
                  Text.quote(ScenarioParts.label(earlier)),
                  what,
                  WeeklyHours.describe(minute.getAsInt()));
          validator.expect(false, later, Literals.PERIOD__HOURS, cause);
        }
      }
    }
  }

  /**
   * Checks the capacity against the most ambulances on duty at once, since those whose shifts never
   * overlap can share a berth.
   */
  private void checkCapacity(Station station) {
    Integer capacity = station.getCapacity();
    if (capacity == null) {
      return;
    }
    List<WeeklyHours> housed = new ArrayList<>();
    for (Ambulance ambulance : ResponsePlans.ambulances(scenario)) {
      Shift shift = ambulance.getShift();
      if (ambulance.getHome() == station && (shift == null || hours.containsKey(shift))) {
        housed.add(shift == null ? WeeklyHours.ALWAYS : hours.get(shift));
      }
    }
    int most = WeeklyHours.mostAtOnce(housed);
    validator.expect(
        most <= capacity,
        station,
        Literals.STATION__CAPACITY,
        Text.format(
            "it is home to %s%s, but its capacity is %d. Raise that, or move an ambulance.",
            Text.count(most, "ambulance"), most < housed.size() ? " at once" : "", capacity));
  }

  private void check(Catchment catchment) {
    List<HospitalShare> shares = catchment.getShares();
    validator.expect(
        scenario.getDemand() == null || scenario.getDemand().getZoneColumn() != null,
        catchment,
        Literals.NAMED__NAME,
        "the demand has no zone column to find it by. Name one.");
    validator.expect(
        shares.stream().allMatch(OperationsCheck::isUsable)
            && shares.stream().anyMatch(each -> each.getShare() > 0),
        catchment,
        Literals.CATCHMENT__SHARES,
        "its shares cannot be used. Give each a hospital and a number of 0 or more, and not all 0.");
  }

  private static boolean isUsable(HospitalShare share) {
    return share.getHospital() != null && share.getShare() >= 0 && share.getShare() <= 1e12;
  }
}
