package org.ambit.analysis.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.analysis.validation.LogReplay;
import org.ambit.analysis.validation.Observations;
import org.ambit.analysis.validation.Quantity;
import org.ambit.analysis.validation.Statistic;
import org.ambit.authoring.inference.InferredFleet;
import org.ambit.model.ScenarioParts;
import org.ambit.model.Setting;
import org.ambit.model.SettingOrigins;
import org.ambit.model.scenario.Period;
import org.ambit.model.scenario.Rules;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.model.scenario.ScenarioPackage.Literals;
import org.ambit.model.scenario.VehicleType;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;

/**
 * Chooses the parameters of a calibration: those of a short list of physical ones that the user has
 * not given, and that the log has enough calls for.
 */
final class ParameterChoice {
  /** The hours that may get a speed of their own. */
  static final Map<String, String> PERIODS =
      new TreeMap<>(
          Map.of("Night", "00:00-07:00", "Rush hours", "Mon-Fri 07:00-09:00; Mon-Fri 16:00-19:00"));

  static final Parameter.Span SPEEDS = new Parameter.Span(Math.log(0.2), 0, Math.log(5));
  private static final int FEWEST_FOR_SPEED = 50;
  private static final int FEWEST_FOR_OVERHEAD = 300;

  private final Scenario scenario;
  private final LogReplay replay;
  private final List<Parameter> parameters = new ArrayList<>();

  private ParameterChoice(LogReplay replay) {
    this.replay = replay;
    scenario = replay.loaded().scenario();
  }

  static List<Parameter> of(LogReplay replay, Optional<InferredFleet> fleet) {
    ParameterChoice choice = new ParameterChoice(replay);
    choice.addGeneral();
    choice.addPriorities();
    choice.addTypes();
    choice.addPeriods();
    fleet
        .filter(InferredFleet::hasMargin)
        .ifPresent(
            inferred ->
                choice.parameters.add(
                    new Parameter(
                        "minutes added to both ends of average shifts",
                        new Parameter.Span(-45, 0, 45),
                        15,
                        8,
                        inferred::setMargin,
                        Optional.of(() -> inferred.setMargin(0)))));
    return choice.parameters;
  }

  /**
   * Takes out of a scenario all that an earlier calibration put in, so that no other days have a
   * say.
   */
  static void clearEarlier(Scenario scenario) {
    Stream.of(
            Literals.TRAVEL_MODEL__SPEED,
            Literals.RULES__TRIP_OVERHEAD_MINUTES,
            Literals.RULES__TRAVEL_NOISE,
            Literals.PRIORITY__SPEED,
            Literals.PRIORITY__EXTRA_OVERHEAD_MINUTES,
            Literals.VEHICLE_TYPE__SPEED,
            Literals.VEHICLE_TYPE__TRIP_OVERHEAD_MINUTES,
            Literals.VEHICLE_TYPE__TRAVEL_NOISE,
            Literals.PERIOD__SPEED)
        .forEach(feature -> SettingOrigins.unfitAll(feature, scenario));
  }

  private void remove(Period period) {
    if (period.eContainer() != null) {
      SettingOrigins.unfit(period, Literals.PERIOD__SPEED);
      scenario.getPeriods().remove(period);
    }
  }

  private static double rounded(double value) {
    return Math.rint(1000 * value) / 1000;
  }

  private void add(
      EObject part,
      EAttribute feature,
      Parameter.Span span,
      double unit,
      double usualSize,
      DoubleUnaryOperator value) {
    if (!SettingOrigins.isGiven(part, feature)) {
      Runnable remover = () -> SettingOrigins.unfit(part, feature);
      parameters.add(
          new Parameter(
              SettingOrigins.key(part, feature),
              span,
              unit,
              usualSize,
              x -> SettingOrigins.fit(part, feature, rounded(value.applyAsDouble(x))),
              feature == Literals.TRAVEL_MODEL__SPEED ? Optional.empty() : Optional.of(remover)));
    }
  }

  private void addGeneral() {
    add(scenario.getTravel(), Literals.TRAVEL_MODEL__SPEED, SPEEDS, 0.05, 2, Math::exp);
    add(
        scenario.getRules(),
        Literals.RULES__TRIP_OVERHEAD_MINUTES,
        new Parameter.Span(0, 0.5, 15),
        0.25,
        2,
        x -> x);
    add(
        scenario.getRules(),
        Literals.RULES__TRAVEL_NOISE,
        new Parameter.Span(0, 0.3, 1.2),
        0.06,
        1,
        x -> x);
  }

  private int known(Function<Observations, float[]> column, IntStream calls) {
    return Statistic.Sample.of(replay.recorded(), column, calls.toArray()).recorded().length;
  }

  /**
   * The general speed is that of the drives to hospital. If the log lacks those, it is the first
   * priority's.
   */
  private void addPriorities() {
    boolean firstIsFree =
        known(log -> log.of(Quantity.TO_HOSPITAL), replay.counted()) >= FEWEST_FOR_SPEED;
    for (int index = firstIsFree ? 0 : 1; index < scenario.getPriorities().size(); index++) {
      int own = index;
      if (known(
              log -> log.of(Quantity.FIRST_UNIT),
              replay.counted().filter(call -> replay.priority(call) == own))
          >= FEWEST_FOR_SPEED) {
        add(
            scenario.getPriorities().get(index),
            Literals.PRIORITY__SPEED,
            SPEEDS,
            0.05,
            0.15,
            Math::exp);
        if (index > 0) {
          add(
              scenario.getPriorities().get(index),
              Literals.PRIORITY__EXTRA_OVERHEAD_MINUTES,
              new Parameter.Span(0, 0, 20),
              0.3,
              3,
              x -> x);
        }
      }
    }
  }

  /** The commonest type of ambulance keeps the general values. */
  private void addTypes() {
    ToIntFunction<VehicleType> trips =
        type -> known(log -> log.travelOf(ScenarioParts.label(type)), replay.counted());
    Optional<VehicleType> usual =
        scenario.getVehicleTypes().stream()
            .filter(VehicleType::isTransports)
            .max(Comparator.comparingInt(trips));
    for (VehicleType type : scenario.getVehicleTypes()) {
      if (!usual.equals(Optional.of(type)) && trips.applyAsInt(type) >= FEWEST_FOR_SPEED) {
        add(
            type,
            Literals.VEHICLE_TYPE__SPEED,
            SPEEDS,
            0.05,
            type.isTransports() ? 0.1 : 0.2,
            Math::exp);
        if (trips.applyAsInt(type) >= FEWEST_FOR_OVERHEAD && !type.isTransports()) {
          addDepartures(type);
        }
      }
    }
  }

  /**
   * A busy type of first responder may depart from the general overhead and noise, unless the user
   * gave those.
   */
  private void addDepartures(VehicleType type) {
    Rules rules = scenario.getRules();
    if (!SettingOrigins.isGiven(Setting.TRIP_OVERHEAD, scenario)) {
      add(
          type,
          Literals.VEHICLE_TYPE__TRIP_OVERHEAD_MINUTES,
          new Parameter.Span(-10, 0, 10),
          0.25,
          1,
          x -> Math.max(0, rules.getTripOverheadMinutes() + x));
    }
    if (!SettingOrigins.isGiven(Setting.TRAVEL_NOISE, scenario)) {
      add(
          type,
          Literals.VEHICLE_TYPE__TRAVEL_NOISE,
          new Parameter.Span(-0.6, 0, 0.6),
          0.06,
          0.15,
          x -> Math.max(0, rules.getTravelNoise() + x));
    }
  }

  private void addPeriods() {
    if (!ScenarioParts.travelPeriods(scenario).isEmpty()) {
      return;
    }
    PERIODS.forEach(
        (name, hours) -> {
          if (scenario.getPeriods().stream()
              .noneMatch(each -> name.equalsIgnoreCase(each.getName()))) {
            Period period = ScenarioFactory.eINSTANCE.createPeriod();
            period.setHours(hours);
            DoubleConsumer setter =
                x -> {
                  if (period.eContainer() == null) {
                    ScenarioParts.add(scenario.getPeriods(), period, name);
                  }
                  SettingOrigins.fit(period, Literals.PERIOD__SPEED, rounded(Math.exp(x)));
                };
            parameters.add(
                new Parameter(
                    name + ".speed",
                    SPEEDS,
                    0.05,
                    0.15,
                    setter,
                    Optional.of(() -> remove(period))));
          }
        });
  }
}
