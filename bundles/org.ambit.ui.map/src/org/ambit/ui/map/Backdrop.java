package org.ambit.ui.map;

import java.util.List;
import org.eclipse.draw2d.Graphics;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.widgets.Display;

/**
 * Demand and roads as one picture, since they are far too many to be figures. While the camera
 * moves, the last picture is shifted and stretched; it is drawn again when the camera rests.
 */
final class Backdrop {
  private final MapContents contents;
  private Image image;
  private Camera drawnFor;

  Backdrop(MapContents contents) {
    this.contents = contents;
  }

  void paint(Graphics graphics, Camera camera) {
    if (image == null) {
      draw(camera);
    }
    MapContents.Bounds old = drawnFor.view();
    double stretch = drawnFor.metresPerPixel() / camera.metresPerPixel();
    if (stretch < 16) {
      graphics.drawImage(
          image,
          0,
          0,
          drawnFor.width(),
          drawnFor.height(),
          (int) Math.round(camera.x(old.west())),
          (int) Math.round(camera.y(old.north())),
          (int) Math.round(drawnFor.width() * stretch),
          (int) Math.round(drawnFor.height() * stretch));
    }
  }

  /** Forgets the picture, so that the next painting draws it anew. */
  void discard() {
    if (image != null) {
      image.dispose();
      image = null;
    }
  }

  private void draw(Camera camera) {
    drawnFor = camera;
    image = new Image(Display.getCurrent(), camera.width(), camera.height());
    GC gc = new GC(image);
    try {
      gc.setBackground(Palette.LAND);
      gc.fillRectangle(0, 0, camera.width(), camera.height());
      gc.setAntialias(SWT.ON);
      drawDemand(gc, camera);
      contents.roads.forEach((style, lines) -> drawRoads(gc, camera, style, lines));
    } finally {
      gc.dispose();
    }
  }

  private void drawDemand(GC gc, Camera camera) {
    MapContents.Bounds all = contents.bounds;
    double spacing =
        Math.sqrt((all.east() - all.west()) * (all.north() - all.south()) / contents.demand.size());
    double largest = Math.clamp(0.75 * spacing / camera.metresPerPixel(), 6, 22);
    gc.setBackground(Palette.DEMAND);
    gc.setAlpha(contents.roads.isEmpty() ? 170 : 110);
    for (MapContents.Dot dot : contents.demand) {
      int size = (int) Math.max(2, Math.round(largest * Math.sqrt(Math.min(dot.weight(), 2))));
      double x = camera.x(dot.position().x());
      double y = camera.y(dot.position().y());
      if (x > -size && y > -size && x < camera.width() + size && y < camera.height() + size) {
        gc.fillOval((int) Math.round(x - size / 2.0), (int) Math.round(y - size / 2.0), size, size);
      }
    }
    gc.setAlpha(255);
  }

  private static void drawRoads(
      GC gc, Camera camera, RoadStyle style, List<MapContents.Line> lines) {
    float bolder = (float) Math.clamp(Math.sqrt(25 / camera.metresPerPixel()), 0.6, 3);
    gc.setForeground(new Color(style.colour));
    gc.setLineAttributes(new LineAttributes(style.width * bolder, SWT.CAP_ROUND, SWT.JOIN_ROUND));
    MapContents.Bounds view = camera.view();
    Path path = new Path(gc.getDevice());
    try {
      for (MapContents.Line line : lines) {
        if (line.bounds().meets(view)) {
          float[] points = line.points();
          path.moveTo((float) camera.x(points[0]), (float) camera.y(points[1]));
          for (int i = 2; i < points.length; i += 2) {
            path.lineTo((float) camera.x(points[i]), (float) camera.y(points[i + 1]));
          }
        }
      }
      gc.drawPath(path);
    } finally {
      path.dispose();
    }
  }
}
