package org.ambit.ui.map;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.tools.SimpleDragTracker;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * The map's GEF edit part, whose children are the markers. Dragging the background pans the map.
 * Edits go to the listener and not through GEF's commands, since the scenario has its own undo
 * stack.
 */
@NonNullByDefault({DefaultLocation.RETURN_TYPE, DefaultLocation.FIELD})
final class MapPart extends AbstractGraphicalEditPart {
  private final MapFigure map;
  private final MapPane.Listener listener;
  private List<Marker> markers = List.of();

  MapPart(@NonNull MapFigure map, MapPane.@NonNull Listener listener) {
    this.map = map;
    this.listener = listener;
    setModel(map);
  }

  void show(@NonNull List<Marker> shown) {
    markers = shown;
    refreshChildren();
  }

  @Override
  protected IFigure createFigure() {
    return map;
  }

  @Override
  protected List<Marker> getModelChildren() {
    return markers;
  }

  @Override
  protected EditPart createChild(Object marker) {
    return new MarkerPart((Marker) marker);
  }

  @Override
  protected void createEditPolicies() {
    // The trackers do the editing.
  }

  /** Tracks a mouse button from when it is pressed until it is released. */
  private static final class Drag extends SimpleDragTracker {
    private final Runnable pressed;
    private final Consumer<Dimension> dragged;
    private final BiConsumer<Point, Boolean> released;

    /**
     * Makes a tracker from its three callbacks.
     *
     * @param dragged receives the distance in pixels from where the drag began
     * @param released receives where the drag began, and whether the mouse has moved
     */
    Drag(Runnable pressed, Consumer<Dimension> dragged, BiConsumer<Point, Boolean> released) {
      this.pressed = pressed;
      this.dragged = dragged;
      this.released = released;
    }

    @Override
    protected String getCommandName() {
      return "drag";
    }

    @Override
    protected boolean handleButtonDown(int button) {
      pressed.run();
      return super.handleButtonDown(button);
    }

    @Override
    protected boolean handleDragInProgress() {
      if (isInState(STATE_DRAG_IN_PROGRESS)) {
        dragged.accept(getDragMoveDelta());
      }
      return true;
    }

    @Override
    protected boolean handleButtonUp(int button) {
      if (isInState(STATE_DRAG | STATE_DRAG_IN_PROGRESS)) {
        boolean moved = isInState(STATE_DRAG_IN_PROGRESS);
        setState(STATE_TERMINAL);
        released.accept(getStartLocation(), moved);
      }
      return true;
    }
  }

  @Override
  public DragTracker getDragTracker(Request request) {
    Camera start = map.camera();
    return new Drag(
        getViewer()::deselectAll,
        delta -> map.setCamera(start.panned(delta.width, delta.height)),
        (at, moved) -> {
          if (!moved) {
            listener.clicked(map.locationAt(at.x, at.y));
          }
        });
  }

  /** A station or hospital, which can be selected and dragged. */
  private final class MarkerPart extends AbstractGraphicalEditPart {
    MarkerPart(Marker marker) {
      setModel(marker);
    }

    @Override
    protected IFigure createFigure() {
      return new MarkerFigure((Marker) getModel());
    }

    @Override
    protected void createEditPolicies() {
      // The tracker does the editing.
    }

    @Override
    public DragTracker getDragTracker(Request request) {
      Marker marker = (Marker) getModel();
      Point corner = getFigure().getBounds().getLocation();
      return new Drag(
          () -> getViewer().select(this),
          delta -> {
            if (listener.mayMove()) {
              getFigure().setLocation(corner.getTranslated(delta));
              map.repaint();
            }
          },
          (at, moved) -> {
            Point centre = getFigure().getBounds().getCenter();
            if (moved && listener.mayMove()) {
              listener.moved(marker.subject(), map.locationAt(centre.x, centre.y));
            }
            map.refresh();
          });
    }

    @Override
    public void setSelected(int state) {
      super.setSelected(state);
      ((MarkerFigure) getFigure()).setSelected(state != SELECTED_NONE);
    }
  }
}
