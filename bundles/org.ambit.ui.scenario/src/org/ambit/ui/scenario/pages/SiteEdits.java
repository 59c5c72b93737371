package org.ambit.ui.scenario.pages;

import java.util.List;
import org.ambit.foundation.InputException;
import org.ambit.importer.sites.FleetTable;
import org.ambit.model.ResponsePlans;
import org.ambit.model.scenario.Ambulance;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.model.scenario.Site;
import org.ambit.model.scenario.Station;
import org.ambit.ui.scenario.form.Property;
import org.ambit.ui.scenario.form.ScenarioDocument;
import org.ambit.ui.workbench.widgets.FieldParser;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** The changes to stations and hospitals that the map and the tables share. */
final class SiteEdits {
  private SiteEdits() {}

  static Site add(Scenario scenario, boolean hospital) {
    return hospital
        ? EditorPage.fresh(
            scenario.getHospitals(), ScenarioFactory.eINSTANCE.createHospital(), "Hospital")
        : EditorPage.fresh(
            scenario.getStations(), ScenarioFactory.eINSTANCE.createStation(), "Station");
  }

  static List<Ambulance> housed(Scenario scenario, @Nullable Site station) {
    return scenario.getAmbulances().stream().filter(each -> each.getHome() == station).toList();
  }

  /** Those of the units that are not first responders. */
  static List<Ambulance> ambulancesAt(Scenario scenario, @Nullable Site station) {
    return ResponsePlans.ambulances(scenario).stream()
        .filter(each -> each.getHome() == station)
        .toList();
  }

  /**
   * Removes a site, with any units whose home it is and any shares that zones give it. Units whose
   * depot it was start their shifts at home.
   */
  static void remove(Scenario scenario, Site site) {
    scenario.getAmbulances().stream()
        .filter(each -> each.getDepot() == site)
        .forEach(each -> each.setDepot(null));
    scenario.getAmbulances().removeAll(housed(scenario, site));
    scenario
        .getCatchments()
        .forEach(zone -> zone.getShares().removeIf(share -> share.getHospital() == site));
    EcoreUtil.remove(site);
  }

  /** The number of ambulances at a station, as an editable value. */
  static <T extends Site> Property<T> ambulances(ScenarioDocument document) {
    return new Property<>(
        "Ambulances",
        null,
        station -> String.valueOf(ambulancesAt(document.scenario(), station).size()),
        (station, text) -> setAmbulances(document.scenario(), station, FieldParser.number(text)),
        List::of);
  }

  /** Adds copies of the station's last ambulance, or removes ambulances from the end. */
  static void setAmbulances(Scenario scenario, Site station, double wanted) {
    if (wanted != (int) wanted || wanted < 0 || wanted > FleetTable.MOST_AMBULANCES) {
      throw new InputException("give a whole number from 0 to " + FleetTable.MOST_AMBULANCES + ".");
    }
    List<Ambulance> present = ambulancesAt(scenario, station);
    scenario.getAmbulances().removeAll(present.stream().skip((int) wanted).toList());
    for (int count = present.size(); count < wanted; count++) {
      Ambulance added =
          present.isEmpty()
              ? ScenarioFactory.eINSTANCE.createAmbulance()
              : EcoreUtil.copy(present.getLast());
      EditorPage.fresh(scenario.getAmbulances(), added, "Ambulance").setHome((Station) station);
    }
  }
}
