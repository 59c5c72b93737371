package org.ambit.ui.scenario.pages;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambit.foundation.Text;
import org.ambit.model.scenario.ClassSpeed;
import org.ambit.model.scenario.MatrixTravel;
import org.ambit.model.scenario.Period;
import org.ambit.model.scenario.RoadTravel;
import org.ambit.model.scenario.Rules;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.model.scenario.ScenarioPackage.Literals;
import org.ambit.model.scenario.StraightLineTravel;
import org.ambit.model.scenario.TravelModel;
import org.ambit.network.road.RoadClass;
import org.ambit.ui.scenario.form.FieldGroup;
import org.ambit.ui.scenario.form.Property;
import org.ambit.ui.scenario.form.ScenarioDocument;
import org.ambit.ui.scenario.form.TableRows;
import org.ambit.ui.workbench.widgets.FieldParser;
import org.ambit.ui.workbench.widgets.Widgets;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;

/** The region, how ambulances travel in it, and the periods in which that or the demand differs. */
public final class TravelPage extends EditorPage {
  private static final List<String> KINDS = List.of("roads", "a matrix", "straight lines");
  private static final List<EClass> CLASSES =
      List.of(Literals.ROAD_TRAVEL, Literals.MATRIX_TRAVEL, Literals.STRAIGHT_LINE_TRAVEL);

  private int labelWidth;

  public TravelPage(ScenarioDocument document) {
    super("Travel", document);
  }

  @Override
  void fill(Composite page) {
    List<Composite> columns = columns(page, 1, 1);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(columns.getFirst().getParent());
    fields(columns.getFirst(), "Region", this::scenario)
        .add(Property.of("Name", Literals.SCENARIO__NAME), "Shown in results and reports")
        .add(Property.of("Description", Literals.SCENARIO__DESCRIPTION), "For your readers")
        .add(
            Property.of("Synthetic", Literals.SCENARIO__SYNTHETIC), "Whether the region is made up")
        .add(
            Property.of("Coordinate system", Literals.SCENARIO__CRS),
            "Of x and y in the data files, such as EPSG:28992, or metres; empty for degrees")
        .add(
            new Property<>(
                "Travel by",
                Literals.SCENARIO__TRAVEL,
                each -> KINDS.get(CLASSES.indexOf(each.getTravel().eClass())),
                TravelPage::setKind,
                () -> KINDS),
            "Sites need coordinates, or with a matrix a place");
    addSpeeds(columns.getLast());
    addPeriods(page);
  }

  private void addSpeeds(Composite right) {
    GC gc = new GC(right);
    labelWidth = gc.textExtent("Speed without siren (%) ").x;
    gc.dispose();
    fields(right, "Speeds", () -> scenario().getTravel())
        .labelWidth(labelWidth)
        .add(
            Property.of("Factor on all speeds", Literals.TRAVEL_MODEL__SPEED),
            "As calibration finds it; empty for 1")
        .add(
            Property.percent("Speed without siren", Literals.TRAVEL_MODEL__NO_SIREN_SPEED),
            "Of siren speed; empty for each road's limit, or 90% without roads");
    add(new FieldGroup<Rules>(right, document, scenario()::getRules))
        .labelWidth(labelWidth)
        .add(
            Property.of("Trip overhead (min)", Literals.RULES__TRIP_OVERHEAD_MINUTES),
            "A fixed time on each trip of a call, for getting going and finding the door")
        .add(
            Property.percent("Travel noise", Literals.RULES__TRAVEL_NOISE),
            "The standard deviation of a trip, as a share of its expected time");
    only(right, RoadTravel.class)
        .labelWidth(labelWidth)
        .addFile(
            Property.of("Road file", Literals.ROAD_TRAVEL__FILE),
            "File > Import > Roads converts and checks one")
        .add(
            Property.of("Off-road speed (km/h)", Literals.ROAD_TRAVEL__OFF_ROAD_KMH),
            "Between a place and its road")
        .add(
            Property.of("Most off-road (km)", Literals.ROAD_TRAVEL__MAX_OFF_ROAD_KM),
            "A place farther from a road is an error");
    only(right, MatrixTravel.class)
        .labelWidth(labelWidth)
        .addFile(
            Property.of("Matrix", Literals.MATRIX_TRAVEL__FILE), "Siren minutes from row to column")
        .addFile(
            Property.of("Places", Literals.MATRIX_TRAVEL__PLACES_FILE),
            "Their coordinates, for the map");
    only(right, StraightLineTravel.class)
        .labelWidth(labelWidth)
        .add(
            Property.of("Siren speed (km/h)", Literals.STRAIGHT_LINE_TRAVEL__SIREN_KMH),
            "As the crow flies");
  }

  private void addPeriods(Composite page) {
    table(
        page,
        "Periods with other speeds, demand or turnout",
        TableRows.of(scenario()::getPeriods, this::addPeriod).unordered(),
        List.of(
            name(),
            Property.of("Hours", Literals.PERIOD__HOURS),
            Property.of("Speed factor", Literals.PERIOD__SPEED),
            Property.text(
                "By road class",
                Literals.PERIOD__CLASS_SPEEDS,
                TravelPage::classSpeedsText,
                TravelPage::setClassSpeeds),
            Property.of("Link speeds file", Literals.PERIOD__LINKS_FILE),
            Property.of("Matrix file", Literals.PERIOD__MATRIX_FILE),
            Property.of("Demand weight column", Literals.PERIOD__WEIGHT_COLUMN),
            Property.of("Delay factor", Literals.PERIOD__DELAY_FACTOR),
            Property.of("Turnout", Literals.PERIOD__TURNOUT),
            Property.references(
                "Turnout of", Literals.PERIOD__VEHICLE_TYPES, scenario()::getVehicleTypes)));
    Widgets.paragraph(
        page,
        "Write hours as Mon-Fri 07:00-09:00, and factors by road class as motorway=0.6; primary=0.8.");
  }

  /** Fields that are shown for one kind of travel. */
  private <T extends TravelModel> FieldGroup<T> only(Composite parent, Class<T> kind) {
    Supplier<@Nullable T> travel =
        () -> kind.isInstance(scenario().getTravel()) ? kind.cast(scenario().getTravel()) : null;
    FieldGroup<T> fields = add(new FieldGroup<T>(parent, document, travel));
    add(() -> Widgets.setShown(fields.control(), kind.isInstance(scenario().getTravel())));
    return fields;
  }

  private static void setKind(Scenario scenario, String text) {
    EClass kind = CLASSES.get(Property.index(text, KINDS));
    if (kind != scenario.getTravel().eClass()) {
      scenario.setTravel((TravelModel) EcoreUtil.create(kind));
    }
  }

  private Period addPeriod() {
    Period period =
        fresh(scenario().getPeriods(), ScenarioFactory.eINSTANCE.createPeriod(), "Period");
    period.setHours("Mon-Fri 07:00-09:00");
    period.setSpeed(0.8);
    return period;
  }

  private static String classSpeedsText(Period period) {
    return period.getClassSpeeds().stream()
        .map(each -> each.getRoadClass() + "=" + Text.plain(each.getSpeed()))
        .collect(Collectors.joining("; "));
  }

  private static void setClassSpeeds(Period period, String text) {
    List<String> classes =
        Stream.of(RoadClass.values()).map(each -> Text.lower(each.name())).toList();
    period.getClassSpeeds().clear();
    for (String part : Stream.of(text.split(";")).filter(each -> !each.isBlank()).toList()) {
      String[] sides = (part + "=").split("=", -1);
      ClassSpeed speed = ScenarioFactory.eINSTANCE.createClassSpeed();
      speed.setRoadClass(classes.get(Property.index(sides[0], classes)));
      speed.setSpeed(FieldParser.number(sides[1]));
      period.getClassSpeeds().add(speed);
    }
  }
}
