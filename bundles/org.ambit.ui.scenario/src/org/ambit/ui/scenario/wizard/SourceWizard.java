package org.ambit.ui.scenario.wizard;

import java.util.List;
import java.util.Map;
import org.ambit.runner.Source;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;

/** A wizard that reads files. */
public abstract class SourceWizard extends Wizard {
  private static final Map<Source, List<String>> TEXTS =
      Map.of(
          Source.ROADS,
              List.of(
                  "Roads",
                  "OpenStreetMap data, a shapefile or GeoJSON of lines, or a table of edges."),
          Source.STATIONS,
              List.of(
                  "Stations",
                  "A table or a layer with a name and a location for each, and perhaps a capacity."),
          Source.HOSPITALS,
              List.of(
                  "Hospitals",
                  "A table or a layer with a name and a location for each. Without hospitals, no patient is transported."),
          Source.FLEET,
              List.of(
                  "Fleet",
                  "A row for each ambulance with its station, and perhaps its shift and type."),
          Source.DEMAND, List.of("Demand", "Points or polygons with a weight, such as a census."),
          Source.CALLS,
              List.of(
                  "Call Log",
                  "A dispatch system's export. Rates, priorities, service times and demand are fitted to it."));

  static SourcePage page(Source source, boolean optional, SourcePage.Context context) {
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
