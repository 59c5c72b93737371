package org.ambit.ui.map;

import java.util.List;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.tools.SelectEditPartTracker;
import org.eclipse.gef.tools.SimpleDragTracker;
import org.eclipse.swt.graphics.Font;

/** The map's edit part. Dragging its background pans it. */
final class MapPart extends AbstractGraphicalEditPart {
  private final MapContents contents;
  private final Font font;

  MapPart(MapContents contents, Font font) {
    this.contents = contents;
    this.font = font;
    setModel(contents);
  }

  MapFigure map() {
    return (MapFigure) getFigure();
  }

  @Override
  protected IFigure createFigure() {
    return new MapFigure(contents, font);
  }

  @Override
  protected List<MapContents.Marker> getModelChildren() {
    return contents.markers;
  }

  @Override
  protected EditPart createChild(Object marker) {
    return new MarkerPart((MapContents.Marker) marker);
  }

  @Override
  protected void createEditPolicies() {
    // The map is not edited.
  }

  @Override
  public void deactivate() {
    map().dispose();
    super.deactivate();
  }

  @Override
  public DragTracker getDragTracker(Request request) {
    Camera start = map().camera();
    return new SimpleDragTracker() {
      @Override
      protected String getCommandName() {
        return "pan";
      }

      @Override
      protected boolean handleButtonDown(int button) {
        getViewer().deselectAll();
        return super.handleButtonDown(button);
      }

      @Override
      protected boolean handleDragInProgress() {
        map().look(start.panned(getDragMoveDelta().width, getDragMoveDelta().height));
        return true;
      }

      @Override
      protected void performDrag() {
        // Panning changes no model, so there is no command to execute.
      }
    };
  }

  /** A station or hospital, which can be selected. */
  private static final class MarkerPart extends AbstractGraphicalEditPart {
    MarkerPart(MapContents.Marker marker) {
      setModel(marker);
    }

    @Override
    protected IFigure createFigure() {
      return new MarkerFigure((MapContents.Marker) getModel());
    }

    @Override
    protected void createEditPolicies() {
      // A marker is not edited.
    }

    @Override
    public DragTracker getDragTracker(Request request) {
      return new SelectEditPartTracker(this);
    }

    @Override
    public void setSelected(int state) {
      super.setSelected(state);
      ((MarkerFigure) getFigure()).setSelected(state != SELECTED_NONE);
    }
  }
}
