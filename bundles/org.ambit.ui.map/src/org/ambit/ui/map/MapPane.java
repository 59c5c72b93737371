package org.ambit.ui.map;

import java.util.List;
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
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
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
 * A GEF map. Dragging or the arrow keys pan; the wheel, + and - zoom; 0 fits. With Shift, the arrow
 * keys move what is selected.
 */
public final class MapPane extends Composite {
  private static final double ZOOM_STEP = 1.4;
  private static final int PAN_STEP = 80;
  private static final int NUDGE = 12;

  /** Told what the user does. Locations are as the scenario gives them. */
  @NonNullByDefault
  public interface Listener {
    default void selected(Optional<Object> subject) {}

    default void clicked(Location location) {}

    default boolean mayMove() {
      return false;
    }

    default void moved(Object subject, Location location) {}

    default void pressed(int key) {}
  }

  private final GraphicalViewer viewer = new GraphicalViewerImpl();
  private final StackLayout pages = new StackLayout();
  private final Listener listener;
  private final Control canvas;
  private final CLabel notice;
  private final Font labelFont;
  private MapFigure map;
  private MapPart part;
  private boolean quiet;

  public MapPane(@NonNull Composite parent, @NonNull Listener listener) {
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
    canvas.addListener(
        SWT.MouseVerticalWheel,
        event ->
            move(
                camera ->
                    camera.zoomed(
                        Math.pow(ZOOM_STEP, Integer.signum(event.count)), event.x, event.y)));
    canvas.addListener(SWT.KeyDown, this::press);
    canvas.addListener(
        SWT.MouseMove,
        event -> {
          if (map != null) {
            canvas.setToolTipText(
                LegacyActionTools.escapeMnemonics(
                    map.overlay.describe(map.camera().at(event.x, event.y))));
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
          if (map != null) {
            MapStyle old = map.style;
            show(old.contents(), old.shading(), old.roads(), old.dropped());
          }
        });
    showNotice("");
  }

  /**
   * Shows contents, with or without the usable and the dropped roads. The view stays where it is
   * within one region.
   */
  public void show(
      @NonNull MapContents contents,
      @NonNull DemandShading shading,
      boolean roads,
      boolean dropped) {
    MapStyle style = new MapStyle(contents, shading, roads, dropped, Theme.isDark());
    if (map == null) {
      map = new MapFigure(style, canvas, labelFont);
      part = new MapPart(map, listener);
      viewer.setContents(part);
    }
    map.show(style);
    pages.topControl = canvas;
    layout();
  }

  /**
   * Replaces the markers, and selects that of a subject. It does nothing before there are contents.
   */
  public void mark(@NonNull List<@NonNull Marker> markers, @Nullable Object subject) {
    if (map == null) {
      return;
    }
    quiet = true;
    part.show(markers);
    if (selected().filter(marker -> marker.subject() == subject).isEmpty()) {
      viewer.deselectAll();
      markers.stream()
          .filter(marker -> marker.subject() == subject)
          .forEach(marker -> viewer.select((EditPart) viewer.getEditPartRegistry().get(marker)));
    }
    quiet = false;
    map.look(map.chosen());
  }

  public void overlay(@NonNull Overlay overlay) {
    if (map != null) {
      boolean sameKey = overlay.legend().equals(map.overlay.legend());
      map.overlay = overlay;
      map.repaint();
      if (!sameKey) {
        map.look(map.chosen());
      }
    }
  }

  /** Shows a line of text in place of the map. */
  public void showNotice(@NonNull String text) {
    notice.setText(text);
    pages.topControl = notice;
    layout();
  }

  /** The viewer, whose contents' children are the markers. */
  public @NonNull GraphicalViewer viewer() {
    return viewer;
  }

  /** Takes the focus, and shows a cross while the next click will place something. */
  public void setPlacing(boolean placing) {
    canvas.setCursor(placing ? getDisplay().getSystemCursor(SWT.CURSOR_CROSS) : null);
    canvas.setFocus();
  }

  /** The location in the middle of the view, if there is a map. */
  public @NonNull Optional<@NonNull Location> centre() {
    return map == null
        ? Optional.empty()
        : Optional.of(map.locationAt(map.camera().width() / 2, map.camera().height() / 2));
  }

  /** The scale of a map that has contents. */
  public double metresPerPixel() {
    return map.camera().metresPerPixel();
  }

  /** A little smaller than the usual one. */
  public @NonNull Font labelFont() {
    return labelFont;
  }

  /** Adds buttons that zoom and fit. */
  public void addButtons(@NonNull Composite bar) {
    Widgets.button(bar, "+", () -> zoom(ZOOM_STEP)).setToolTipText("Zoom in (wheel or +)");
    Widgets.button(bar, "−", () -> zoom(1 / ZOOM_STEP)).setToolTipText("Zoom out (wheel or -)");
    Widgets.button(bar, "Fit", () -> move(camera -> null))
        .setToolTipText("Show the whole region (0)");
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

  private void move(UnaryOperator<Camera> change) {
    if (map != null) {
      map.look(change.apply(map.camera()));
    }
  }

  private void step(Event key, int right, int down) {
    if ((key.stateMask & SWT.SHIFT) == 0 || !listener.mayMove()) {
      move(camera -> camera.panned(-PAN_STEP * right, -PAN_STEP * down));
    } else {
      selected()
          .ifPresent(
              marker -> {
                Point at = map.pixelOf(map.style.contents().flatten(marker.location()));
                listener.moved(
                    marker.subject(), map.locationAt(at.x + NUDGE * right, at.y + NUDGE * down));
              });
    }
  }

  private void press(Event key) {
    switch (key.character != 0 ? key.character : key.keyCode) {
      case '+', '=' -> zoom(ZOOM_STEP);
      case '-' -> zoom(1 / ZOOM_STEP);
      case '0' -> move(camera -> null);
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
