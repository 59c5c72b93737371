package org.ambit.importer;

import org.ambit.foundation.Text;
import org.ambit.importer.table.Row;
import org.ambit.importer.table.Table;

/** The columns of a table that say where each row is. */
public interface SpotColumns {
  /** The row's spot, called by this name in messages. */
  Spot read(Row row, String name);

  /** The column {@code place}, or else the first. */
  static SpotColumns ids(Table table, Names places) {
    int column = table.find("place").orElse(table.firstColumn());
    if (table.find("place").isEmpty()) {
      table.requireHeader(column, places::contains);
    }
    return (row, name) -> new Spot.Id(row.where() + ": " + name, row.requireText(column));
  }

  static SpotColumns coordinates(Table table, String prefix, CoordinateSystem system) {
    return CoordinateColumns.find(table, prefix, system)
        .orElseThrow(
            () ->
                table.lacks(
                    Text.format("the columns %1$slon and %1$slat, or %1$sx and %1$sy", prefix),
                    prefix + "lon"));
  }
}
