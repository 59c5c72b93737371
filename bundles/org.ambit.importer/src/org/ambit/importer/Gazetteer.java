package org.ambit.importer;

import org.ambit.importer.table.Table;

/** Turns what a table says about places into the numbers of a travel model's places. */
public interface Gazetteer {
  /** Finds the table's columns for a place, or refuses the table. */
  SpotColumns columnsOf(Table table);

  /** The place of a call. Refuses a spot that the travel model cannot reach. */
  int callPlace(Spot spot);
}
