package org.ambit.ui.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.ambit.network.Location;
import org.ambit.ui.workbench.widgets.Theme;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/**
 * Draws the map, in layers.
 *
 * <p>At the bottom is the {@link Backdrop} of demand and roads, and above it the {@link Overlay}.
 * The markers come next. They are this figure's children, so that GEF can select and drag them.
 * Their names and the {@link MapKey} are painted in {@link #paintBorder}, which Draw2d calls after
 * the children.
 *
 * <p>When the {@link Camera} moves, the markers are placed again and everything is repainted at
 * once. A new backdrop is asked for only when the camera has come to rest.
 */
@NonNullByDefault({DefaultLocation.RETURN_TYPE, DefaultLocation.FIELD})
final class MapFigure extends Figure {
  /** How long the camera must be still before the backdrop is drawn again. */
  private static final int REST_MILLIS = 120;

  MapStyle style;
  Overlay overlay = Overlay.NONE;

  private final Backdrop backdrop;
  private final Font font;
  private final Runnable sharpen;
  private MapContents.Bounds fitted;

  /**
   * The camera as the user has moved it. While this is null, the whole region is fitted into the
   * view.
   */
  private @Nullable Camera chosen;

  MapFigure(@NonNull MapStyle style, @NonNull Control canvas, @NonNull Font font) {
    this.style = style;
    this.font = font;
    fitted = style.contents().bounds;
    backdrop = new Backdrop(canvas);
    sharpen =
        () -> {
          if (!canvas.isDisposed()) {
            backdrop.redraw(this.style, camera(), this::repaint);
          }
        };
    setOpaque(true);
    addFigureListener(moved -> setCamera(chosen));
  }

  void show(@NonNull MapStyle next) {
    boolean same = next.contents().isSameRegionAs(style.contents());
    style = next;
    setBackgroundColor(Theme.colour(Palette.LIGHT_LAND, Palette.DARK_LAND));
    fitted = same ? fitted : next.contents().bounds;
    setCamera(same ? chosen : null);
  }

  private MapKey key() {
    return new MapKey(
        style,
        markers().stream().map(figure -> figure.marker.kind()).distinct().sorted().toList(),
        overlay.legend(),
        font);
  }

  Camera camera() {
    int width = Math.max(1, getBounds().width);
    int height = Math.max(1, getBounds().height - key().legendHeight(width));
    Camera moved = chosen;
    return moved == null ? Camera.fitting(fitted, width, height) : moved.resized(width, height);
  }

  /** The location at a pixel, in the scenario's coordinates. */
  Location locationAt(int x, int y) {
    return style.contents().unflatten(camera().at(x, y));
  }

  /** The pixel of a position on the flat map. */
  Point pixelOf(@NonNull Location position) {
    return pixelOf(camera(), position);
  }

  private static Point pixelOf(Camera camera, Location position) {
    return new Point(
        (int) Math.round(camera.x(position.x())), (int) Math.round(camera.y(position.y())));
  }

  /** Places the markers again and repaints, without moving the camera. */
  void refresh() {
    setCamera(chosen);
  }

  /** Moves the camera. Null fits the whole region into the view. */
  void setCamera(@Nullable Camera camera) {
    chosen = camera;
    layout();
    repaint();
    Display.getCurrent().timerExec(REST_MILLIS, sharpen);
  }

  private List<MarkerFigure> markers() {
    List<?> children = getChildren();
    return children.stream().map(MarkerFigure.class::cast).toList();
  }

  @Override
  protected void layout() {
    Camera camera = camera();
    int size = MarkerFigure.size();
    List<Rectangle> placed = new ArrayList<>();
    for (MarkerFigure figure : markers()) {
      Location position = style.contents().flatten(figure.marker.location());
      Rectangle area =
          new Rectangle(
              (int) camera.x(position.x()) - size / 2,
              (int) camera.y(position.y()) - size / 2,
              size,
              size);
      // A marker that would cover another, such as a station at a hospital, is shifted aside.
      if (placed.stream()
          .anyMatch(other -> other.getLocation().getDistance(area.getLocation()) < size / 2.0)) {
        area.translate(size * 2 / 3, size / 3);
      }
      placed.add(area);
      figure.setBounds(area);
    }
  }

  @Override
  protected void paintFigure(Graphics graphics) {
    super.paintFigure(graphics);
    Camera camera = camera();
    backdrop.paint(graphics, camera);
    overlay.paint(graphics, position -> pixelOf(camera, position));
  }

  @Override
  protected void paintBorder(Graphics graphics) {
    Camera camera = camera();
    MapKey key = key();
    Rectangle view = new Rectangle(0, 0, camera.width(), camera.height());
    List<Rectangle> taken = new ArrayList<>(markers().stream().map(Figure::getBounds).toList());
    for (MarkerFigure figure :
        markers().stream().sorted(Comparator.comparing(each -> !each.isSelected())).toList()) {
      Rectangle at = figure.getBounds();
      Dimension text = key.extent(figure.marker.name()).expand(6, 0);
      int middle = at.getCenter().y - text.height / 2;
      int centred = at.getCenter().x - text.width / 2;
      // A name goes on the first free side of its marker. If none is free, only the tooltip has it.
      Stream.of(
              new int[] {at.right(), middle},
              new int[] {at.x - text.width, middle},
              new int[] {centred, at.bottom()},
              new int[] {centred, at.y - text.height})
          .map(corner -> new Rectangle(corner[0], corner[1], text.width, text.height))
          .filter(area -> view.contains(area) && taken.stream().noneMatch(area::intersects))
          .findFirst()
          .ifPresent(
              area -> {
                taken.add(area);
                key.tag(graphics, figure.marker.name(), area.x + 3, area.y);
              });
    }
    key.paint(graphics, camera);
  }
}
