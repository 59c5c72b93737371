package org.ambit.model;

import java.util.List;
import java.util.stream.Stream;
import org.ambit.foundation.Text;
import org.ambit.model.scenario.Ambulance;
import org.ambit.model.scenario.Catchment;
import org.ambit.model.scenario.Role;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.Shift;
import org.ambit.model.scenario.Station;
import org.ambit.model.scenario.VehicleType;

/**
 * A part of a scenario that is fitted to a log as a whole. Once the user has changed anything in
 * it, all of it counts as given.
 */
public enum FittedPart {
  /** The units, with their types, homes and hours. */
  FLEET,
  /** The roles of all priorities. */
  RESPONSES,
  /** Which hospitals are open, and their shares. */
  HOSPITALS,
  /** The first policy of the first experiment, which stands for today's service. */
  POLICY;

  public String key() {
    return Text.lower(name());
  }

  public SettingOrigins.Source sourceIn(Scenario scenario) {
    List<String> facts = facts(scenario);
    return SettingOrigins.of(scenario, key(), digest(facts), !facts.isEmpty());
  }

  public boolean isGivenIn(Scenario scenario) {
    return sourceIn(scenario) == SettingOrigins.Source.GIVEN;
  }

  public void noteFitted(Scenario scenario) {
    SettingOrigins.note(scenario, key(), digest(facts(scenario)), true);
  }

  private static String digest(List<String> facts) {
    return SettingOrigins.digest(String.join("\n", facts));
  }

  /** All that the part says, which is nothing while it is at its default. */
  private List<String> facts(Scenario scenario) {
    Stream<String> facts =
        switch (this) {
          case FLEET -> scenario.getAmbulances().stream().map(FittedPart::describe);
          case RESPONSES -> ResponsePlans.allRoles(scenario).stream().map(FittedPart::describe);
          case HOSPITALS ->
              Stream.concat(
                  scenario.getHospitals().stream()
                      .filter(each -> !each.isOpen() || each.getShare() != null)
                      .map(each -> each.getId() + " " + each.isOpen() + " " + each.getShare()),
                  scenario.getCatchments().stream().map(Catchment::getId));
          case POLICY ->
              scenario.getExperiments().stream()
                  .limit(1)
                  .flatMap(experiment -> experiment.getPolicies().stream().limit(1))
                  .filter(policy -> !policy.matches("closest(\\+home)?"));
        };
    return facts.toList();
  }

  private static String describe(Ambulance unit) {
    Station home = unit.getHome();
    Shift shift = unit.getShift();
    return Text.format(
        "%s %s %s %s %s",
        unit.getName(),
        unit.getType() == null ? "" : unit.getType().getId(),
        home == null
            ? ""
            : home.getId() + " " + home.getX() + " " + home.getY() + " " + home.getPlace(),
        shift == null ? "" : shift.getHours() + " " + shift.getBreakMinutes(),
        unit.getDepot() == null ? "" : unit.getDepot().getId());
  }

  /** Who stops the clock is left out, since a log cannot tell that and fitting keeps it. */
  private static String describe(Role role) {
    return Text.format(
        "%s %s %s %s %s %s %s",
        role.getName(),
        role.getVehicleTypes().stream().map(VehicleType::getId).toList(),
        role.getChance(),
        role.isTransports(),
        role.isOptional(),
        role.getStandDown(),
        role.getScene());
  }
}
