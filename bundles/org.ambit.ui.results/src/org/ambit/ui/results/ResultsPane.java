package org.ambit.ui.results;

import java.util.List;
import java.util.stream.Stream;
import org.ambit.results.Results;
import org.ambit.results.ResultsText;
import org.ambit.results.Verdict;
import org.ambit.results.plot.Plots;
import org.ambit.ui.results.chart.PlotView;
import org.ambit.ui.workbench.Widgets;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** Results as tables above a chart, or a message in their place. */
public final class ResultsPane extends Composite {
  /** A longer table scrolls, so that the chart keeps some room. Half a row shows that it does. */
  private static final double MOST_ROWS = 9.3;

  private static final Color ALERT = new Color(255, 240, 200);
  private static final Color ALERT_INK = new Color(90, 50, 0);

  public ResultsPane(@NonNull Composite parent) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 6).applyTo(this);
  }

  /** Shows problems, in text that can be copied. */
  public void showProblems(@NonNull List<@NonNull String> problems) {
    clear();
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(100, 100)
        .applyTo(copyable(this, problems));
    layout();
  }

  private static Text copyable(Composite parent, List<String> paragraphs) {
    Text text = new Text(parent, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL | SWT.BORDER);
    text.setText(String.join("\n\n", paragraphs));
    return text;
  }

  public void show(@NonNull Results results) {
    ResultsText text = new ResultsText(results);
    if (results.baseline().isEmpty()) {
      showProblems(text.alerts());
      return;
    }
    clear();
    paragraph(text.heading())
        .setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    Verdict.of(results).ifPresent(verdict -> paragraph(verdict.sentence()));
    if (!text.alerts().isEmpty()) {
      Label alerts = paragraph(String.join("\n", text.alerts()));
      alerts.setBackground(ALERT);
      alerts.setForeground(ALERT_INK);
      // Otherwise the theme paints over these colours.
      alerts.setData("org.eclipse.e4.ui.css.disabled", true);
    }
    if (text.differences().isEmpty() && text.notes().isEmpty()) {
      Table table = table(this, text.estimates());
      fit(table, table);
    } else {
      TabFolder tabs = new TabFolder(this, SWT.TOP);

      tab(tabs, "Estimates", text.estimates());
      if (!text.differences().isEmpty()) {
        tab(
            tabs,
            "Differences from " + results.baseline().orElseThrow().policy(),
            differences(text));
      }
      if (!text.notes().isEmpty()) {
        TabItem notes = new TabItem(tabs, SWT.NONE);
        notes.setText("Notes");
        notes.setControl(copyable(tabs, text.notes()));
      }
      fit(tabs, (Table) tabs.getItem(0).getControl());
    }
    paragraph(text.legend());

    Widgets.fill(new PlotView(this), 100).show(new Plots(results).responses());
    layout();
  }

  /** The differences under the policies' names, without the baseline's empty column. */
  private static List<List<String>> differences(ResultsText text) {
    return Stream.concat(text.estimates().stream().limit(1), text.differences().stream().skip(1))
        .map(row -> Stream.concat(row.stream().limit(1), row.stream().skip(2)).toList())
        .toList();
  }

  /** Gives the control that holds a table the height of its first rows. */
  private static void fit(Control holder, Table table) {
    int hidden = (int) (Math.max(0, table.getItemCount() - MOST_ROWS) * table.getItemHeight());
    int height =
        holder.computeSize(SWT.DEFAULT, SWT.DEFAULT).y - holder.computeSize(SWT.DEFAULT, 0).y;
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, hidden == 0 ? SWT.DEFAULT : height - hidden)
        .applyTo(holder);
  }

  private void clear() {
    Stream.of(getChildren()).forEach(Control::dispose);
  }

  private Label paragraph(String content) {
    Label label = new Label(this, SWT.WRAP);
    label.setText(LegacyActionTools.escapeMnemonics(content));
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
    return label;
  }

  private static void tab(TabFolder tabs, String title, List<List<String>> rows) {
    TabItem tab = new TabItem(tabs, SWT.NONE);
    tab.setText(LegacyActionTools.escapeMnemonics(title));
    tab.setControl(table(tabs, rows));
  }

  private static Table table(Composite parent, List<List<String>> rows) {
    Table table = new Table(parent, SWT.BORDER | SWT.FULL_SELECTION | SWT.V_SCROLL | SWT.H_SCROLL);
    table.setHeaderVisible(true);
    table.setHeaderForeground(table.getForeground());
    for (String title : rows.getFirst()) {
      new TableColumn(table, table.getColumnCount() == 0 ? SWT.LEFT : SWT.RIGHT)
          .setText(LegacyActionTools.escapeMnemonics(title));
    }
    // GTK stretches the last column, which would part its figures from the others.
    new TableColumn(table, SWT.NONE).setWidth(1);
    rows.stream()
        .skip(1)
        .forEach(row -> new TableItem(table, SWT.NONE).setText(row.toArray(String[]::new)));
    for (int i = 0; i < rows.getFirst().size(); i++) {
      table.getColumn(i).pack();
      table.getColumn(i).setWidth(table.getColumn(i).getWidth() + 4);
    }
    return table;
  }
}
