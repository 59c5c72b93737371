package org.ambit.ui.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.ambit.network.Location;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Display;

/** The map: the backdrop, the markers as children with their names, and the key. */
final class MapFigure extends Figure {
  private static final int REST_MILLIS = 120;

  private final MapContents contents;
  private final Backdrop backdrop;
  private final MapKey key;
  private final Runnable sharpen;

  /** Null until the user moves the map; until then it fits whatever the size. */
  private Camera chosen;

  MapFigure(MapContents contents, Font font) {
    this.contents = contents;
    backdrop = new Backdrop(contents);
    key = new MapKey(contents, font);
    sharpen =
        () -> {
          backdrop.discard();
          repaint();
        };
    setOpaque(true);
    setBackgroundColor(Palette.LAND);
    addFigureListener(moved -> look(chosen));
  }

  Camera camera() {
    int width = Math.max(1, getBounds().width);
    int height = Math.max(1, getBounds().height - key.legendHeight(width));
    return chosen == null
        ? Camera.fitting(contents.bounds, width, height)
        : chosen.resized(width, height);
  }

  Camera chosen() {
    return chosen;
  }

  /** Moves the camera; null fits the whole region. */
  void look(Camera camera) {
    chosen = camera;
    layout();
    repaint();
    Display.getCurrent().timerExec(REST_MILLIS, sharpen);
  }

  void dispose() {
    Display.getCurrent().timerExec(-1, sharpen);
    backdrop.discard();
  }

  private List<MarkerFigure> markers() {
    List<?> children = getChildren();
    return children.stream().map(MarkerFigure.class::cast).toList();
  }

  @Override
  protected void layout() {
    Camera camera = camera();
    int size = MarkerFigure.SIZE;
    List<Rectangle> placed = new ArrayList<>();
    for (MarkerFigure figure : markers()) {
      Location position = figure.marker.position();
      Rectangle area =
          new Rectangle(
              (int) camera.x(position.x()) - size / 2,
              (int) camera.y(position.y()) - size / 2,
              size,
              size);
      // A station at a hospital steps aside, so that both can be seen and picked.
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
    backdrop.paint(graphics, camera());
  }

  @Override
  protected void paintBorder(Graphics graphics) {
    Camera camera = camera();
    Rectangle view = new Rectangle(0, 0, camera.width(), camera.height());
    List<Rectangle> taken = new ArrayList<>(markers().stream().map(Figure::getBounds).toList());
    for (MarkerFigure figure :
        markers().stream().sorted(Comparator.comparing(each -> !each.isSelected())).toList()) {
      Rectangle at = figure.getBounds();
      Dimension text = key.extent(figure.marker.name()).expand(6, 0);
      int middle = at.getCenter().y - text.height / 2;
      int centred = at.getCenter().x - text.width / 2;
      // A name goes on the first free side, or is left to the tooltip.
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
