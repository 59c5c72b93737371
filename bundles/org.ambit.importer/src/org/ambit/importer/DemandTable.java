package org.ambit.importer;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ambit.foundation.Findings;
import org.ambit.foundation.InputException;
import org.ambit.foundation.IntList;
import org.ambit.importer.table.Table;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The points that calls come from, with their weights. Points of weight 0 have no calls and no
 * entry.
 */
public record DemandTable(int[] places, double[] weights) {
  /** The name of the column that looks like a weight, if there is one. */
  public static Optional<String> guessWeightColumn(Table table) {
    return table
        .find(
            "weight",
            "calls",
            "demand",
            "population",
            "inhabitants",
            "residents",
            "pop",
            "share",
            "count")
        .stream()
        .mapToObj(table.header()::get)
        .findFirst();
  }

  /** Without a weight column, all rows weigh the same. */
  public static DemandTable read(
      Path file, @Nullable String weightColumn, Gazetteer gazetteer, Findings findings) {
    Table table = Table.open(file, findings);
    SpotColumns spots = gazetteer.columnsOf(table);
    int column = weightColumn == null ? -1 : table.require(weightColumn);
    IntList places = new IntList();
    DoubleStream.Builder weights = DoubleStream.builder();
    boolean clean =
        table.forEach(
            row -> {
              double weight = column < 0 ? 1 : row.share(column);
              if (weight > 0) {
                places.add(gazetteer.callPlace(spots.read(row, "the point")));
                weights.add(weight);
              }
            });
    if (clean && places.size() == 0) {
      throw new InputException(
          file, "every weight is 0, so no call could arise. Choose another weight column.");
    }
    return new DemandTable(places.toArray(), weights.build().toArray());
  }
}
