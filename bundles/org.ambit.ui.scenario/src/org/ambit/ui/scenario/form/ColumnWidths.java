package org.ambit.ui.scenario.form;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Table;

/** Shares a table's width among its columns by the lengths of their texts. Widths are in pixels. */
final class ColumnWidths {
  private static final int PADDING = 30;
  private static final int WIDEST_TEXT = 420;
  private static final int ROWS_MEASURED = 200;

  private ColumnWidths() {}

  /**
   * Gives each column the width that its texts need, and an equal part of any that is spare. If the
   * table is too narrow the columns shrink, but never so far as to cut a title.
   */
  static void fit(Table table, List<String> titles, List<List<String>> rows) {
    int count = titles.size();
    int[] least = new int[count];
    int[] wanted = new int[count];
    GC gc = new GC(table);
    for (int i = 0; i < count; i++) {
      int widest = 0;
      for (List<String> row : rows.subList(0, Math.min(rows.size(), ROWS_MEASURED))) {
        widest = Math.max(widest, Math.min(WIDEST_TEXT, gc.textExtent(row.get(i)).x));
      }
      least[i] = gc.textExtent(titles.get(i)).x + PADDING;
      wanted[i] = Math.max(least[i], widest + PADDING);
    }
    gc.dispose();
    int spare = table.getClientArea().width - 4 - Arrays.stream(wanted).sum();
    int slack = Math.max(1, Arrays.stream(wanted).sum() - Arrays.stream(least).sum());
    for (int i = 0; i < count; i++) {
      int width =
          spare >= 0
              ? wanted[i] + spare / count
              : Math.max(least[i], wanted[i] + spare * (wanted[i] - least[i]) / slack);
      table.getColumn(i).setWidth(width);
    }
  }
}
