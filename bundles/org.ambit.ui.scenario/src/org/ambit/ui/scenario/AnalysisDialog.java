package org.ambit.ui.scenario;

import java.util.List;
import java.util.function.Consumer;
import org.ambit.results.plot.Plot;
import org.ambit.results.review.TextReport;
import org.ambit.ui.results.chart.PlotView;
import org.ambit.ui.workbench.widgets.TextReportDialog;
import org.ambit.ui.workbench.widgets.Widgets;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/**
 * Shows what an analysis found: its warnings, then its chart if it has one, and then its report.
 */
final class AnalysisDialog {
  private AnalysisDialog() {}

  /**
   * Opens the dialog, and returns whether the user pressed the action's button.
   *
   * @param action the text of that button, or empty text for none
   */
  static boolean show(
      Shell shell,
      String title,
      String action,
      List<String> warnings,
      TextReport report,
      @Nullable Plot plot) {
    Consumer<Composite> content =
        column -> {
          warnings.forEach(warning -> Widgets.paragraph(column, "Warning: " + warning));
          if (plot != null) {
            Widgets.fill(new PlotView(column), 260).show(plot);
          }
          Widgets.add(column, report);
        };
    return new TextReportDialog(shell, title, action, content).open() == Window.OK;
  }
}
