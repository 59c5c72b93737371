package org.ambit.ui.scenario.pages;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ambit.model.ScenarioParts;
import org.ambit.model.scenario.Hospital;
import org.ambit.model.scenario.MatrixTravel;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioPackage.Literals;
import org.ambit.model.scenario.Site;
import org.ambit.model.scenario.Station;
import org.ambit.model.scenario.StationKind;
import org.ambit.network.Location;
import org.ambit.network.Surface;
import org.ambit.study.places.Geography;
import org.ambit.ui.map.MapContents;
import org.ambit.ui.map.MapPane;
import org.ambit.ui.map.Marker;
import org.ambit.ui.scenario.form.FieldGroup;
import org.ambit.ui.scenario.form.Property;
import org.ambit.ui.scenario.form.ScenarioDocument;
import org.ambit.ui.workbench.widgets.Widgets;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** The map, with the list of sites, the properties of the selected one, and the what-if. */
@NonNullByDefault({DefaultLocation.PARAMETER, DefaultLocation.RETURN_TYPE})
public final class MapPage extends EditorPage {
  private MapPane map;
  private LayerMenu layers;
  private TableViewer outline;

  private Button addStation;
  private Button addHospital;
  private FieldGroup<Site> common;
  private Optional<WhatIfPanel.Seen> seen = Optional.empty();
  private Optional<Scenario> proposal = Optional.empty();
  private @Nullable Site selected;
  private boolean selecting;

  public MapPage(ScenarioDocument document) {
    super("Map", document);
  }

  @Override
  void fill(Composite page) {
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 6).spacing(12, 0).applyTo(page);
    Composite left = Widgets.fill(Widgets.grid(page, 1), 300);
    Composite bar = Widgets.grid(left, 10);
    map = Widgets.fill(new MapPane(left, new Gestures()), 100);
    map.showNotice("Loading…");
    addStation =
        Widgets.button(bar, SWT.TOGGLE, "Add St&ation", () -> arm(addStation, addHospital));
    addHospital =
        Widgets.button(bar, SWT.TOGGLE, "Add Hos&pital", () -> arm(addHospital, addStation));
    Stream.of(addStation, addHospital)
        .forEach(
            button ->
                button.setToolTipText("Then click on the map, or press Enter for its middle"));
    map.addButtons(bar);
    layers = new LayerMenu(bar, this::draw);
    Composite side = Widgets.grid(page, 1);
    GC gc = new GC(side);
    GridDataFactory.fillDefaults()
        .grab(false, true)
        .hint(gc.textExtent("Mean response: 10.00 min ± 0.00 ----").x, SWT.DEFAULT)
        .applyTo(side);
    gc.dispose();
    add(new WhatIfPanel(side, document, this::estimated));
    Widgets.heading(side, "Sites");
    createOutline(side);
    add(this::showSites);
    createProperties(side);
  }

  private void createOutline(Composite side) {
    outline = new TableViewer(side, SWT.BORDER | SWT.SINGLE | SWT.V_SCROLL);
    Widgets.fill(outline.getTable(), 70);
    outline.setContentProvider(ArrayContentProvider.getInstance());
    outline.setLabelProvider(LabelProvider.createTextProvider(site -> outlineText((Site) site)));
    outline.addSelectionChangedListener(
        event -> select((Site) outline.getStructuredSelection().getFirstElement()));
    outline.getTable().addListener(SWT.KeyDown, event -> new Gestures().pressed(event.keyCode));
  }

  /** A site's name, after "H" for a hospital or the number of ambulances for a station. */
  private String outlineText(Site site) {
    String prefix =
        site instanceof Hospital
            ? "H   "
            : SiteEdits.ambulancesAt(scenario(), site).size() + "    ";
    return prefix + ScenarioParts.label(site);
  }

  private void createProperties(Composite side) {
    common =
        add(new FieldGroup<Site>(side, document, () -> selected))
            .add(name(), "F2 on the map renames");
    Composite actions = Widgets.grid(side, 3);
    Button more = Widgets.button(actions, "+ Ambulance", () -> changeAmbulances(1));
    Button fewer = Widgets.button(actions, "−", () -> changeAmbulances(-1));
    fewer.setToolTipText("Remove the station's last ambulance");
    Button delete = Widgets.button(actions, "Delete", this::delete);
    delete.setToolTipText("Delete the selected site (Delete)");
    FieldGroup<Station> station =
        add(new FieldGroup<Station>(
                side, document, () -> selected instanceof Station each ? each : null))
            .add(Property.of("Capacity", Literals.STATION__CAPACITY), "Empty for no limit");
    FieldGroup<Hospital> hospital =
        add(new FieldGroup<Hospital>(
                side, document, () -> selected instanceof Hospital each ? each : null))
            .add(
                Property.of("Share", Literals.HOSPITAL__SHARE),
                "Of the patients; if no hospital has one, they go to the nearest");
    add(
        () -> {
          Widgets.setShown(station.control(), !(selected instanceof Hospital));
          Widgets.setShown(hospital.control(), selected instanceof Hospital);
          more.setEnabled(selected instanceof Station);
          fewer.setEnabled(!SiteEdits.ambulancesAt(scenario(), selected).isEmpty());
          delete.setEnabled(selected != null);
        });
  }

  private void changeAmbulances(int change) {
    if (selected instanceof Station station) {
      int wanted = SiteEdits.ambulancesAt(scenario(), station).size() + change;
      document.edit(
          "Change Ambulances", () -> SiteEdits.setAmbulances(scenario(), station, wanted));
    }
  }

  private void delete() {
    if (selected instanceof Station station) {
      new StationDeletion(map.getShell(), document, List.of(station)).ask();
    } else if (selected instanceof Site site) {
      document.edit(
          "Delete " + ScenarioParts.label(site), () -> SiteEdits.remove(scenario(), site));
    }
  }

  private void arm(Button pressed, Button other) {
    other.setSelection(false);
    map.setPlacing(pressed.getSelection());
  }

  private void select(@Nullable Site site) {
    if (!selecting && site != selected) {
      selected = site;
      refresh();
      draw();
    }
  }

  private void estimated(Optional<WhatIfPanel.Seen> next) {
    seen = next.or(() -> seen);
    if (seen.flatMap(WhatIfPanel.Seen::map).isEmpty()) {
      map.showNotice(
          seen.isEmpty()
              ? "The map appears when the scenario can be loaded."
              : "There is no map, because the matrix's places have no coordinates.");
    }
    draw();
    showSites();
  }

  private void draw() {
    Optional<MapContents> contents = seen.flatMap(WhatIfPanel.Seen::map);
    if (contents.isPresent()) {
      int station = scenario().getStations().indexOf(selected);
      layers.apply(map, contents.get(), seen.get().whatIf(), station);
    }
  }

  /**
   * Shows the sites of a proposed scenario in place of the present ones. An empty proposal brings
   * the present ones back.
   */
  public void preview(Optional<Scenario> proposed) {
    proposal = proposed;
    showSites();
  }

  private void showSites() {
    List<Site> sites = ScenarioParts.sites(scenario());
    selected = sites.contains(selected) ? selected : null;
    selecting = true;
    outline.setInput(sites);
    outline.setSelection(
        selected == null ? StructuredSelection.EMPTY : new StructuredSelection(selected), true);
    Scenario shown = proposal.orElse(scenario());
    List<Marker> markers = new ArrayList<>();
    for (Site site : ScenarioParts.sites(shown)) {
      location(site).ifPresent(at -> markers.add(marker(site, at, shown)));
    }
    map.mark(markers, selected);
    selecting = false;
  }

  private Marker marker(Site site, Location at, Scenario shown) {
    String name = ScenarioParts.label(site);
    if (site instanceof Hospital) {
      return new Marker(site, Marker.Kind.HOSPITAL, name, at, "H");
    }
    StationKind use = ((Station) site).getKind();
    if (use == StationKind.DEPOT) {
      return new Marker(site, Marker.Kind.DEPOT, name, at, "D");
    }
    Marker.Kind present = use == StationKind.POST ? Marker.Kind.POST : Marker.Kind.STATION;
    Marker.Kind kind = proposal.isPresent() ? Marker.Kind.PROPOSED : present;
    return new Marker(
        site, kind, name, at, String.valueOf(SiteEdits.ambulancesAt(shown, site).size()));
  }

  private Optional<Geography> geography() {
    return seen.map(now -> now.whatIf().loaded().geography());
  }

  private Optional<Location> location(Site site) {
    if (scenario().getTravel() instanceof MatrixTravel) {
      return geography()
          .filter(places -> !places.locations().isEmpty() && places.ids().contains(site.getPlace()))
          .map(places -> places.locations().get(places.ids().indexOf(site.getPlace())));
    }
    return site.getX() == null || site.getY() == null
        ? Optional.empty()
        : Optional.of(new Location(site.getX(), site.getY()));
  }

  /** Puts a site on the nearest ordinary street or, with a matrix, at the nearest place. */
  private void place(Site site, Location wanted) {
    Geography places = geography().orElseThrow();
    if (!places.ids().isEmpty()) {
      Comparator<Location> byDistance =
          Comparator.comparingDouble(at -> places.surface().metres(at, wanted));
      Location nearest = Collections.min(places.locations(), byDistance);
      site.setPlace(places.ids().get(places.locations().indexOf(nearest)));
      return;
    }
    Location at =
        seen.flatMap(WhatIfPanel.Seen::snapper)
            .map(snapper -> snapper.siteOnRoad(wanted))
            .orElse(wanted);
    double steps = places.surface() == Surface.GLOBE ? 1e6 : 1;
    site.setX(Math.rint(at.x() * steps) / steps);
    site.setY(Math.rint(at.y() * steps) / steps);
  }

  private final class Gestures implements MapPane.Listener {
    @Override
    public void selected(Optional<Object> subject) {
      select((Site) subject.filter(any -> proposal.isEmpty()).orElse(null));
    }

    @Override
    public void clicked(Location location) {
      if (proposal.isEmpty() && (addStation.getSelection() || addHospital.getSelection())) {
        boolean hospital = addHospital.getSelection();
        disarm();
        document.edit(
            hospital ? "Add Hospital" : "Add Station",
            () -> {
              selected = SiteEdits.add(scenario(), hospital);
              place(selected, location);
            });
      }
    }

    private void disarm() {
      addStation.setSelection(false);
      arm(addStation, addHospital);
    }

    @Override
    public boolean mayMove() {
      return proposal.isEmpty();
    }

    @Override
    public void moved(Object subject, Location location) {
      document.edit(
          "Move " + ScenarioParts.label((Site) subject), () -> place((Site) subject, location));
    }

    @Override
    public void pressed(int key) {
      switch (key) {
        case SWT.DEL -> delete();
        case SWT.F2 -> common.control().setFocus();
        case SWT.CR -> map.centre().ifPresent(this::clicked);
        case SWT.ESC -> disarm();
        default -> {}
      }
    }
  }
}
