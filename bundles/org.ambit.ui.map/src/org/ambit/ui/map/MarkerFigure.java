package org.ambit.ui.map;

import org.ambit.foundation.Text;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.Label;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;

/** A station as a disc with its number of ambulances, or a hospital as a square with an H. */
final class MarkerFigure extends Figure {
  static final int SIZE = 24;

  final MapContents.Marker marker;
  private boolean selected;

  MarkerFigure(MapContents.Marker marker) {
    this.marker = marker;
    String kind =
        marker.hospital()
            ? "Hospital"
            : "Station, home to " + Text.count(marker.ambulances(), "ambulance");
    setToolTip(new Label(" " + marker.name() + " \n " + kind + " "));
  }

  void setSelected(boolean now) {
    selected = now;
    getParent().repaint();
  }

  boolean isSelected() {
    return selected;
  }

  @Override
  protected void paintFigure(Graphics graphics) {
    paintSymbol(
        graphics,
        getBounds(),
        marker.hospital(),
        marker.hospital() ? "H" : String.valueOf(marker.ambulances()),
        selected);
  }

  static void paintSymbol(
      Graphics graphics, Rectangle area, boolean hospital, String text, boolean selected) {
    graphics.setAntialias(SWT.ON);
    fill(
        graphics,
        area.getCopy().shrink(selected ? 0 : 1, selected ? 0 : 1),
        hospital,
        selected ? Palette.SELECTED : Palette.PAPER);
    fill(
        graphics,
        area.getCopy().shrink(3, 3),
        hospital,
        hospital ? Palette.HOSPITAL : Palette.STATION);
    Font font = JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
    Dimension extent = FigureUtilities.getStringExtents(text, font);
    graphics.setFont(font);
    graphics.setForegroundColor(Palette.PAPER);
    graphics.drawString(
        text,
        area.x + (area.width - extent.width + 1) / 2,
        area.y + (area.height - extent.height + 1) / 2);
  }

  private static void fill(Graphics graphics, Rectangle area, boolean square, Color colour) {
    graphics.setBackgroundColor(colour);
    if (square) {
      graphics.fillRoundRectangle(area, 6, 6);
    } else {
      graphics.fillOval(area);
    }
  }
}
