package org.ambit.ui.scenario.wizard;

import java.util.List;
import java.util.Map;
import org.ambit.authoring.InputKind;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;

/** A wizard that reads files. */
public abstract class SourceWizard extends Wizard {
  private static final Map<InputKind, List<String>> TEXTS =
      Map.of(
          InputKind.ROADS,
              List.of(
                  "Roads",
                  "OpenStreetMap data, a shapefile or GeoJSON of lines, or a table of edges."),
          InputKind.STATIONS,
              List.of(
                  "Stations",
                  "A table or a layer with a name and a location for each, and perhaps a capacity."),
          InputKind.HOSPITALS,
              List.of(
                  "Hospitals",
                  "A table or a layer with a name and a location for each. Without hospitals, no patient is transported."),
          InputKind.FLEET,
              List.of(
                  "Fleet",
                  "A row for each ambulance with its station, and perhaps its shift and type."),
          InputKind.DEMAND,
              List.of("Demand", "Points or polygons with a weight, such as a census."),
          InputKind.CALLS,
              List.of(
                  "Call Log",
                  "A dispatch system's export. Rates, priorities, service times and demand are fitted to it."));

  static SourcePage page(InputKind source, boolean optional, SourcePage.Context context) {
    return new SourcePage(
        source, TEXTS.get(source).getFirst(), TEXTS.get(source).getLast(), optional, context);
  }

  public final void openIn(Shell parent) {
    WizardDialog dialog =
        new WizardDialog(parent, this) {
          @Override
          protected Point getInitialSize() {
            Rectangle screen = parent.getMonitor().getClientArea();
            return new Point(
                Math.min(screen.width, convertWidthInCharsToPixels(150)),
                Math.min(screen.height - 40, convertHeightInCharsToPixels(42)));
          }
        };
    dialog.setHelpAvailable(false);
    dialog.open();
  }
}
