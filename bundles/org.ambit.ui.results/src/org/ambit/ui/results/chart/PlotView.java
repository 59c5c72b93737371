package org.ambit.ui.results.chart;

import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.FieldPosition;
import java.text.Format;
import java.text.ParsePosition;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.files.OutputFiles;
import org.ambit.results.plot.Plot;
import org.ambit.ui.workbench.widgets.Theme;
import org.ambit.ui.workbench.widgets.Widgets;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.ITitle;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;

/**
 * Shows a {@link Plot}. Ctrl and the wheel zoom, dragging pans, and a double click resets the view.
 * SWTChart is used only in this package, so that another library can replace it.
 */
public final class PlotView extends Composite {
  private static final double ZOOM_STEP = 1.3;
  private static final int HOVER_PIXELS = 24;

  // These two are null until a plot is shown.
  private @Nullable Plot shownPlot;
  private @Nullable Chart shownChart;

  /** Where the mouse last was while it drags the chart, and otherwise null. */
  private @Nullable Point grabbed;

  public PlotView(Composite parent) {
    super(parent, SWT.BORDER);
    FillLayout layout = new FillLayout();
    layout.marginWidth = 6;
    setLayout(layout);
    Theme.exempt(this);
    Theme.follow(this, this::rebuild);
  }

  public void show(Plot plot) {
    shownPlot = plot;
    rebuild();
  }

  private Plot plot() {
    return Objects.requireNonNull(shownPlot, "no plot is shown yet");
  }

  private Chart chart() {
    return Objects.requireNonNull(shownChart, "no plot is shown yet");
  }

  private void rebuild() {
    setBackground(Theme.paper());
    Plot plot = shownPlot;
    if (plot == null) {
      return;
    }
    Widgets.clear(this);
    Chart chart = new Chart(this, SWT.NONE);
    shownChart = chart;
    chart.suspendUpdate(true);
    Theme.exempt(chart);
    Stream.of(chart.getChildren()).forEach(Theme::exempt);
    chart.setBackground(Theme.paper());
    chart.getPlotArea().setBackground(Theme.paper());
    style(
        chart.getTitle(),
        plot.title(),
        JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    chart.getLegend().setPosition(SWT.BOTTOM);
    chart.getLegend().setBackground(Theme.paper());
    chart.getLegend().setForeground(Theme.ink());
    chart.getLegend().setFont(getFont());
    chart
        .getLegend()
        .setVisible(plot.series().size() > 1 && plot.series().getFirst().kind() != Plot.Kind.BOXES);
    plot.series().forEach(this::add);
    axis(xAxis(), plot.xTitle());
    axis(yAxis(), plot.yTitle());
    if (!plot.categories().isEmpty()) {
      xAxis().getTick().setFormat(new CategoryFormat(plot.categories()));
      labelCategories();
      chart.addListener(SWT.Resize, event -> labelCategories());
    }
    reset();
    chart.getPlotArea().addCustomPaintListener(new RangePainter(plot, xAxis(), yAxis()));
    listen(chart.getPlotArea().getControl());
    chart.suspendUpdate(false);
    layout();
  }

  /** Gives each category a tick, and slants the names if they would not fit side by side. */
  private void labelCategories() {
    Plot plot = plot();
    int room = Math.max(1, getSize().x - 90) / plot.categories().size();
    GC gc = new GC(this);
    int widest =
        plot.categories().stream().mapToInt(name -> gc.textExtent(name).x).max().orElseThrow();
    gc.dispose();
    xAxis().getTick().setTickMarkStepHint(Math.max(16, room * 9 / 10));
    xAxis().getTick().setTickLabelAngle(widest + 8 < room ? 0 : 50);
  }

  private IAxis xAxis() {
    return chart().getAxisSet().getXAxis(0);
  }

  private IAxis yAxis() {
    return chart().getAxisSet().getYAxis(0);
  }

  static Color colour(Plot.Series series) {
    if (series.colour() == Plot.INK) {
      return Theme.ink();
    }
    int rgb = Plot.COLOURS.get(series.colour() % Plot.COLOURS.size());
    // The first, a deep blue, is too faint on a dark ground.
    return Theme.colour(rgb, rgb == Plot.COLOURS.getFirst() ? 0x3d9be0 : rgb);
  }

  private void add(Plot.Series series) {
    Chart chart = chart();
    String id = String.valueOf(chart.getSeriesSet().getSeries().length);
    ILineSeries<?> line =
        (ILineSeries<?>) chart.getSeriesSet().createSeries(ISeries.SeriesType.LINE, id);
    int[] known =
        IntStream.range(0, series.x().length).filter(i -> Double.isFinite(series.y()[i])).toArray();
    boolean joined = series.kind() == Plot.Kind.LINE || series.kind() == Plot.Kind.MARK;
    line.setDescription(series.name());
    // RangePainter paints bars and boxes. Their series here stays empty, and only serves the
    // legend.
    if (known.length > 0 && (joined || series.kind() == Plot.Kind.POINTS)) {
      line.setXSeries(Arrays.stream(known).mapToDouble(i -> series.x()[i]).toArray());
      line.setYSeries(Arrays.stream(known).mapToDouble(i -> series.y()[i]).toArray());
    }
    line.setSymbolType(
        joined && known.length > 1
            ? ILineSeries.PlotSymbolType.NONE
            : series.kind() == Plot.Kind.BARS
                ? ILineSeries.PlotSymbolType.SQUARE
                : ILineSeries.PlotSymbolType.CIRCLE);
    line.setSymbolColor(colour(series));
    line.setSymbolSize(5);
    line.setLineColor(colour(series));
    line.setLineStyle(
        !joined ? LineStyle.NONE : series.isDashed() ? LineStyle.DASH : LineStyle.SOLID);
    line.setLineWidth(series.kind() == Plot.Kind.MARK ? 1 : 2);
    line.setAntialias(SWT.ON);
  }

  private void axis(IAxis axis, String title) {
    style(axis.getTitle(), title, getFont());
    axis.getTick().setForeground(Theme.ink());
    axis.getTick().setFont(getFont());
    axis.getTick()
        .setFormat(new DecimalFormat("0.###", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    axis.getTick().setTickMarkStepHint(axis.getDirection() == IAxis.Direction.X ? 70 : 36);
    axis.getGrid().setForeground(Theme.faint());
    axis.getGrid()
        .setStyle(
            axis.getDirection() == IAxis.Direction.X && !plot().categories().isEmpty()
                ? LineStyle.NONE
                : LineStyle.SOLID);
  }

  private static void style(ITitle title, String text, Font font) {
    title.setText(text);
    title.setVisible(!text.isEmpty());
    title.setFont(font);
    title.setForeground(Theme.ink());
  }

  private void reset() {
    Plot plot = plot();
    xAxis().setRange(new Range(plot.xSpan().low(), plot.xSpan().high()));
    yAxis().setRange(new Range(plot.ySpan().low(), plot.ySpan().high()));
    chart().redraw();
  }

  private void listen(Control area) {
    area.addListener(SWT.MouseDoubleClick, event -> reset());
    area.addListener(
        SWT.MouseDown, event -> grabbed = event.button == 1 ? new Point(event.x, event.y) : null);
    area.addListener(SWT.MouseUp, event -> grabbed = null);
    area.addListener(
        SWT.MouseMove,
        event -> {
          if (grabbed instanceof Point from) {
            change(from.x, from.y, event, 1);
            grabbed = new Point(event.x, event.y);
          }
          area.setToolTipText(valueAt(event.x, event.y));
        });
    area.addListener(
        SWT.MouseVerticalWheel,
        event -> {
          if ((event.stateMask & SWT.MOD1) != 0) {
            change(event.x, event.y, event, Math.pow(ZOOM_STEP, -Integer.signum(event.count)));
            event.doit = false;
          }
        });
    MenuManager menu = new MenuManager();
    menu.add(action("Reset Zoom", this::reset));
    menu.add(action("Save Image…", this::askToSave));
    area.setMenu(menu.createContextMenu(area));
  }

  private static Action action(String label, Runnable work) {
    return new Action(label) {
      @Override
      public void run() {
        work.run();
      }
    };
  }

  /**
   * Pans and zooms. The data point at pixel (x, y) moves to where the mouse is, and both axes'
   * ranges are stretched around it by a factor.
   */
  private void change(int x, int y, Event mouse, double stretch) {
    for (IAxis axis : List.of(xAxis(), yAxis())) {
      boolean across = axis == xAxis();
      double held = axis.getDataCoordinate(across ? x : y);
      double under = axis.getDataCoordinate(across ? mouse.x : mouse.y);
      Range range = axis.getRange();
      if (stretch * (range.upper - range.lower) > 1e-3
          && stretch * (range.upper - range.lower) < 1e9) {
        axis.setRange(
            new Range(
                held + stretch * (range.lower - under), held + stretch * (range.upper - under)));
      }
    }
    chart().redraw();
  }

  /** The tooltip of the point nearest to a pixel, or null if no point is near. */
  private @Nullable String valueAt(int x, int y) {
    Plot plot = plot();
    String nearest = null;
    double least = HOVER_PIXELS;
    for (Plot.Series series : plot.series()) {
      Plot.Span offsets =
          series.kind() == Plot.Kind.BARS ? plot.barOffsets(series) : new Plot.Span(0, 0);
      for (int i = 0; i < series.x().length && series.kind() != Plot.Kind.MARK; i++) {
        int below = y - yAxis().getPixelCoordinate(series.y()[i]);
        double middle = series.x()[i] + (offsets.low() + offsets.high()) / 2;
        int beside = x - xAxis().getPixelCoordinate(middle);
        // A bar counts as near all the way down, not only at its top.
        double away =
            Math.hypot(beside, series.kind() == Plot.Kind.BARS ? Math.min(0, below) : below);
        if (away < least && Double.isFinite(series.y()[i])) {
          least = away;
          nearest = LegacyActionTools.escapeMnemonics(plot.describe(series, i));
        }
      }
    }
    return nearest;
  }

  /** Asks where to save the chart as a picture. */
  public void askToSave() {
    Widgets.askToSave(
            getShell(), "Save Image", Path.of(System.getProperty("user.home"), "chart.png"))
        .ifPresent(
            file -> Widgets.attempt(getShell(), "The image was not saved", () -> save(file)));
  }

  public void save(Path file) {
    Chart chart = chart();
    Image image = new Image(getDisplay(), chart.getSize().x, chart.getSize().y);
    GC gc = new GC(image);
    chart.print(gc);
    gc.dispose();
    ImageLoader loader = new ImageLoader();
    loader.data = new ImageData[] {image.getImageData()};
    image.dispose();
    OutputFiles.write(file, out -> loader.save(out, SWT.IMAGE_PNG));
  }

  /** Labels the whole numbers of an axis with the names of categories. */
  @NonNullByDefault({DefaultLocation.RETURN_TYPE, DefaultLocation.FIELD})
  private static final class CategoryFormat extends Format {
    private final transient List<String> names;

    CategoryFormat(List<String> names) {
      this.names = names;
    }

    @Override
    public StringBuffer format(Object value, StringBuffer text, FieldPosition position) {
      double x = ((Number) value).doubleValue();
      return text.append(
          Math.abs(x - Math.rint(x)) < 1e-9 && x > -0.5 && x < names.size() - 0.5
              ? names.get((int) Math.rint(x))
              : "");
    }

    @Override
    public @Nullable Object parseObject(String text, ParsePosition position) {
      return null;
    }
  }
}
