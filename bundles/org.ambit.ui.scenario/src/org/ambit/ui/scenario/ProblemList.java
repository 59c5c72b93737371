package org.ambit.ui.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.ambit.ui.scenario.form.ProblemMarks;
import org.ambit.ui.scenario.form.ScenarioDocument;
import org.ambit.ui.workbench.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** The scenario's problems, shown while there are any. Choosing one goes to its field. */
final class ProblemList {
  /** The list is at least two rows high, because GTK's scroll bar does not fit beside one. */
  private static final int FEWEST_ROWS = 2;

  private static final int MOST_ROWS = 3;

  private final Table table;
  private List<ScenarioDocument.Problem> problems = List.of();

  ProblemList(Composite parent, Consumer<ScenarioDocument.Problem> reveal) {
    table = new Table(parent, SWT.BORDER | SWT.FULL_SELECTION | SWT.V_SCROLL | SWT.H_SCROLL);
    table.setToolTipText("Click a problem, or press Enter, to go to it");
    GridDataFactory.fillDefaults().grab(true, false).hint(100, 0).applyTo(table);
    for (int type : new int[] {SWT.MouseUp, SWT.DefaultSelection}) {
      table.addListener(
          type,
          event ->
              Arrays.stream(table.getSelectionIndices())
                  .mapToObj(problems::get)
                  .toList()
                  .forEach(reveal));
    }
    Widgets.setShown(table, false);
  }

  void show(List<ScenarioDocument.Problem> now) {
    if (now.equals(problems)) {
      return;
    }
    problems = now;
    table.removeAll();
    for (ScenarioDocument.Problem problem : now) {
      TableItem item = new TableItem(table, SWT.NONE);
      item.setText(problem.message());
      item.setImage(ProblemMarks.error());
    }
    ((GridData) table.getLayoutData()).heightHint =
        Math.clamp(now.size(), FEWEST_ROWS, MOST_ROWS) * table.getItemHeight();
    Widgets.setShown(table, !now.isEmpty());
  }
}
