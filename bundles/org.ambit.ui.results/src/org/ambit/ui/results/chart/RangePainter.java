package org.ambit.ui.results.chart;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ambit.results.plot.Plot;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ICustomPaintListener;

/** Paints what the chart library cannot: bands, whiskers, boxes, and bars side by side at any x. */
record RangePainter(Plot plot, IAxis across, IAxis up) implements ICustomPaintListener {
  @Override
  public boolean drawBehindSeries() {
    return true;
  }

  @Override
  @NonNullByDefault({})
  public void paintControl(PaintEvent event) {
    GC gc = event.gc;
    gc.setLineStyle(SWT.LINE_SOLID);
    gc.setLineWidth(2);
    for (Plot.Series series : plot.series()) {
      gc.setForeground(PlotView.colour(series));
      gc.setBackground(PlotView.colour(series));
      int[] known = IntStream.range(0, series.x().length).filter(i -> isKnown(series, i)).toArray();
      if (series.kind() == Plot.Kind.LINE && !series.ranges().isEmpty()) {
        gc.setAlpha(50);
        gc.fillPolygon(band(series, known));
        gc.setAlpha(255);
      } else {
        Arrays.stream(known).forEach(i -> paint(gc, series, i));
      }
    }
  }

  private static boolean isKnown(Plot.Series series, int i) {
    return Double.isFinite(series.y()[i])
        && series.ranges().stream().allMatch(range -> Double.isFinite(range[i]));
  }

  /**
   * The outline of a line's band, as x and y in turn: along its lower range, and back along its
   * upper.
   */
  private int[] band(Plot.Series series, int[] known) {
    int[] corners = new int[4 * known.length];
    for (int n = 0; n < 2 * known.length; n++) {
      boolean lower = n < known.length;
      int i = known[lower ? n : 2 * known.length - 1 - n];
      corners[2 * n] = across.getPixelCoordinate(series.x()[i]);
      corners[2 * n + 1] = up.getPixelCoordinate(series.ranges().get(lower ? 0 : 1)[i]);
    }
    return corners;
  }

  private void paint(GC gc, Plot.Series series, int i) {
    double x = series.x()[i];
    int middle = across.getPixelCoordinate(x);
    int y = up.getPixelCoordinate(series.y()[i]);
    int[] ranges =
        series.ranges().stream().mapToInt(range -> up.getPixelCoordinate(range[i])).toArray();
    if (series.kind() == Plot.Kind.BARS) {
      int left = across.getPixelCoordinate(x + plot.barOffsets(series).low());
      gc.fillRectangle(
          left,
          y,
          Math.max(1, across.getPixelCoordinate(x + plot.barOffsets(series).high()) - left),
          up.getPixelCoordinate(0) - y);
    } else if (series.kind() == Plot.Kind.BOXES) {
      int half = Math.min(40, across.getPixelCoordinate(x + 0.3) - middle);
      gc.drawLine(middle, ranges[0], middle, ranges[1]);
      gc.drawLine(middle, ranges[2], middle, ranges[3]);
      gc.setAlpha(70);
      gc.fillRectangle(middle - half, ranges[2], 2 * half, ranges[1] - ranges[2]);
      gc.setAlpha(255);
      gc.drawRectangle(middle - half, ranges[2], 2 * half, ranges[1] - ranges[2]);
      gc.drawLine(middle - half, y, middle + half, y);
    } else if (ranges.length > 0) {
      gc.drawLine(middle, ranges[0], middle, ranges[1]);
    }
  }
}
