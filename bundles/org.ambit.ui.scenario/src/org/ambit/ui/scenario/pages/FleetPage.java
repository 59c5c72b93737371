package org.ambit.ui.scenario.pages;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.Text;
import org.ambit.foundation.WeeklyHours;
import org.ambit.model.ResponsePlans;
import org.ambit.model.ScenarioParts;
import org.ambit.model.scenario.Ambulance;
import org.ambit.model.scenario.Named;
import org.ambit.model.scenario.Role;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.model.scenario.ScenarioPackage.Literals;
import org.ambit.model.scenario.Shift;
import org.ambit.model.scenario.VehicleType;
import org.ambit.results.plot.Plot;
import org.ambit.ui.scenario.form.PartTable;
import org.ambit.ui.scenario.form.Property;
import org.ambit.ui.scenario.form.ScenarioDocument;
import org.ambit.ui.scenario.form.TableRows;
import org.ambit.ui.workbench.widgets.TextReportDialog;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** Ambulances, shifts and types, with the staffing set against the demand. */
public final class FleetPage extends EditorPage {
  private static final ScenarioFactory FACTORY = ScenarioFactory.eINSTANCE;

  public FleetPage(ScenarioDocument document) {
    super("Fleet", document);
  }

  @Override
  void fill(Composite page) {
    List<Composite> columns = columns(page, 1, 1);
    table(
        columns.getFirst(),
        "Ambulances and first responders",
        TableRows.of(scenario()::getAmbulances, this::addAmbulance).unordered(),
        List.of(
            name(),
            Property.reference("Station", Literals.AMBULANCE__HOME, scenario()::getStations, null),
            Property.reference("Shift", Literals.AMBULANCE__SHIFT, scenario()::getShifts, "always"),
            Property.reference(
                "Type", Literals.AMBULANCE__TYPE, scenario()::getVehicleTypes, "none"),
            Property.reference(
                "Depot", Literals.AMBULANCE__DEPOT, scenario()::getStations, "none")));
    table(
        columns.getFirst(),
        "Shifts",
        TableRows.of(scenario()::getShifts, this::addShift).unordered(),
        List.of(name(), Property.of("Hours", Literals.SHIFT__HOURS)));
    PartTable<VehicleType> types =
        table(
            columns.getLast(),
            "Types",
            TableRows.of(
                    scenario()::getVehicleTypes,
                    () -> fresh(scenario().getVehicleTypes(), FACTORY.createVehicleType(), "Type"))
                .unordered(),
            List.of(
                name(),
                Property.of("Transports", Literals.VEHICLE_TYPE__TRANSPORTS),
                Property.of("Speed", Literals.VEHICLE_TYPE__SPEED),
                Property.of("Turnout", Literals.VEHICLE_TYPE__TURNOUT),
                Property.of("Overhead", Literals.VEHICLE_TYPE__TRIP_OVERHEAD_MINUTES),
                Property.of("Noise", Literals.VEHICLE_TYPE__TRAVEL_NOISE),
                Property.of("Breaks", Literals.VEHICLE_TYPE__BREAKS)));
    types.removeBy(gone -> removeTypes(page.getShell(), gone));
    plot(
        columns.getLast(),
        () ->
            List.of(
                Arrays.toString(onDuty()),
                Arrays.toString(DemandPage.weeklyRates(scenario().getDemand()))),
        this::staffing);
  }

  /**
   * Removing a type that is in use would quietly turn its units into ambulances that take any call.
   */
  private void removeTypes(Shell shell, List<VehicleType> gone) {
    for (VehicleType type : gone) {
      List<String> users =
          EcoreUtil.UsageCrossReferencer.find(type, scenario()).stream()
              .map(
                  use ->
                      use.getEObject() instanceof Role role
                          ? "the role " + Text.quote(ResponsePlans.label(role))
                          : ScenarioParts.describe((Named) use.getEObject()))
              .toList();
      if (!users.isEmpty()) {
        String more = users.size() > 1 ? " and " + Text.count(users.size() - 1, "other") : "";
        TextReportDialog.show(
            shell,
            "The type is in use",
            List.of(
                Text.format(
                    "%s is used by %s%s. Give those another type or remove them, and then remove the type.",
                    Text.quote(ScenarioParts.label(type)), users.getFirst(), more)));
        return;
      }
    }
    document.edit("Remove Types", () -> List.copyOf(gone).forEach(EcoreUtil::delete));
  }

  private Ambulance addAmbulance() {
    Ambulance ambulance = fresh(scenario().getAmbulances(), FACTORY.createAmbulance(), "Ambulance");
    ambulance.setHome(scenario().getStations().stream().findFirst().orElse(null));
    return ambulance;
  }

  private Shift addShift() {
    Shift shift = fresh(scenario().getShifts(), FACTORY.createShift(), "Shift");
    shift.setHours("Mon-Fri 07:00-19:00");
    return shift;
  }

  /**
   * The mean number of ambulances on duty in each hour of the week. Those whose shift cannot be
   * read are left out.
   */
  private double[] onDuty() {
    double[] counts = new double[168];
    Map<String, Long> byHours =
        ResponsePlans.ambulances(scenario()).stream()
            .collect(Collectors.groupingBy(FleetPage::hoursText, Collectors.counting()));
    byHours.forEach(
        (text, ambulances) -> {
          Optional<WeeklyHours> hours = new Diagnostics().attempt(() -> WeeklyHours.parse(text));
          for (int hour = 0; hours.isPresent() && hour < counts.length; hour++) {
            counts[hour] += ambulances * hours.get().minutesBetween(60 * hour, 60 * hour + 60) / 60;
          }
        });
    return counts;
  }

  private static String hoursText(Ambulance ambulance) {
    return ambulance.getShift() == null
        ? "always"
        : String.valueOf(ambulance.getShift().getHours());
  }

  private Plot staffing() {
    return new Plot(
        "Staffing against demand",
        DemandPage.WEEK_AXIS,
        "Ambulances, or calls an hour",
        List.of(
            DemandPage.weekly("On duty", 0, onDuty()),
            DemandPage.weekly("Calls an hour", 1, DemandPage.weeklyRates(scenario().getDemand()))));
  }
}
