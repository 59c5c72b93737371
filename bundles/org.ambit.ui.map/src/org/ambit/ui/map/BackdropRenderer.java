package org.ambit.ui.map;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.ByteBuffer;
import org.ambit.foundation.Progress;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;

/** Draws demand and roads with Java 2D, which unlike SWT may be used off the UI thread. */
final class BackdropRenderer {
  static {
    System.setProperty("java.awt.headless", "true");
  }

  private BackdropRenderer() {}

  /**
   * Draws what the camera sees.
   *
   * @param zoom the screen's scaling in percent, such as 150
   */
  static ImageData of(MapStyle style, Camera camera, int zoom, Progress progress) {
    BufferedImage image =
        new BufferedImage(
            Math.max(1, camera.width() * zoom / 100),
            Math.max(1, camera.height() * zoom / 100),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = image.createGraphics();
    canvas.scale(zoom / 100.0, zoom / 100.0);
    canvas.setColor(new Color(style.dark() ? Palette.DARK_LAND : Palette.LIGHT_LAND));
    canvas.fillRect(0, 0, camera.width() + 1, camera.height() + 1);
    canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    if (!style.shading().legend().isEmpty()) {
      drawDemand(canvas, style, camera);
    }
    for (RoadStyle roadStyle : style.roadStyles()) {
      progress.checkCancelled();
      drawRoads(canvas, style, camera, roadStyle);
    }
    canvas.dispose();
    ImageData data =
        new ImageData(
            image.getWidth(), image.getHeight(), 32, new PaletteData(0xff0000, 0xff00, 0xff));
    ByteBuffer.wrap(data.data)
        .asIntBuffer()
        .put(((DataBufferInt) image.getRaster().getDataBuffer()).getData());
    return data;
  }

  /** Draws a dot for each point of demand. Within limits, a dot's area follows its weight. */
  private static void drawDemand(Graphics2D canvas, MapStyle style, Camera camera) {
    MapContents contents = style.contents();
    MapContents.Bounds all = contents.bounds;
    int[] classes = style.shading().classes();
    double spacing =
        Math.sqrt((all.east() - all.west()) * (all.north() - all.south()) / contents.demand.size());
    double largest = Math.clamp(0.75 * spacing / camera.metresPerPixel(), 6, 22);
    int alpha = classes.length > 0 ? 200 : contents.roads.isEmpty() ? 170 : 110;
    for (int point = 0; point < contents.demand.size(); point++) {
      MapContents.Dot dot = contents.demand.get(point);
      // Dots that are coloured by class are kept large enough for their colours to be told apart.
      double size =
          Math.max(
              classes.length > 0 ? 0.6 * largest : 2,
              largest * Math.sqrt(Math.min(dot.weight(), 2)));
      canvas.setColor(
          new Color(
              alpha << 24
                  | style.shading().legend().get(point < classes.length ? classes[point] : 0).rgb(),
              true));
      canvas.fill(
          new Ellipse2D.Double(
              camera.x(dot.position().x()) - size / 2,
              camera.y(dot.position().y()) - size / 2,
              size,
              size));
    }
  }

  private static void drawRoads(
      Graphics2D canvas, MapStyle style, Camera camera, RoadStyle roadStyle) {
    float bolder = (float) Math.clamp(Math.sqrt(25 / camera.metresPerPixel()), 0.6, 3);
    canvas.setColor(new Color(style.dark() ? roadStyle.dark : roadStyle.light));
    canvas.setStroke(
        new BasicStroke(roadStyle.width * bolder, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    MapContents.Bounds view = camera.view();
    Path2D.Float path = new Path2D.Float();
    for (MapContents.Line line : style.contents().roads.get(roadStyle)) {
      if (line.bounds().meets(view)) {
        float[] points = line.points();
        path.moveTo(camera.x(points[0]), camera.y(points[1]));
        for (int i = 2; i < points.length; i += 2) {
          path.lineTo(camera.x(points[i]), camera.y(points[i + 1]));
        }
      }
    }
    canvas.draw(path);
  }
}
