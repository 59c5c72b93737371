package org.ambit.importer.geo;

import org.ambit.foundation.Text;
import org.ambit.importer.table.NameIndex;
import org.ambit.importer.table.Row;
import org.ambit.importer.table.Table;

/** The columns of a table that say where each row is. */
public interface PlaceColumns {
  /** Reads where a row is. Messages call the row by the given name, such as "the call". */
  PlaceReference read(Row row, String name);

  /**
   * Reads ids of a matrix's places from the column {@code place}, or else from the first column.
   */
  static PlaceColumns ids(Table table, NameIndex places) {
    int column = table.find("place").orElse(table.firstColumn());
    if (table.find("place").isEmpty()) {
      table.requireHeader(column, places::contains);
    }
    return (row, name) ->
        new PlaceReference.Id(new Subject(row.position(column), name), row.requireText(column));
  }

  static PlaceColumns coordinates(Table table, String prefix, CoordinateSystem system) {
    return CoordinateColumns.find(table, prefix, system)
        .orElseThrow(
            () ->
                table.lacks(
                    Text.format("the columns %1$slon and %1$slat, or %1$sx and %1$sy", prefix),
                    prefix + "lon"));
  }
}
