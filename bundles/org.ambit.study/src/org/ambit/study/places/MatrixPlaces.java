package org.ambit.study.places;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.Progress;
import org.ambit.foundation.Text;
import org.ambit.foundation.files.Cache;
import org.ambit.importer.geo.CoordinateSystem;
import org.ambit.importer.geo.PlaceColumns;
import org.ambit.importer.geo.PlaceReference;
import org.ambit.importer.table.Table;
import org.ambit.importer.travel.MatrixTable;
import org.ambit.model.scenario.Period;
import org.ambit.network.Location;
import org.ambit.network.Surface;
import org.ambit.network.Travel;
import org.ambit.network.TravelByMatrix;

/**
 * The places of a scenario that travels by matrix. A reference with coordinates gets the nearest of
 * them.
 */
public record MatrixPlaces(
    MatrixTable matrix, MatrixTable.Layout layout, CoordinateSystem system, double noSirenSpeed)
    implements PlaceIndex {
  /** A point that is farther than this from every place is not in the matrix's region. */
  private static final double MOST_METRES = 10_000;

  @Override
  public PlaceColumns columnsOf(Table table) {
    return table.isLayer() && table.find("place").isEmpty()
        ? PlaceIndex.super.columnsOf(table)
        : PlaceColumns.ids(table, matrix.names());
  }

  @Override
  public int sitePlace(PlaceReference reference) {
    return callPlace(reference);
  }

  @Override
  public int callPlace(PlaceReference reference) {
    return reference instanceof PlaceReference.At at
        ? nearest(at)
        : matrix.indexOf((PlaceReference.Id) reference);
  }

  private int nearest(PlaceReference.At reference) {
    List<Location> places = layout.locations();
    if (places.isEmpty() || layout.surface() != system.surface()) {
      throw reference
          .subject()
          .refusal(
              "has coordinates, but the matrix's places have none in that system. Give --places and --crs, or a column \"place\".");
    }
    double narrowing =
        layout.surface() == Surface.PLANE
            ? 1
            : StrictMath.cos(Math.toRadians(reference.location().y()));
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int place = 0; place < places.size(); place++) {
      double east = narrowing * (places.get(place).x() - reference.location().x());
      double north = places.get(place).y() - reference.location().y();
      if (east * east + north * north < least) {
        least = east * east + north * north;
        nearest = place;
      }
    }
    double metres = layout.surface().metres(places.get(nearest), reference.location());
    if (metres > MOST_METRES) {
      throw reference
          .subject()
          .refusal(
              Text.format(
                  "is %,.0f km from the nearest place of the matrix. Check its coordinates and --crs.",
                  metres / 1000));
    }
    return nearest;
  }

  @Override
  public void check(PlaceReference reference) {
    callPlace(reference);
  }

  @Override
  public List<String> header() {
    return List.of("place");
  }

  @Override
  public List<String> cells(PlaceReference reference) {
    return List.of(matrix.ids().get(callPlace(reference)));
  }

  @Override
  public Geography geography() {
    return new Geography(layout.surface(), layout.locations(), matrix.ids(), Optional.empty());
  }

  @Override
  public TravelSource during(Period period, Function<String, Path> data, Diagnostics diagnostics) {
    if (period.getMatrixFile() == null) {
      return this;
    }
    Path file = data.apply(period.getMatrixFile());
    double[][] minutes =
        MatrixTable.read(file, diagnostics).orElse(matrix).byDestinationOf(matrix, file);
    return (cache, progress) ->
        new TravelByMatrix(minutes, noSirenSpeed, layout.surface(), layout.locations());
  }

  @Override
  public Travel travel(Cache cache, Progress progress) {
    return new TravelByMatrix(
        matrix.byDestination(), noSirenSpeed, layout.surface(), layout.locations());
  }
}
