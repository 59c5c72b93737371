package org.ambit.ui.map;

import java.util.function.UnaryOperator;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.editparts.SimpleRootEditPart;
import org.eclipse.gef.ui.parts.GraphicalViewerImpl;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** A GEF map of a scenario. Drag or the arrow keys pan; the wheel, + and - zoom; 0 fits. */
public final class MapPane extends Composite {
  private static final double ZOOM_STEP = 1.4;
  private static final int PAN_STEP = 80;

  private final GraphicalViewer viewer = new GraphicalViewerImpl();
  private final StackLayout pages = new StackLayout();
  private final Control canvas;
  private final CLabel notice;
  private final Font labelFont;
  private MapPart part;

  public MapPane(@NonNull Composite parent) {
    super(parent, SWT.BORDER);
    setLayout(pages);
    FontDescriptor usual = FontDescriptor.createFrom(getFont());
    labelFont =
        new LocalResourceManager(JFaceResources.getResources(), this)
            .create(usual.increaseHeight(-1));
    notice = new CLabel(this, SWT.CENTER);
    viewer.setRootEditPart(new SimpleRootEditPart());
    canvas = viewer.createControl(this);
    new EditDomain().addViewer(viewer);
    canvas.addListener(
        SWT.MouseVerticalWheel,
        event ->
            move(
                camera ->
                    camera.zoomed(
                        Math.pow(ZOOM_STEP, Integer.signum(event.count)), event.x, event.y)));
    canvas.addListener(SWT.KeyDown, this::press);
    showNotice("");
  }

  /** Shows the contents. If they cover the same region as the last, the view stays where it is. */
  public void show(@NonNull MapContents contents) {
    Camera kept =
        part != null && ((MapContents) part.getModel()).bounds.equals(contents.bounds)
            ? part.map().chosen()
            : null;
    viewer.deselectAll();
    part = new MapPart(contents, labelFont);
    viewer.setContents(part);
    part.map().look(kept);
    pages.topControl = canvas;
    layout();
  }

  /** Shows a line of text in place of the map. */
  public void showNotice(@NonNull String text) {
    notice.setText(text);
    pages.topControl = notice;
    layout();
  }

  /** The viewer, whose contents' children are the stations and hospitals. */
  public @NonNull GraphicalViewer viewer() {
    return viewer;
  }

  public void zoomIn() {
    zoom(ZOOM_STEP);
  }

  public void zoomOut() {
    zoom(1 / ZOOM_STEP);
  }

  public void fit() {
    if (part != null) {
      part.map().look(null);
    }
  }

  private void zoom(double factor) {
    move(camera -> camera.zoomed(factor, camera.width() / 2, camera.height() / 2));
  }

  private void move(UnaryOperator<Camera> change) {
    if (part != null) {
      part.map().look(change.apply(part.map().camera()));
    }
  }

  private void press(Event key) {
    switch (key.character != 0 ? key.character : key.keyCode) {
      case '+', '=' -> zoomIn();
      case '-' -> zoomOut();
      case '0' -> fit();
      case SWT.ARROW_LEFT -> move(camera -> camera.panned(PAN_STEP, 0));
      case SWT.ARROW_RIGHT -> move(camera -> camera.panned(-PAN_STEP, 0));
      case SWT.ARROW_UP -> move(camera -> camera.panned(0, PAN_STEP));
      case SWT.ARROW_DOWN -> move(camera -> camera.panned(0, -PAN_STEP));
      default -> {}
    }
  }
}
