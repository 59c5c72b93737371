package org.ambit.ui.scenario.pages;

import java.util.List;
import java.util.stream.Stream;
import org.ambit.model.ScenarioParts;
import org.ambit.model.scenario.Catchment;
import org.ambit.model.scenario.Hospital;
import org.ambit.model.scenario.HospitalShare;
import org.ambit.model.scenario.Named;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.model.scenario.ScenarioPackage.Literals;
import org.ambit.model.scenario.Site;
import org.ambit.model.scenario.Station;
import org.ambit.ui.scenario.form.PartTable;
import org.ambit.ui.scenario.form.Property;
import org.ambit.ui.scenario.form.ScenarioDocument;
import org.ambit.ui.scenario.form.TableRows;
import org.ambit.ui.workbench.widgets.Widgets;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;

/** Stations and hospitals as tables, and the hospitals' shares by zone. */
public final class SitesPage extends EditorPage {
  public SitesPage(ScenarioDocument document) {
    super("Sites", document);
  }

  @Override
  void fill(Composite page) {
    List<Composite> columns = columns(page, 1, 1);
    PartTable<Station> stations =
        table(
            columns.getFirst(),
            "Stations",
            TableRows.of(scenario()::getStations, () -> (Station) SiteEdits.add(scenario(), false))
                .unordered(),
            site(
                List.of(
                    Property.of("Kind", Literals.STATION__KIND),
                    Property.of("Capacity", Literals.STATION__CAPACITY),
                    SiteEdits.ambulances(document))));
    stations.removeBy(gone -> new StationDeletion(page.getShell(), document, gone).ask());
    table(
        columns.getLast(),
        "Hospitals",
        TableRows.of(scenario()::getHospitals, () -> (Hospital) SiteEdits.add(scenario(), true))
            .unordered()
            .removingBy(site -> SiteEdits.remove(scenario(), site)),
        site(
            List.of(
                Property.of("Open", Literals.HOSPITAL__OPEN),
                Property.of("Share", Literals.HOSPITAL__SHARE),
                Property.of("Handover", Literals.HOSPITAL__HANDOVER))));
    table(
        columns.getLast(),
        "Hospital shares by zone",
        new TableRows<>(
            () ->
                scenario().getCatchments().stream()
                    .flatMap(zone -> zone.getShares().stream())
                    .toList(),
            this::addShare,
            share -> moveTo(share, null),
            null),
        List.of(
            Property.text(
                "Zone",
                null,
                share -> ScenarioParts.label((Named) share.eContainer()),
                this::moveTo),
            Property.reference(
                "Hospital", Literals.HOSPITAL_SHARE__HOSPITAL, scenario()::getHospitals, null),
            Property.of("Share", Literals.HOSPITAL_SHARE__SHARE)));
    Widgets.paragraph(
        page,
        "X and Y are longitude and latitude, or metres on a grid; with a matrix, Place holds instead. A post has no turnout, and nobody waits at a depot. Without shares, patients go to the nearest hospital. Double-click a cell, or press Enter, to edit it.");
  }

  private static <T extends Site> List<Property<T>> site(List<Property<T>> own) {
    return Stream.concat(
            Stream.<Property<T>>of(
                name(),
                Property.of("X", Literals.SITE__X),
                Property.of("Y", Literals.SITE__Y),
                Property.of("Place", Literals.SITE__PLACE)),
            own.stream())
        .toList();
  }

  private HospitalShare addShare() {
    HospitalShare share = ScenarioFactory.eINSTANCE.createHospitalShare();
    share.setShare(1);
    share.setHospital(scenario().getHospitals().stream().findFirst().orElse(null));
    moveTo(
        share,
        scenario().getCatchments().isEmpty()
            ? "Zone 1"
            : ScenarioParts.label(scenario().getCatchments().getLast()));
    return share;
  }

  /**
   * Moves a share to the named zone, or removes it if the zone is null. A zone is created with its
   * first share and removed with its last.
   */
  private void moveTo(HospitalShare share, @Nullable String zone) {
    List<Catchment> zones = scenario().getCatchments();
    EcoreUtil.remove(share);
    if (zone != null) {
      zones.stream()
          .filter(each -> zone.strip().equals(each.getName()))
          .findFirst()
          .orElseGet(
              () ->
                  ScenarioParts.add(
                      zones, ScenarioFactory.eINSTANCE.createCatchment(), zone.strip()))
          .getShares()
          .add(share);
    }
    zones.removeIf(each -> each.getShares().isEmpty());
  }
}
