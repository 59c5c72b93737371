package org.ambit.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.ambit.foundation.Text;
import org.ambit.model.scenario.Ambulance;
import org.ambit.model.scenario.Priority;
import org.ambit.model.scenario.Role;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.model.scenario.VehicleType;

/** Says who may go to which calls, by a scenario's vehicle types and response plans. */
public final class ResponsePlans {
  /** The most roles that one priority may have. */
  public static final int MOST_ROLES = 20;

  private ResponsePlans() {}

  public static boolean isFirstResponder(Ambulance unit) {
    return unit.getType() != null && !unit.getType().isTransports();
  }

  /** The units of the fleet that can transport a patient. */
  public static List<Ambulance> ambulances(Scenario scenario) {
    return scenario.getAmbulances().stream().filter(unit -> !isFirstResponder(unit)).toList();
  }

  /** The units of the fleet that cannot. */
  public static List<Ambulance> firstResponders(Scenario scenario) {
    return scenario.getAmbulances().stream().filter(ResponsePlans::isFirstResponder).toList();
  }

  /** Counts units as in "3 ambulances" or "3 ambulances and 1 first responder". */
  public static String count(List<Ambulance> units) {
    long responders = units.stream().filter(ResponsePlans::isFirstResponder).count();
    return Text.count(units.size() - responders, "ambulance")
        + (responders == 0 ? "" : " and " + Text.count(responders, "first responder"));
  }

  /**
   * A priority's roles in the order in which they are filled: those that transport first and, of
   * those, the optional ones last. A priority without a plan has one role, for an ambulance, which
   * is not a part of the scenario.
   */
  public static List<Role> rolesOf(Priority priority) {
    if (priority.getRoles().isEmpty()) {
      return List.of(ambulanceRole());
    }
    return priority.getRoles().stream()
        .sorted(
            Comparator.comparing((Role role) -> !role.isTransports())
                .thenComparing(role -> role.isTransports() && role.isOptional()))
        .toList();
  }

  /** A new role for one ambulance of any type that its priority allows. */
  public static Role ambulanceRole() {
    Role role = ScenarioFactory.eINSTANCE.createRole();
    role.setName("ambulance");
    role.setTransports(true);
    role.setStopsClock(true);
    return role;
  }

  /** The roles that the scenario spells out, priority by priority. */
  public static List<Role> allRoles(Scenario scenario) {
    return scenario.getPriorities().stream().flatMap(each -> each.getRoles().stream()).toList();
  }

  /** Whether a unit's type allows it to fill one of the priority's roles. */
  public static boolean mayFill(Ambulance unit, Priority priority, Role role) {
    boolean suitsRole = allows(role.getVehicleTypes(), unit);
    return role.isTransports()
        ? suitsRole && !isFirstResponder(unit) && allows(priority.getVehicleTypes(), unit)
        : suitsRole;
  }

  private static boolean allows(List<VehicleType> types, Ambulance unit) {
    return types.isEmpty() || types.contains(unit.getType());
  }

  /** The role's name, or a word for it if it has none. */
  public static String label(Role role) {
    String name = role.getName();
    if (name != null && !name.isBlank()) {
      return name;
    }
    return role.isTransports() ? "ambulance" : "first responder";
  }

  /** A plan in words, each role as in "first responder (Engine; 60% of calls; stops the clock)". */
  public static String describe(Priority priority) {
    return rolesOf(priority).stream()
        .map(role -> describe(role, priority))
        .collect(Collectors.joining(", "));
  }

  private static String describe(Role role, Priority priority) {
    List<VehicleType> types =
        role.getVehicleTypes().isEmpty() && role.isTransports()
            ? priority.getVehicleTypes()
            : role.getVehicleTypes();
    List<String> facts = new ArrayList<>();
    facts.add(
        types.isEmpty()
            ? (role.isTransports() ? "any ambulance" : "any unit")
            : types.stream().map(ScenarioParts::label).collect(Collectors.joining(" or ")));
    if (role.getChance() != 1) {
      facts.add(Text.plain(Math.rint(role.getChance() * 1e6) / 1e4) + "% of calls");
    }
    if (role.isTransports()) {
      facts.add("transports");
    }
    if (role.isStopsClock()) {
      facts.add("stops the clock");
    }
    if (role.isOptional()) {
      facts.add("optional");
    }
    return label(role) + " (" + String.join("; ", facts) + ")";
  }

  /** What is allowed in the scenario's plans, but may well not be meant. */
  public static List<String> warnings(Scenario scenario) {
    List<String> warnings = new ArrayList<>();
    for (Priority priority : scenario.getPriorities()) {
      if (priority.getTransportProbability() > 0 && !rolesOf(priority).getFirst().isTransports()) {
        warnings.add(
            Text.format(
                "no role of the %s transports, so its calls get no ambulance and none of its patients goes to hospital. If that is meant, set %s.transport=0.",
                ScenarioParts.describe(priority), ScenarioParts.label(priority)));
      }
    }
    return warnings;
  }
}
