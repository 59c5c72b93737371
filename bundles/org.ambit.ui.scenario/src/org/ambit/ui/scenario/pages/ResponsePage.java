package org.ambit.ui.scenario.pages;

import java.util.List;
import org.ambit.foundation.InputException;
import org.ambit.model.ResponsePlans;
import org.ambit.model.ScenarioParts;
import org.ambit.model.scenario.Priority;
import org.ambit.model.scenario.Role;
import org.ambit.model.scenario.ScenarioPackage.Literals;
import org.ambit.ui.scenario.form.Property;
import org.ambit.ui.scenario.form.ScenarioDocument;
import org.ambit.ui.scenario.form.TableRows;
import org.ambit.ui.workbench.widgets.Widgets;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Composite;

/** Who goes to the calls of each priority, and how each priority is dispatched. */
public final class ResponsePage extends EditorPage {
  public ResponsePage(ScenarioDocument document) {
    super("Responses", document);
  }

  @Override
  void fill(Composite page) {
    table(
        page,
        "Response plans",
        new TableRows<>(
            () -> ResponsePlans.allRoles(scenario()), this::addRole, EcoreUtil::remove, null),
        List.of(
            new Property<Role>(
                "Priority", null, ResponsePage::priorityName, this::moveTo, this::names),
            Property.of("Role", Literals.ROLE__NAME),
            Property.references(
                "Vehicles", Literals.ROLE__VEHICLE_TYPES, scenario()::getVehicleTypes),
            Property.percent("Chance", Literals.ROLE__CHANCE),
            Property.of("Transports", Literals.ROLE__TRANSPORTS),
            Property.of("Stops the clock", Literals.ROLE__STOPS_CLOCK),
            Property.of("Optional", Literals.ROLE__OPTIONAL),
            Property.percent("Stood down", Literals.ROLE__STAND_DOWN),
            Property.of("Scene", Literals.ROLE__SCENE)));
    Widgets.paragraph(
        page,
        "A priority without rows gets one ambulance. An optional role is left out if no unit is free. Empty cells take the priority's values. Make first responders on the Fleet tab, by a type that does not transport.");
    table(
        page,
        "Dispatch by priority",
        new TableRows<Priority>(scenario()::getPriorities, null, null, null),
        List.of(
            Property.text("Priority", Literals.PRIORITY__ROLES, ScenarioParts::label, null),
            Property.of("Dispatch delay", Literals.PRIORITY__DISPATCH_DELAY),
            Property.of("Speed factor", Literals.PRIORITY__SPEED),
            Property.of("Extra overhead", Literals.PRIORITY__EXTRA_OVERHEAD_MINUTES),
            Property.percent("Stood down", Literals.PRIORITY__STAND_DOWN),
            Property.of("Interrupts breaks", Literals.PRIORITY__INTERRUPTS_BREAKS),
            Property.of("Reserve", Literals.PRIORITY__RESERVE),
            Property.of("Hold limit (min)", Literals.PRIORITY__HOLD_MINUTES)));
    Widgets.paragraph(
        page,
        "An empty delay is that of the Service tab. With a reserve of 2, calls are held back while 2 or fewer ambulances are free, up to the hold limit.");
  }

  private List<String> names() {
    return scenario().getPriorities().stream().map(ScenarioParts::label).toList();
  }

  private static String priorityName(Role role) {
    return role.eContainer() instanceof Priority priority ? ScenarioParts.label(priority) : "";
  }

  private void moveTo(Role role, String priority) {
    scenario().getPriorities().get(Property.index(priority, names())).getRoles().add(role);
  }

  /** The first row spells out the ambulance that a priority gets anyway. Later ones are others. */
  private Role addRole() {
    if (scenario().getPriorities().isEmpty()) {
      throw new InputException("there is no priority. Add one on the Service tab first.");
    }
    List<Role> all = ResponsePlans.allRoles(scenario());
    Role role = ResponsePlans.ambulanceRole();
    if (all.isEmpty()) {
      scenario().getPriorities().getFirst().getRoles().add(role);
      return role;
    }
    role.setName("first responder");
    role.setTransports(false);
    role.setStopsClock(false);
    ((Priority) all.getLast().eContainer()).getRoles().add(role);
    return role;
  }
}
