package org.ambit.ui.map;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ambit.network.Location;
import org.ambit.ui.workbench.widgets.Theme;
import org.ambit.ui.workbench.widgets.Widgets;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.editparts.SimpleRootEditPart;
import org.eclipse.gef.ui.parts.GraphicalViewerImpl;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/**
 * The map as a control, built on a GEF viewer.
 *
 * <p>Dragging or the arrow keys pan the map. The wheel, + and - zoom it, and 0 fits the whole
 * region into view. Shift and an arrow key move the selected marker. The pane changes no scenario
 * itself, but tells its {@link Listener} what the user did.
 */
public final class MapPane extends Composite {
  private static final double ZOOM_STEP = 1.4;
  // How many pixels an arrow key pans the map, and how many it moves a marker.
  private static final int PAN_STEP = 80;
  private static final int NUDGE = 12;

  /** Is told what the user does. Locations are in the scenario's coordinates. */
  public interface Listener {
    default void selected(Optional<Object> subject) {}

    default void clicked(Location location) {}

    /** Whether markers can be moved. */
    default boolean mayMove() {
      return false;
    }

    default void moved(Object subject, Location location) {}

    /** Receives the SWT key code of a key that the map does not use itself. */
    default void pressed(int key) {}
  }

  private final GraphicalViewer viewer = new GraphicalViewerImpl();
  private final StackLayout pages = new StackLayout();
  private final Listener listener;
  private final Control canvas;
  private final CLabel notice;
  private final Font labelFont;

  // These two are null until the first contents are shown.
  private @Nullable MapFigure map;
  private @Nullable MapPart part;

  /** Whether the program is changing the selection, so that the listener should not be told. */
  private boolean quiet;

  public MapPane(Composite parent, Listener listener) {
    super(parent, SWT.BORDER);
    this.listener = listener;
    setLayout(pages);
    labelFont =
        new LocalResourceManager(JFaceResources.getResources(), this)
            .create(FontDescriptor.createFrom(getFont()).increaseHeight(-1));
    notice = new CLabel(this, SWT.CENTER);
    viewer.setRootEditPart(new SimpleRootEditPart());
    canvas = viewer.createControl(this);
    new EditDomain().addViewer(viewer);
    canvas.addListener(SWT.MouseVerticalWheel, this::zoomByWheel);
    canvas.addListener(SWT.KeyDown, this::press);
    canvas.addListener(
        SWT.MouseMove,
        event -> {
          if (map instanceof MapFigure figure) {
            String tip = figure.overlay.describe(figure.camera().at(event.x, event.y));
            canvas.setToolTipText(LegacyActionTools.escapeMnemonics(tip));
          }
        });
    viewer.addSelectionChangedListener(
        event -> {
          if (!quiet) {
            listener.selected(selected().map(Marker::subject));
          }
        });
    Theme.follow(
        this,
        () -> {
          if (map instanceof MapFigure figure) {
            MapStyle old = figure.style;
            show(old.contents(), old.shading(), old.roads(), old.dropped());
          }
        });
    showNotice("");
  }

  /**
   * Shows contents. The view stays where it is if they are of the same region as before.
   *
   * @param roads whether to draw the usable roads
   * @param dropped whether to draw the roads that were dropped because they are not connected
   */
  public void show(MapContents contents, DemandShading shading, boolean roads, boolean dropped) {
    MapStyle style = new MapStyle(contents, shading, roads, dropped, Theme.isDark());
    MapFigure figure = map;
    if (figure == null) {
      figure = new MapFigure(style, canvas, labelFont);
      map = figure;
      part = new MapPart(figure, listener);
      viewer.setContents(part);
    }
    figure.show(style);
    pages.topControl = canvas;
    layout();
  }

  /**
   * Replaces the markers, and selects the one that stands for a subject, if any does. This does
   * nothing until contents have been shown.
   */
  public void mark(List<Marker> markers, @Nullable Object subject) {
    MapFigure figure = map;
    MapPart root = part;
    if (figure == null || root == null) {
      return;
    }
    quiet = true;
    root.show(markers);
    if (selected().filter(marker -> marker.subject() == subject).isEmpty()) {
      viewer.deselectAll();
      markers.stream()
          .filter(marker -> marker.subject() == subject)
          .forEach(marker -> viewer.select((EditPart) viewer.getEditPartRegistry().get(marker)));
    }
    quiet = false;
    figure.refresh();
  }

  /** Replaces the overlay. This does nothing until contents have been shown. */
  public void overlay(Overlay overlay) {
    if (map instanceof MapFigure figure) {
      boolean sameKey = overlay.legend().equals(figure.overlay.legend());
      figure.overlay = overlay;
      figure.repaint();
      if (!sameKey) {
        figure.refresh();
      }
    }
  }

  /** Shows a line of text in place of the map. */
  public void showNotice(String text) {
    notice.setText(text);
    pages.topControl = notice;
    layout();
  }

  /** The GEF viewer. The children of its contents are the markers' edit parts. */
  public GraphicalViewer viewer() {
    return viewer;
  }

  /** Takes the focus, and sets the cursor to a cross if the next click will place something. */
  public void setPlacing(boolean placing) {
    canvas.setCursor(placing ? getDisplay().getSystemCursor(SWT.CURSOR_CROSS) : null);
    canvas.setFocus();
  }

  /** The location in the middle of the view, if there is a map. */
  public Optional<Location> centre() {
    if (map instanceof MapFigure figure) {
      Camera camera = figure.camera();
      return Optional.of(figure.locationAt(camera.width() / 2, camera.height() / 2));
    }
    return Optional.empty();
  }

  /** The map's scale. Contents must have been shown. */
  public double metresPerPixel() {
    return shownMap().camera().metresPerPixel();
  }

  private MapFigure shownMap() {
    return Objects.requireNonNull(map, "the map has no contents yet");
  }

  /** The font of the map's labels, which is a little smaller than the usual one. */
  public Font labelFont() {
    return labelFont;
  }

  /** Adds buttons that zoom and fit. */
  public void addButtons(Composite bar) {
    Widgets.button(bar, "+", () -> zoom(ZOOM_STEP)).setToolTipText("Zoom in (wheel or +)");
    Widgets.button(bar, "−", () -> zoom(1 / ZOOM_STEP)).setToolTipText("Zoom out (wheel or -)");
    Widgets.button(bar, "Fit", this::fit).setToolTipText("Show the whole region (0)");
  }

  private Optional<Marker> selected() {
    List<?> parts = viewer.getSelectedEditParts();
    return parts.stream()
        .map(EditPart.class::cast)
        .map(EditPart::getModel)
        .filter(Marker.class::isInstance)
        .map(Marker.class::cast)
        .findFirst();
  }

  private void zoom(double factor) {
    move(camera -> camera.zoomed(factor, camera.width() / 2, camera.height() / 2));
  }

  private void zoomByWheel(Event wheel) {
    double factor = Math.pow(ZOOM_STEP, Integer.signum(wheel.count));
    move(camera -> camera.zoomed(factor, wheel.x, wheel.y));
  }

  private void fit() {
    if (map instanceof MapFigure figure) {
      figure.setCamera(null);
    }
  }

  private void move(UnaryOperator<Camera> change) {
    if (map instanceof MapFigure figure) {
      figure.setCamera(change.apply(figure.camera()));
    }
  }

  private void step(Event key, int right, int down) {
    if ((key.stateMask & SWT.SHIFT) == 0 || !listener.mayMove()) {
      move(camera -> camera.panned(-PAN_STEP * right, -PAN_STEP * down));
    } else {
      selected().ifPresent(marker -> nudge(marker, right, down));
    }
  }

  private void nudge(Marker marker, int right, int down) {
    MapFigure figure = shownMap();
    Point at = figure.pixelOf(figure.style.contents().flatten(marker.location()));
    listener.moved(marker.subject(), figure.locationAt(at.x + NUDGE * right, at.y + NUDGE * down));
  }

  private void press(Event key) {
    switch (key.character != 0 ? key.character : key.keyCode) {
      case '+', '=' -> zoom(ZOOM_STEP);
      case '-' -> zoom(1 / ZOOM_STEP);
      case '0' -> fit();
      case SWT.TAB ->
          canvas.traverse(
              (key.stateMask & SWT.SHIFT) == 0 ? SWT.TRAVERSE_TAB_NEXT : SWT.TRAVERSE_TAB_PREVIOUS);
      case SWT.ARROW_LEFT -> step(key, -1, 0);
      case SWT.ARROW_RIGHT -> step(key, 1, 0);
      case SWT.ARROW_UP -> step(key, 0, -1);
      case SWT.ARROW_DOWN -> step(key, 0, 1);
      default -> listener.pressed(key.keyCode);
    }
  }
}
