package org.ambit.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ambit.foundation.Text;
import org.ambit.foundation.WeeklyHours;
import org.ambit.model.scenario.Ambulance;
import org.ambit.model.scenario.Priority;
import org.ambit.model.scenario.Role;
import org.ambit.model.scenario.Rules;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioPackage.Literals;
import org.ambit.model.scenario.VehicleType;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;

/**
 * The part of {@link ScenarioValidator} that checks who goes to calls and how: response plans,
 * vehicle types, travel as driven, and the holding of calls.
 */
final class ResponseCheck {
  private static final double LONGEST_OVERHEAD = 60;

  private final ScenarioValidator validator;
  private final Scenario scenario;

  ResponseCheck(ScenarioValidator validator, Scenario scenario) {
    this.validator = validator;
    this.scenario = scenario;
  }

  void run() {
    if (scenario.getRules() != null) {
      Rules rules = scenario.getRules();
      checkNoise(rules, Literals.RULES__TRAVEL_NOISE);
      checkOverhead(rules, Literals.RULES__TRIP_OVERHEAD_MINUTES);
    }
    scenario.getVehicleTypes().forEach(this::check);
    scenario.getPriorities().forEach(this::check);
    if (!ResponsePlans.ambulances(scenario).isEmpty() && !scenario.getPriorities().isEmpty()) {
      scenario.getPriorities().forEach(this::checkFilled);
      scenario.getAmbulances().forEach(this::checkUsed);
    }
  }

  private void checkNoise(EObject part, EAttribute feature) {
    validator.between(part, feature, "travel-noise, a coefficient of variation,", 0, 2);
  }

  private void checkOverhead(EObject part, EAttribute feature) {
    validator.between(part, feature, "trip-overhead in minutes", 0, LONGEST_OVERHEAD);
  }

  private void check(VehicleType type) {
    validator.between(type, Literals.VEHICLE_TYPE__SPEED, "speed, a factor,", 0.1, 10);
    validator.optionalDuration(type, Literals.VEHICLE_TYPE__TURNOUT, "turnout");
    checkNoise(type, Literals.VEHICLE_TYPE__TRAVEL_NOISE);
    checkOverhead(type, Literals.VEHICLE_TYPE__TRIP_OVERHEAD_MINUTES);
  }

  private void check(Priority priority) {
    validator.optionalDuration(priority, Literals.PRIORITY__DISPATCH_DELAY, "dispatch-delay");
    validator.between(priority, Literals.PRIORITY__SPEED, "speed, a factor,", 0.1, 10);
    validator.between(
        priority,
        Literals.PRIORITY__EXTRA_OVERHEAD_MINUTES,
        "extra-overhead in minutes",
        0,
        LONGEST_OVERHEAD);
    checkStandDown(priority, Literals.PRIORITY__STAND_DOWN);
    validator.between(priority, Literals.PRIORITY__RESERVE, "reserve, in ambulances,", 0, 5000);
    validator.between(
        priority, Literals.PRIORITY__HOLD_MINUTES, "hold-limit in minutes", 0, WeeklyHours.DAY);
    validator.expect(
        priority.getReserve() <= 0 || priority != scenario.getPriorities().getFirst(),
        priority,
        Literals.PRIORITY__RESERVE,
        "the most urgent calls cannot be held back. Give the reserve to a less urgent priority, as in Green.reserve=2.");
    List<Role> roles = priority.getRoles();
    if (roles.isEmpty()) {
      return;
    }
    roles.forEach(role -> check(role, priority));
    validator.expect(
        roles.size() <= ResponsePlans.MOST_ROLES,
        priority,
        Literals.PRIORITY__ROLES,
        "it has " + roles.size() + " roles. Give it at most " + ResponsePlans.MOST_ROLES + ".");
    validator.expect(
        roles.stream()
            .anyMatch(
                role -> (role.getChance() >= 1 || !role.isTransports()) && !role.isOptional()),
        priority,
        Literals.PRIORITY__ROLES,
        "some of its calls would get no unit at all. Give a role that is not optional a chance of 1, or add a first responder.");
    Set<String> names = new HashSet<>();
    for (Role role : roles) {
      validator.expect(
          names.add(Text.lower(ResponsePlans.label(role))),
          role,
          Literals.ROLE__NAME,
          "its priority has another role of this name. Give each its own.");
    }
    Role first = ResponsePlans.rolesOf(priority).getFirst();
    validator.expect(
        !first.isTransports() || !first.isOptional(),
        first,
        Literals.ROLE__OPTIONAL,
        "it is optional, but no other role transports, so a patient could be left behind. Make it required.");
    validator.expect(
        !first.isTransports() || first.getScene() == null,
        first,
        Literals.ROLE__SCENE,
        "it has the patient, so its time on scene is the priority's. Set the time there.");
  }

  private void checkStandDown(EObject part, EAttribute feature) {
    validator.between(part, feature, "stand-down, a probability,", 0, 1);
  }

  private void check(Role role, Priority priority) {
    validator.between(role, Literals.ROLE__CHANCE, "chance, a probability,", 0, 1);
    checkStandDown(role, Literals.ROLE__STAND_DOWN);
    validator.optionalDuration(role, Literals.ROLE__SCENE, "scene");
    for (VehicleType type : role.isTransports() ? role.getVehicleTypes() : List.<VehicleType>of()) {
      String name = Text.quote(ScenarioParts.label(type));
      validator.expect(
          type.isTransports(),
          role,
          Literals.ROLE__VEHICLE_TYPES,
          "it transports, but the type " + name + " does not. Change one of them.");
      validator.expect(
          priority.getVehicleTypes().isEmpty() || priority.getVehicleTypes().contains(type),
          role,
          Literals.ROLE__VEHICLE_TYPES,
          "the priority does not allow the type "
              + name
              + ". Add it to the priority's vehicles, or remove it from the role's.");
    }
  }

  private void checkFilled(Priority priority) {
    for (Role role : ResponsePlans.rolesOf(priority)) {
      boolean filled =
          scenario.getAmbulances().stream()
              .anyMatch(unit -> ResponsePlans.mayFill(unit, priority, role));
      if (priority.getRoles().isEmpty()) {
        validator.expect(
            filled,
            priority,
            Literals.PRIORITY__VEHICLE_TYPES,
            "no ambulance is of a type that may take its calls. Allow another type, or add such an ambulance.");
      } else {
        validator.expect(
            filled,
            role,
            Literals.ROLE__VEHICLE_TYPES,
            "no unit is of a type that may fill it. Allow another type, or add such a unit.");
      }
    }
  }

  private void checkUsed(Ambulance unit) {
    boolean used = false;
    for (Priority priority : scenario.getPriorities()) {
      used |=
          ResponsePlans.rolesOf(priority).stream()
              .anyMatch(role -> ResponsePlans.mayFill(unit, priority, role));
    }
    validator.expect(
        used,
        unit,
        Literals.AMBULANCE__TYPE,
        ResponsePlans.isFirstResponder(unit)
            ? "its type does not transport, and has no role at any call. Give the type a role in a response plan."
            : "it may take no call. Give it a type that some priority allows.");
  }
}
