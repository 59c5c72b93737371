package org.ambit.ui.results;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ambit.network.Location;
import org.ambit.network.Surface;
import org.ambit.results.ResultsMap;
import org.ambit.results.plot.AreaMap;
import org.ambit.ui.map.DemandShading;
import org.ambit.ui.map.Overlay;
import org.ambit.ui.workbench.widgets.Theme;
import org.eclipse.draw2d.Graphics;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;

/** Colours the areas of a map, and outlines the chosen one. */
record AreaOverlay(AreaMap map, Optional<ResultsMap.Area> chosen) implements Overlay {
  private static int[] corners(ResultsMap.Area area, Function<Location, Point> pixelOf) {
    return area.outline().stream()
        .map(pixelOf)
        .flatMapToInt(at -> IntStream.of(at.x, at.y))
        .toArray();
  }

  @Override
  public void paint(Graphics canvas, Function<Location, Point> pixelOf) {
    canvas.setAntialias(SWT.ON);
    canvas.setAlpha(205);
    canvas.setForegroundColor(Theme.faint());
    for (AreaMap.Patch patch : map.patches()) {
      canvas.setBackgroundColor(Theme.colour(patch.key().rgb(), patch.key().rgb()));
      canvas.fillPolygon(corners(patch.area(), pixelOf));
      canvas.drawPolygon(corners(patch.area(), pixelOf));
    }
    canvas.setAlpha(255);
    chosen.ifPresent(
        area -> {
          canvas.setForegroundColor(Theme.colour(0x0b5cad, 0x56b4e9));
          canvas.setLineWidth(4);
          canvas.drawPolygon(corners(area, pixelOf));
          canvas.setLineWidth(1);
        });
  }

  @Override
  public List<DemandShading.Key> legend() {
    return map.legend().stream().map(key -> new DemandShading.Key(key.label(), key.rgb())).toList();
  }

  /**
   * Describes the hexagon whose centre is nearest, unless the position is farther from that centre
   * than the corners are.
   */
  @Override
  public String describe(Location position) {
    AreaMap.Patch nearest =
        Collections.min(
            map.patches(),
            Comparator.comparingDouble(
                patch -> Surface.PLANE.metres(patch.area().centre(), position)));
    Location centre = nearest.area().centre();
    return Surface.PLANE.metres(centre, position)
            <= Surface.PLANE.metres(centre, nearest.area().outline().getFirst())
        ? nearest.description()
        : "";
  }
}
