package org.ambit.importer;

import java.util.List;
import org.ambit.foundation.InputException;
import org.ambit.importer.table.Table;

/** Turns what a table says about places into the numbers of a travel model's places. */
public interface Gazetteer {
  /** The system in which coordinates are read. */
  CoordinateSystem system();

  /** Finds the table's columns for a place, or refuses the table. */
  default SpotColumns columnsOf(Table table) {
    return SpotColumns.coordinates(table, "", system());
  }

  /** The place of a call. Refuses a spot that the travel model cannot reach. */
  int callPlace(Spot spot);

  /** Refuses a spot as {@link #callPlace} would, without making it a place. */
  default void check(Spot spot) {}

  default boolean reaches(Spot spot) {
    try {
      check(spot);
      return true;
    } catch (InputException e) {
      return false;
    }
  }

  /** The columns in which {@link #columnsOf} would find the {@link #cells} of a spot. */
  default List<String> header() {
    return system().header();
  }

  default List<String> cells(Spot spot) {
    return system().cells(((Spot.At) spot).location());
  }
}
