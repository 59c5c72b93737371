package org.ambit.ui.map;

import java.util.List;
import org.ambit.ui.workbench.tasks.BackgroundWorker;
import org.eclipse.draw2d.Graphics;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.widgets.Control;

/**
 * The map's bottom layer: demand and roads, drawn as one picture because they are far too many to
 * be figures.
 *
 * <p>Drawing a large network is slow, so {@link BackdropRenderer} does it in the background. Until
 * the new picture arrives, the last one is shifted and stretched to match the camera. Panning and
 * zooming thus respond at once, and the map sharpens a moment later.
 */
final class Backdrop {
  private final Control canvas;
  private final BackgroundWorker painter;

  /** The last picture that was drawn, or null before the first. */
  private @Nullable Picture picture;

  /** The style, camera and screen zoom of the last picture that was asked for. */
  private List<Object> ordered = List.of();

  private record Picture(Image image, Camera drawnFor) {}

  Backdrop(Control canvas) {
    this.canvas = canvas;
    painter = new BackgroundWorker(canvas, (task, fraction) -> {});
    canvas.addDisposeListener(event -> discard());
  }

  /**
   * Paints the last picture where it belongs now, unless it would be magnified 16 times or more.
   */
  void paint(Graphics graphics, Camera camera) {
    Picture last = picture;
    if (last == null) {
      return;
    }
    Image image = last.image;
    Camera drawnFor = last.drawnFor;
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

  /** Starts drawing a new picture, unless the same one was asked for last time. */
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
          picture = new Picture(toImage(data, camera, zoom), camera);
          whenDrawn.run();
        },
        problems -> ordered = List.of());
  }

  /** Wraps pixels that were drawn for one screen zoom, and scales them if SWT asks for another. */
  private Image toImage(ImageData data, Camera camera, int zoom) {
    ImageDataProvider provider =
        wanted ->
            wanted == zoom
                ? data
                : data.scaledTo(camera.width() * wanted / 100, camera.height() * wanted / 100);
    return new Image(canvas.getDisplay(), provider);
  }

  private void discard() {
    if (picture instanceof Picture last) {
      last.image.dispose();
    }
  }
}
