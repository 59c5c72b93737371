package org.ambit.importer.table;

import java.util.List;

/** Finds the header among the first rows of a table, which may start with a title or notes. */
final class HeaderFinder {
  private HeaderFinder() {}

  /**
   * Returns the index of the header. That is usually the first row that is as wide as most rows,
   * since a title is narrower. But a header may leave its last columns unnamed. So if that row
   * holds numbers and the row above it looks like column names, the row above is the header.
   */
  static int indexIn(List<RawRow> sample) {
    int usual = Dialect.commonest(sample.stream().map(RawRow::extent).toList());
    int index = 0;
    while (index < sample.size() && sample.get(index).extent() < usual) {
      index++;
    }
    boolean holdsData = index < sample.size() && hasNumber(sample.get(index));
    return holdsData && index > 0 && looksLikeNames(sample.get(index - 1), usual)
        ? index - 1
        : index;
  }

  private static boolean looksLikeNames(RawRow row, int usualWidth) {
    long filled = row.cells().stream().filter(cell -> !cell.isEmpty()).count();
    return filled > 1 && 2 * row.extent() >= usualWidth && !hasNumber(row);
  }

  private static boolean hasNumber(RawRow row) {
    return row.cells().stream().anyMatch(NumberParser::isNumber);
  }
}
