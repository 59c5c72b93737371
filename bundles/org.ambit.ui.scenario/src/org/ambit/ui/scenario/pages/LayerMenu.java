package org.ambit.ui.scenario.pages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ambit.analysis.planning.WhatIfEstimate;
import org.ambit.foundation.Text;
import org.ambit.network.Pace;
import org.ambit.simulation.SimulationInput;
import org.ambit.ui.map.DemandShading;
import org.ambit.ui.map.MapContents;
import org.ambit.ui.map.MapPane;
import org.ambit.ui.workbench.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** The menu of what the map shows, and the colours that follow from it. */
final class LayerMenu {
  private static final List<DemandShading.Key> COVER =
      List.of(
          new DemandShading.Key("Not covered", 0xd55e00),
          new DemandShading.Key("By one", 0xf0c048),
          new DemandShading.Key("By two", 0x8fc8ea),
          new DemandShading.Key("By more", 0x2a7fbf));
  private static final int[] NEAR_TO_FAR = {0x2a7fbf, 0x8fc8ea, 0xf0c048, 0xd55e00};

  private final Combo points;
  private final Button roads;
  private final Button dropped;

  LayerMenu(Composite bar, Runnable changed) {
    points =
        Widgets.choice(
            bar,
            "&Show",
            List.of("demand", "coverage", "drive from the selected station", "no demand"),
            changed);
    roads = Widgets.button(bar, SWT.CHECK, "Roads", changed);
    dropped = Widgets.button(bar, SWT.CHECK, "Dropped roads", changed);
    roads.setSelection(true);
    dropped.setSelection(true);
  }

  /**
   * Shows the chosen layers. {@code station} is the index of the selected station, or -1 if none is
   * selected.
   */
  void apply(MapPane map, MapContents contents, WhatIfEstimate whatIf, int station) {
    map.show(contents, shading(whatIf, station), roads.getSelection(), dropped.getSelection());
  }

  private DemandShading shading(WhatIfEstimate whatIf, int station) {
    SimulationInput input = whatIf.loaded().input();
    return switch (points.getSelectionIndex()) {
      case 1 ->
          new DemandShading(
              Arrays.stream(whatIf.cover()).map(count -> Math.min(count, 3)).toArray(), COVER);
      case 2 ->
          station < 0 || station >= input.stations().size()
              ? new DemandShading(
                  new int[0], List.of(new DemandShading.Key("Select a station", 0x9aa0a8)))
              : drives(input, input.stations().get(station).place());
      case 3 -> DemandShading.NONE;
      default -> DemandShading.DEMAND;
    };
  }

  /**
   * Shades the demand by siren minutes from a place, in four bands that are each half the first
   * priority's threshold wide.
   */
  private static DemandShading drives(SimulationInput input, int from) {
    double step = Math.max(0.5, input.priorities().getFirst().thresholdMinutes() / 2);
    int[] places = input.demand().places();
    int[] bands = new int[places.length];
    for (int point = 0; point < places.length; point++) {
      double minutes = input.travel().minutes(from, places[point], Pace.SIREN);
      bands[point] = (int) Math.clamp(Math.ceil(minutes / step) - 1, 0, 3);
    }
    List<DemandShading.Key> keys = new ArrayList<>();
    for (int band = 0; band < 4; band++) {
      String range =
          band < 3 ? "Up to " + Text.plain((band + 1) * step) : "Over " + Text.plain(3 * step);
      keys.add(new DemandShading.Key(range + " min", NEAR_TO_FAR[band]));
    }
    return new DemandShading(bands, keys);
  }
}
