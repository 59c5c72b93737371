package org.ambit.ui.scenario.pages;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ambit.foundation.Text;
import org.ambit.network.Pace;
import org.ambit.runner.Glance;
import org.ambit.simulation.Problem;
import org.ambit.ui.map.MapContents;
import org.ambit.ui.map.MapPane;
import org.ambit.ui.map.Shading;
import org.ambit.ui.workbench.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** The menu of what the map shows, and the colours that follow from it. */
final class Layers {
  private static final List<Shading.Key> COVER =
      List.of(
          new Shading.Key("Not covered", 0xd55e00),
          new Shading.Key("By one", 0xf0c048),
          new Shading.Key("By two", 0x8fc8ea),
          new Shading.Key("By more", 0x2a7fbf));
  private static final int[] NEAR_TO_FAR = {0x2a7fbf, 0x8fc8ea, 0xf0c048, 0xd55e00};

  private final Combo points;
  private final Button roads;
  private final Button dropped;

  Layers(Composite bar, Runnable changed) {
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

  /** The station is an index in the glance's problem, or -1. */
  void apply(MapPane map, MapContents contents, Glance glance, int station) {
    map.show(contents, shading(glance, station), roads.getSelection(), dropped.getSelection());
  }

  private Shading shading(Glance glance, int station) {
    Problem problem = glance.study().problem();
    return switch (points.getSelectionIndex()) {
      case 1 ->
          new Shading(
              Arrays.stream(glance.cover()).map(count -> Math.min(count, 3)).toArray(), COVER);
      case 2 ->
          station < 0 || station >= problem.stations().size()
              ? new Shading(new int[0], List.of(new Shading.Key("Select a station", 0x9aa0a8)))
              : drives(problem, problem.stations().get(station).place());
      case 3 -> Shading.NONE;
      default -> Shading.DEMAND;
    };
  }

  /** In steps of half the first threshold. */
  private static Shading drives(Problem problem, int from) {
    double step = Math.max(0.5, problem.priorities().getFirst().thresholdMinutes() / 2);
    return new Shading(
        Arrays.stream(problem.demand().places())
            .map(
                place ->
                    (int)
                        Math.clamp(
                            Math.ceil(problem.travel().minutes(from, place, Pace.SIREN) / step) - 1,
                            0,
                            3))
            .toArray(),
        IntStream.range(0, 4)
            .mapToObj(
                band ->
                    new Shading.Key(
                        (band < 3
                                ? "Up to " + Text.plain((band + 1) * step)
                                : "Over " + Text.plain(3 * step))
                            + " min",
                        NEAR_TO_FAR[band]))
            .toList());
  }
}
