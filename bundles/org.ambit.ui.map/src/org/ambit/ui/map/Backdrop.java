package org.ambit.ui.map;

import java.util.List;
import org.ambit.ui.workbench.tasks.BackgroundWorker;
import org.eclipse.draw2d.Graphics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.widgets.Control;

/**
 * Demand and roads as one picture, since they are far too many to be figures. The last picture is
 * shifted and stretched until the next has been drawn in the background.
 */
final class Backdrop {
  private final Control canvas;
  private final BackgroundWorker painter;
  private Image image;
  private Camera drawnFor;
  private List<Object> ordered = List.of();

  Backdrop(Control canvas) {
    this.canvas = canvas;
    painter = new BackgroundWorker(canvas, (task, fraction) -> {});
    canvas.addDisposeListener(event -> discard());
  }

  void paint(Graphics graphics, Camera camera) {
    if (image == null) {
      return;
    }
    MapContents.Bounds old = drawnFor.view();
    double stretch = drawnFor.metresPerPixel() / camera.metresPerPixel();
    if (stretch < 16) {
      graphics.drawImage(
          image,
          0,
          0,
          image.getBounds().width,
          image.getBounds().height,
          (int) Math.round(camera.x(old.west())),
          (int) Math.round(camera.y(old.north())),
          (int) Math.round(drawnFor.width() * stretch),
          (int) Math.round(drawnFor.height() * stretch));
    }
  }

  /** Has a new picture drawn, unless it would be the same. */
  void redraw(MapStyle style, Camera camera, Runnable whenDrawn) {
    int zoom = canvas.getShell().getZoom();
    if (ordered.equals(List.of(style, camera, zoom))) {
      return;
    }
    ordered = List.of(style, camera, zoom);
    painter.start(
        progress -> BackdropRenderer.of(style, camera, zoom, progress),
        data -> {
          discard();
          image =
              new Image(
                  canvas.getDisplay(),
                  (ImageDataProvider)
                      wanted ->
                          wanted == zoom
                              ? data
                              : data.scaledTo(
                                  camera.width() * wanted / 100, camera.height() * wanted / 100));
          drawnFor = camera;
          whenDrawn.run();
        },
        problems -> ordered = List.of());
  }

  private void discard() {
    if (image != null) {
      image.dispose();
    }
  }
}
