package org.ambit.importer.table;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * The cells of one row as a {@link RowSource} gives them, with stray spaces and control characters
 * removed.
 *
 * @param shape the geometry of a layer's feature; null for any other row
 * @param cut whether the file is known to end within it
 */
record RawRow(long number, List<String> cells, @Nullable Geometry shape, boolean cut) {
  static RawRow of(long number, List<String> cells, @Nullable Geometry shape) {
    String[] clean = new String[cells.size()];
    Arrays.setAll(clean, i -> clean(cells.get(i)));
    return new RawRow(number, Arrays.asList(clean), shape, false);
  }

  /** The number of cells up to the last that is filled. */
  int extent() {
    int extent = cells.size();
    while (extent > 0 && cells.get(extent - 1).isEmpty()) {
      extent--;
    }
    return extent;
  }

  /** Line breaks, control characters and unusual spaces become spaces, and the ends are trimmed. */
  private static String clean(String cell) {
    String clean = cell;
    for (int i = 0; i < cell.length(); i++) {
      char c = clean.charAt(i);
      if (c < ' '
          || c > '~' && (Character.isSpaceChar(c) || c == 0x200b || c == 0xfeff || c >= 0xfffe)) {
        clean = clean.replace(c, ' ');
      }
    }
    return clean.strip();
  }
}
