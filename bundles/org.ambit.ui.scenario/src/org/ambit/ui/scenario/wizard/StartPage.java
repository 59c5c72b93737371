package org.ambit.ui.scenario.wizard;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.ambit.foundation.Diagnostics;
import org.ambit.model.scenario.MatrixTravel;
import org.ambit.model.scenario.RoadTravel;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.model.scenario.StraightLineTravel;
import org.ambit.model.scenario.TravelModel;
import org.ambit.ui.workbench.widgets.FieldParser;
import org.ambit.ui.workbench.widgets.FileField;
import org.ambit.ui.workbench.widgets.Widgets;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The new scenario's file, its kind of travel, and what holds for all its data. */
@NonNullByDefault(DefaultLocation.RETURN_TYPE)
final class StartPage extends WizardPage {
  private static final List<String> KINDS =
      List.of("roads", "a matrix of driving times", "straight lines");

  private final Map<String, Text> fields = new HashMap<>();
  private Combo kind;

  StartPage() {
    super("Region", "Region", null);
    setDescription(
        "Where to save the scenario, and how its ambulances travel. Its data is copied beside it.");
    setPageComplete(false);
  }

  @Override
  public void createControl(Composite parent) {
    Composite grid = Widgets.grid(parent, 2);
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(12, 8).applyTo(grid);
    fields.put(
        "file",
        FileField.add(
            grid,
            "&Scenario file",
            "such as city.ambit",
            this::check,
            () ->
                Widgets.askToSave(
                    getShell(),
                    "New Scenario",
                    Path.of(System.getProperty("user.home"), "city.ambit"))));
    kind = Widgets.choice(grid, "&Travel by", KINDS, this::check);
    fields.put(
        "matrix", FileField.add(grid, "Matrix", "siren minutes from row to column", this::check));
    fields.put(
        "places",
        FileField.add(grid, "Its places", "optional; with coordinates, for the map", this::check));
    add(grid, "kmh", "Siren speed (km/h)", "for straight lines");
    add(
        grid,
        "crs",
        "Coordinate system",
        "only for tables with x and y, such as EPSG:28992, or metres");
    fields.put(
        "boundary",
        FileField.add(
            grid, "Boundary", "optional; demand and calls outside it are left out", this::check));
    add(grid, "threshold", "Late after (minutes)", "9");
    add(grid, "rate", "Calls an hour", "needed unless a call log gives it");
    add(
        grid,
        "fleet",
        "Number of ambulances",
        "needed unless a table lists them; they are placed for you");
    setControl(grid);
    check();
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      fields.get("file").setFocus();
    }
  }

  private void add(Composite grid, String key, String label, String hint) {
    new Label(grid, SWT.NONE).setText(label);
    Text text = new Text(grid, SWT.BORDER);
    text.setMessage(hint);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
    text.addListener(SWT.Modify, event -> check());
    fields.put(key, text);
  }

  String text(String key) {
    return fields.get(key).getText().strip();
  }

  /** The number in a field, or null if the field is empty. */
  @Nullable
  Double number(String key) {
    return text(key).isEmpty() ? null : Double.valueOf(FieldParser.number(text(key)));
  }

  Path file() {
    return FileField.path(text("file").replaceFirst("(?i)(\\.ambit)?$", ".ambit"));
  }

  boolean byRoads() {
    return kind.getSelectionIndex() == 0;
  }

  boolean byMatrix() {
    return kind.getSelectionIndex() == 1;
  }

  private static void showRow(Control field, boolean shown) {
    List<Control> siblings = List.of(field.getParent().getChildren());
    Widgets.setShown(field, shown);
    Widgets.setShown(siblings.get(siblings.indexOf(field) - 1), shown);
  }

  private void check() {
    if (getControl() == null) {
      return;
    }
    showRow(fields.get("matrix").getParent(), byMatrix());
    showRow(fields.get("places").getParent(), byMatrix());
    showRow(fields.get("kmh"), !byRoads() && !byMatrix());
    Diagnostics diagnostics = new Diagnostics();
    diagnostics.check(() -> Stream.of("kmh", "threshold", "rate", "fleet").forEach(this::number));
    setErrorMessage(diagnostics.errors().isEmpty() ? null : diagnostics.errors().getFirst());
    setPageComplete(
        diagnostics.errors().isEmpty()
            && !text("file").isEmpty()
            && (byRoads() || !text(byMatrix() ? "matrix" : "kmh").isEmpty()));
  }

  /**
   * The travel model that the page describes. The road file may be null unless travel is by roads.
   */
  TravelModel travel(Path roads) {
    ScenarioFactory factory = ScenarioFactory.eINSTANCE;
    if (byRoads()) {
      RoadTravel travel = factory.createRoadTravel();
      travel.setFile(roads.toString());
      return travel;
    }
    if (byMatrix()) {
      MatrixTravel travel = factory.createMatrixTravel();
      travel.setFile(FileField.path(text("matrix")).toString());
      travel.setPlacesFile(Objects.toString(FileField.path(text("places")), null));
      return travel;
    }
    StraightLineTravel travel = factory.createStraightLineTravel();
    travel.setSirenKmh(FieldParser.number(text("kmh")));
    return travel;
  }
}
