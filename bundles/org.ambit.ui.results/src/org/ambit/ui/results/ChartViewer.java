package org.ambit.ui.results;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.ambit.results.plot.Plot;
import org.ambit.results.plot.ResultsPlots;
import org.ambit.results.review.ResultsSelection;
import org.ambit.ui.results.chart.PlotView;
import org.ambit.ui.workbench.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** The Charts tab: a list of charts, beside the one that is chosen. */
final class ChartViewer implements ResultsTab {
  private final Composite page;
  private final Table names;
  private final PlotView view;
  private Map<String, Supplier<Plot>> plots = Map.of();
  private String chosen = "";

  ChartViewer(Composite parent) {
    page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 8).applyTo(page);
    names = new Table(page, SWT.BORDER | SWT.SINGLE | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(false, true).hint(SWT.DEFAULT, 100).applyTo(names);
    names.addListener(SWT.Selection, event -> draw(((TableItem) event.item).getText()));
    view = Widgets.fill(new PlotView(page), 100);
    GridDataFactory.fillDefaults().applyTo(Widgets.button(page, "Save &Image…", view::askToSave));
    Widgets.paragraph(
        page,
        "Bands and whiskers are 95% intervals. Hover for values; Ctrl and the wheel zoom, dragging pans, and a double click resets.");
  }

  @Override
  public Control control() {
    return page;
  }

  @Override
  public void show(ResultsSelection selection) {
    plots = new ResultsPlots(selection).all();
    List<String> all = List.copyOf(plots.keySet());
    names.removeAll();
    all.forEach(name -> new TableItem(names, SWT.NONE).setText(name));
    names.select(Math.max(0, all.indexOf(chosen)));
    page.layout(true, true);
    draw(all.get(names.getSelectionIndex()));
  }

  private void draw(String name) {
    chosen = name;
    view.show(plots.get(name).get());
  }
}
