package org.ambit.importer.geo;

import java.util.List;
import org.ambit.foundation.InputException;
import org.ambit.importer.table.Table;

/** Turns what a table says about places into the numbers of a travel model's places. */
public interface PlaceResolver {
  /** The system in which coordinates are read. */
  CoordinateSystem system();

  /** Finds the table's columns for a place, or refuses the table. */
  default PlaceColumns columnsOf(Table table) {
    return PlaceColumns.coordinates(table, "", system());
  }

  /**
   * Returns the number of the place for a call or a point of demand, and adds the place if it is
   * new. One that cannot be reached is refused, either here or when all places are checked
   * together.
   */
  int callPlace(PlaceReference reference);

  /** Refuses a reference that the travel model cannot reach, without adding a place for it. */
  default void check(PlaceReference reference) {}

  default boolean reaches(PlaceReference reference) {
    try {
      check(reference);
      return true;
    } catch (InputException e) {
      return false;
    }
  }

  /**
   * The column names under which {@link #cells} should be written, so that {@link #columnsOf} finds
   * them again.
   */
  default List<String> header() {
    return system().header();
  }

  default List<String> cells(PlaceReference reference) {
    return system().cells(((PlaceReference.At) reference).location());
  }
}
