package org.ambit.ui.map;

import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.Label;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;

/** A station as a disc with its number of ambulances, or a hospital as a square with an H. */
@NonNullByDefault({DefaultLocation.RETURN_TYPE, DefaultLocation.FIELD})
final class MarkerFigure extends Figure {
  final Marker marker;
  private boolean selected;

  MarkerFigure(@NonNull Marker marker) {
    this.marker = marker;
    setToolTip(new Label(" " + marker.name() + " "));
  }

  /**
   * A marker's width and height in pixels. It grows with the font, as on a screen scaled to 150%.
   */
  static int size() {
    return FigureUtilities.getStringExtents("8", bold()).height + 7;
  }

  private static Font bold() {
    return JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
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
    paintSymbol(graphics, getBounds(), marker.kind(), marker.text(), selected);
  }

  static void paintSymbol(
      Graphics graphics, Rectangle area, Marker.Kind kind, String text, boolean selected) {
    boolean square = kind == Marker.Kind.HOSPITAL;
    graphics.setAntialias(SWT.ON);
    fill(
        graphics,
        area.getCopy().shrink(selected ? 0 : 1, selected ? 0 : 1),
        square,
        selected ? Palette.SELECTED : Palette.WHITE);
    fill(graphics, area.getCopy().shrink(3, 3), square, Palette.of(kind));
    Dimension extent = FigureUtilities.getStringExtents(text, bold());
    graphics.setFont(bold());
    graphics.setForegroundColor(Palette.WHITE);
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
