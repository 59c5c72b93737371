package org.ambit.ui.results.chart;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.ambit.foundation.Text;
import org.ambit.results.PolicyResult;
import org.ambit.results.Results;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.ITitle;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;

/**
 * The share of calls reached within each time, a curve for each policy. SWTChart is used only in
 * this package, so that another chart library can replace it.
 */
public final class ResponseChart extends Composite {
  /** Okabe and Ito's colours, which stay apart for colour-blind readers. */
  private static final List<Color> COLOURS =
      List.of(
          new Color(0, 114, 178),
          new Color(213, 94, 0),
          new Color(0, 158, 115),
          new Color(204, 121, 167),
          new Color(230, 159, 0),
          new Color(86, 180, 233));

  private static final Color INK = new Color(40, 44, 52);
  private static final Color PAPER = new Color(255, 255, 255);
  private static final Color GRID = new Color(226, 228, 232);

  private final Chart chart;

  public ResponseChart(@NonNull Composite parent, @NonNull Results results) {
    super(parent, SWT.BORDER);
    FillLayout layout = new FillLayout();
    layout.marginWidth = 6;
    setLayout(layout);
    setBackground(PAPER);
    chart = new Chart(this, SWT.NONE);
    chart.setBackground(PAPER);
    chart.getPlotArea().setBackground(PAPER);
    style(
        chart.getTitle(),
        "Calls reached within each time",
        JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    chart.getLegend().setPosition(SWT.BOTTOM);
    chart.getLegend().setBackground(PAPER);
    chart.getLegend().setForeground(INK);
    chart.getLegend().setFont(getFont());

    List<PolicyResult> policies = results.succeeded();
    for (int i = 0; i < policies.size(); i++) {
      PolicyResult policy = policies.get(i);
      double[] minutes =
          IntStream.range(0, policy.reachedWithin().size())
              .mapToDouble(step -> step * results.curveStepMinutes())
              .toArray();
      double calls = policy.calls();
      line(
              policy.policy(),
              minutes,
              policy.reachedWithin().stream().mapToDouble(count -> 100 * count / calls).toArray(),
              COLOURS.get(i % COLOURS.size()))
          .setLineStyle(i < COLOURS.size() ? LineStyle.SOLID : LineStyle.DASHDOT);
    }
    for (double threshold : results.thresholdMinutes()) {
      ILineSeries<?> mark =
          line(
              "threshold, " + Text.plain(threshold) + " min",
              new double[] {threshold, threshold},
              new double[] {0, 100},
              INK);
      mark.setLineStyle(LineStyle.DASH);
      mark.setLineWidth(1);
    }
    axis(chart.getAxisSet().getXAxis(0), "Response time (minutes)", longestShown(results));
    axis(chart.getAxisSet().getYAxis(0), "Calls (%)", 101);
  }

  /**
   * Far enough for every threshold, and for 99% of each policy's calls where the curves reach that.
   */
  private static double longestShown(Results results) {
    double longest =
        Math.max(
            1,
            1.25
                * results.thresholdMinutes().stream()
                    .mapToDouble(Double::doubleValue)
                    .max()
                    .orElse(0));
    for (PolicyResult policy : results.succeeded()) {
      double nearlyAll = 0.99 * policy.calls();
      long steps =
          policy.reachedWithin().stream().skip(1).filter(count -> count < nearlyAll).count();
      longest = Math.max(longest, steps * results.curveStepMinutes());
    }
    return Math.ceil(longest);
  }

  private ILineSeries<?> line(String name, double[] x, double[] y, Color colour) {
    ILineSeries<?> series =
        (ILineSeries<?>) chart.getSeriesSet().createSeries(ISeries.SeriesType.LINE, name);
    series.setXSeries(x);
    series.setYSeries(y);
    series.setSymbolType(ILineSeries.PlotSymbolType.NONE);
    series.setLineColor(colour);
    series.setLineWidth(2);
    series.setAntialias(SWT.ON);
    return series;
  }

  private void axis(IAxis axis, String title, double most) {
    style(axis.getTitle(), title, getFont());
    axis.getTick().setForeground(INK);
    axis.getTick().setFont(getFont());
    axis.getTick()
        .setFormat(new DecimalFormat("0.##", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    axis.getTick().setTickMarkStepHint(axis.getDirection() == IAxis.Direction.X ? 70 : 36);
    axis.getGrid().setForeground(GRID);
    axis.getGrid().setStyle(LineStyle.SOLID);
    axis.setRange(new Range(0, most));
  }

  private static void style(ITitle title, String text, Font font) {
    title.setText(text);
    title.setFont(font);
    title.setForeground(INK);
  }
}
