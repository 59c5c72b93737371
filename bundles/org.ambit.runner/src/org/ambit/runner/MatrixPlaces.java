package org.ambit.runner;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.ambit.foundation.Cache;
import org.ambit.foundation.Findings;
import org.ambit.foundation.Progress;
import org.ambit.importer.Matrix;
import org.ambit.importer.Spot;
import org.ambit.importer.SpotColumns;
import org.ambit.importer.table.Table;
import org.ambit.model.scenario.Period;
import org.ambit.network.Travel;
import org.ambit.network.TravelByMatrix;

/** The places of a matrix. */
record MatrixPlaces(Matrix matrix, Matrix.Layout layout, double noSirenSpeed) implements Places {
  @Override
  public SpotColumns columnsOf(Table table) {
    return SpotColumns.ids(table, matrix.names());
  }

  @Override
  public int sitePlace(Spot spot) {
    return callPlace(spot);
  }

  @Override
  public int callPlace(Spot spot) {
    return matrix.indexOf((Spot.Id) spot);
  }

  @Override
  public Geography geography() {
    return new Geography(layout.surface(), layout.locations(), matrix.ids(), Optional.empty());
  }

  @Override
  public TravelSource during(Period period, Function<String, Path> data, Findings findings) {
    if (period.getMatrixFile() == null) {
      return this;
    }
    Path file = data.apply(period.getMatrixFile());
    double[][] minutes = Matrix.read(file, findings).orElse(matrix).byDestinationOf(matrix, file);
    return (cache, progress) ->
        new TravelByMatrix(minutes, noSirenSpeed, layout.surface(), layout.locations());
  }

  @Override
  public Travel travel(Cache cache, Progress progress) {
    return new TravelByMatrix(
        matrix.byDestination(), noSirenSpeed, layout.surface(), layout.locations());
  }
}
