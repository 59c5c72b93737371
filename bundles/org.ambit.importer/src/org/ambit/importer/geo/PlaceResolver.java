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

  /** The place of a call. Refuses a spot that the travel model cannot reach. */
  int callPlace(PlaceReference reference);

  /** Refuses a spot as {@link #callPlace} would, without making it a place. */
  default void check(PlaceReference reference) {}

  default boolean reaches(PlaceReference reference) {
    try {
      check(reference);
      return true;
    } catch (InputException e) {
      return false;
    }
  }

  /** The columns in which {@link #columnsOf} would find the {@link #cells} of a spot. */
  default List<String> header() {
    return system().header();
  }

  default List<String> cells(PlaceReference reference) {
    return system().cells(((PlaceReference.At) reference).location());
  }
}
