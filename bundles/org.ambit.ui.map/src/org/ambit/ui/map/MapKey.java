package org.ambit.ui.map;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.ambit.foundation.Text;
import org.ambit.ui.workbench.widgets.Theme;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;

/**
 * Paints the legend, the scale bar, the credit and the warning on synthetic data.
 *
 * @param kinds the kinds of marker that are on the map
 * @param extra the overlay's entries of the legend. If there are any, those of the roads are left
 *     out.
 */
record MapKey(MapStyle style, List<Marker.Kind> kinds, List<DemandShading.Key> extra, Font font) {
  private static final int GAP = 8;

  /** Measuring text is slow, and each frame needs the same few texts. */
  private static final Map<List<Object>, Dimension> EXTENTS = new HashMap<>();

  private record Entry(String label, BiConsumer<Graphics, Rectangle> symbol) {}

  /** The height of the strip below the map that holds the legend. */
  int legendHeight(int width) {
    return layOut(width).stream().mapToInt(Rectangle::bottom).max().orElse(0) + GAP / 2;
  }

  private List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    for (Marker.Kind kind : kinds) {
      String text =
          switch (kind) {
            case HOSPITAL -> "H";
            case DEPOT -> "D";
            default -> "2";
          };
      entries.add(
          new Entry(
              kind.label,
              (graphics, area) -> MarkerFigure.paintSymbol(graphics, area, kind, text, false)));
    }
    for (DemandShading.Key key :
        Stream.concat(style.shading().legend().stream(), extra.stream()).toList()) {
      entries.add(new Entry(key.label(), (graphics, area) -> paintDot(graphics, area, key)));
    }
    if (extra.isEmpty()) {
      for (RoadStyle road : style.roadStyles().reversed()) {
        entries.add(new Entry(road.label, (graphics, area) -> paintRoad(graphics, area, road)));
      }
    }
    return entries;
  }

  private static void paintDot(Graphics graphics, Rectangle area, DemandShading.Key key) {
    graphics.setAntialias(SWT.ON);
    graphics.setBackgroundColor(Theme.colour(key.rgb(), key.rgb()));
    Rectangle dot = area.getCopy().shrink(5, 5);
    if (key.diamond()) {
      int x = dot.getCenter().x;
      int y = dot.getCenter().y;
      graphics.fillPolygon(new int[] {dot.x, y, x, dot.y, dot.right(), y, x, dot.bottom()});
    } else {
      graphics.fillOval(dot);
      graphics.setForegroundColor(Theme.faint());
      graphics.drawOval(dot);
    }
  }

  private static void paintRoad(Graphics graphics, Rectangle area, RoadStyle road) {
    graphics.setBackgroundColor(Theme.colour(road.light, road.dark));
    graphics.fillRectangle(
        area.x + 2, area.getCenter().y - 1, area.width - 4, Math.round(road.width + 0.4f));
  }

  /** Places the legend's entries in rows that wrap at a width. */
  private List<Rectangle> layOut(int width) {
    List<Rectangle> areas = new ArrayList<>();
    int x = GAP;
    int y = GAP / 2;
    int size = MarkerFigure.size();
    for (Entry entry : entries()) {
      int needed = size + 2 + extent(entry.label).width + GAP;
      if (x + needed > width && x > GAP) {
        x = GAP;
        y += size;
      }
      areas.add(new Rectangle(x, y, needed, size));
      x += needed + GAP / 2;
    }
    return areas;
  }

  /** Paints the legend below the camera's view, and the rest in the view's corners. */
  void paint(Graphics graphics, Camera camera) {
    MapContents contents = style.contents();
    int top = camera.height();
    graphics.setBackgroundColor(Theme.paper());
    graphics.fillRectangle(0, top, camera.width(), legendHeight(camera.width()));
    graphics.setForegroundColor(Theme.faint());
    graphics.drawLine(0, top, camera.width(), top);
    List<Entry> entries = entries();
    List<Rectangle> areas = layOut(camera.width());
    for (int i = 0; i < areas.size(); i++) {
      Rectangle area = areas.get(i).translate(0, top);
      entries
          .get(i)
          .symbol
          .accept(graphics, new Rectangle(area.x, area.y, area.height, area.height));
      write(
          graphics,
          entries.get(i).label,
          area.x + area.height + 2,
          area.getCenter().y - extent("A").height / 2);
    }
    int line = top - GAP - extent("A").height;
    paintScale(graphics, camera, line);
    if (!contents.credit.isEmpty()) {
      tag(graphics, contents.credit, camera.width() - GAP - extent(contents.credit).width, line);
    }
    if (contents.synthetic) {
      tag(graphics, "Synthetic data: not a real place", GAP, GAP);
    }
  }

  private void paintScale(Graphics graphics, Camera camera, int y) {
    double most = 110 * camera.metresPerPixel();
    double power = Math.pow(10, Math.floor(Math.log10(most)));
    double metres = power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
    int pixels = (int) Math.round(metres / camera.metresPerPixel());
    tag(
        graphics,
        metres >= 1000 ? Text.plain(metres / 1000) + " km" : Text.plain(metres) + " m",
        2 * GAP + pixels,
        y);
    int base = y + extent("A").height - 4;
    graphics.setLineWidth(2);
    graphics.drawPolyline(
        new int[] {GAP, base - 6, GAP, base, GAP + pixels, base, GAP + pixels, base - 6});
    graphics.setLineWidth(1);
  }

  /** Writes text on a translucent background, so that it can be read over roads. */
  void tag(Graphics graphics, String text, int x, int y) {
    Dimension extent = extent(text);
    graphics.setBackgroundColor(Theme.paper());
    graphics.setAlpha(205);
    graphics.fillRoundRectangle(new Rectangle(x - 3, y, extent.width + 6, extent.height), 6, 6);
    graphics.setAlpha(255);
    write(graphics, text, x, y);
  }

  private void write(Graphics graphics, String text, int x, int y) {
    graphics.setFont(font);
    graphics.setForegroundColor(Theme.ink());
    graphics.drawString(text, x, y);
  }

  Dimension extent(String text) {
    return EXTENTS
        .computeIfAbsent(List.of(text, font), any -> FigureUtilities.getStringExtents(text, font))
        .getCopy();
  }
}
