package org.ambit.ui.map;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.ambit.foundation.Text;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;

/** Paints what explains the map: the legend, the scale bar and the credit. */
record MapKey(MapContents contents, Font font) {
  private static final int GAP = 8;
  private static final int SYMBOL = 26;

  private record Entry(String label, BiConsumer<Graphics, Rectangle> symbol) {}

  /** The height of the strip below the map that holds the legend. */
  int legendHeight(int width) {
    return layOut(width).getLast().bottom() + GAP / 2;
  }

  private List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    entries.add(
        new Entry(
            "Station, with its ambulances",
            (graphics, area) -> MarkerFigure.paintSymbol(graphics, area, false, "2", false)));
    if (contents.markers.stream().anyMatch(MapContents.Marker::hospital)) {
      entries.add(
          new Entry(
              "Hospital",
              (graphics, area) -> MarkerFigure.paintSymbol(graphics, area, true, "H", false)));
    }
    entries.add(
        new Entry(
            "Demand",
            (graphics, area) -> {
              graphics.setBackgroundColor(Palette.DEMAND);
              graphics.fillOval(area.getCopy().shrink(7, 7));
            }));
    for (RoadStyle style : new ArrayList<>(contents.roads.keySet()).reversed()) {
      entries.add(
          new Entry(
              style.label,
              (graphics, area) -> {
                graphics.setBackgroundColor(new Color(style.colour));
                graphics.fillRectangle(
                    area.x + 2,
                    area.getCenter().y - 1,
                    area.width - 4,
                    Math.round(style.width + 0.4f));
              }));
    }
    return entries;
  }

  private List<Rectangle> layOut(int width) {
    List<Rectangle> areas = new ArrayList<>();
    int x = GAP;
    int y = GAP / 2;
    for (Entry entry : entries()) {
      int needed = SYMBOL + extent(entry.label).width + GAP;
      if (x + needed > width && x > GAP) {
        x = GAP;
        y += MarkerFigure.SIZE;
      }
      areas.add(new Rectangle(x, y, needed, MarkerFigure.SIZE));
      x += needed + GAP / 2;
    }
    return areas;
  }

  /** The legend goes below the camera's view, and the rest in its corners. */
  void paint(Graphics graphics, Camera camera) {
    int top = camera.height();
    graphics.setBackgroundColor(Palette.PAPER);
    graphics.fillRectangle(0, top, camera.width(), legendHeight(camera.width()));
    graphics.setForegroundColor(Palette.FRAME);
    graphics.drawLine(0, top, camera.width(), top);
    List<Entry> entries = entries();
    List<Rectangle> areas = layOut(camera.width());
    for (int i = 0; i < areas.size(); i++) {
      Rectangle area = areas.get(i).translate(0, top);
      entries
          .get(i)
          .symbol
          .accept(graphics, new Rectangle(area.x, area.y, MarkerFigure.SIZE, MarkerFigure.SIZE));
      write(
          graphics,
          entries.get(i).label,
          area.x + SYMBOL,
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

  /** Writes on a pale ground, so that the text can be read over roads. */
  void tag(Graphics graphics, String text, int x, int y) {
    Dimension extent = extent(text);
    graphics.setBackgroundColor(Palette.PAPER);
    graphics.setAlpha(205);
    graphics.fillRoundRectangle(new Rectangle(x - 3, y, extent.width + 6, extent.height), 6, 6);
    graphics.setAlpha(255);
    write(graphics, text, x, y);
  }

  private void write(Graphics graphics, String text, int x, int y) {
    graphics.setFont(font);
    graphics.setForegroundColor(Palette.INK);
    graphics.drawString(text, x, y);
  }

  Dimension extent(String text) {
    return FigureUtilities.getStringExtents(text, font);
  }
}
