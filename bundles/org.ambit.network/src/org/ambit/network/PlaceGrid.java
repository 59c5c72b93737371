package org.ambit.network;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Finds the place that is nearest to a point, quickly enough to do so for every moving ambulance at
 * every decision. A grid covers the places. Each cell works out, when first used, the few places
 * that can be nearest to some point in it, and later queries compare only those.
 */
final class PlaceGrid {
  private static final int CELLS_PER_SIDE = 128;

  private final double[] east;
  private final double[] north;
  private final double west;
  private final double south;
  private final double cellMetres;
  private final AtomicReferenceArray<int @Nullable []> candidates =
      new AtomicReferenceArray<>(CELLS_PER_SIDE * CELLS_PER_SIDE);

  PlaceGrid(Surface surface, List<Location> places) {
    List<Location> flat = places.stream().map(p -> surface.flatten(p, places.getFirst())).toList();
    east = flat.stream().mapToDouble(Location::x).toArray();
    north = flat.stream().mapToDouble(Location::y).toArray();
    DoubleSummaryStatistics across = Arrays.stream(east).summaryStatistics();
    DoubleSummaryStatistics up = Arrays.stream(north).summaryStatistics();
    west = across.getMin();
    south = up.getMin();
    cellMetres = (Math.max(across.getMax() - west, up.getMax() - south) + 1) / CELLS_PER_SIDE;
  }

  Location position(int place) {
    return new Location(east[place], north[place]);
  }

  double metres(int from, int to) {
    return Math.sqrt(squaredMetres(from, east[to], north[to]));
  }

  /** Returns the place nearest to the point at a fraction of the way from one place to another. */
  int nearestBetween(int from, int to, double fraction) {
    return nearest(
        east[from] + (east[to] - east[from]) * fraction,
        north[from] + (north[to] - north[from]) * fraction);
  }

  /**
   * Returns the place nearest to a point, given in metres on the flat map. The point must lie
   * within the places' bounding box. Ties go to the lowest index.
   */
  int nearest(double x, double y) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int place :
        candidatesIn((int) ((x - west) / cellMetres), (int) ((y - south) / cellMetres))) {
      double squared = squaredMetres(place, x, y);
      if (squared < least) {
        least = squared;
        nearest = place;
      }
    }
    return nearest;
  }

  private int[] candidatesIn(int column, int row) {
    int[] known = candidates.get(row * CELLS_PER_SIDE + column);
    if (known != null) {
      return known;
    }
    double x = west + (column + 0.5) * cellMetres;
    double y = south + (row + 0.5) * cellMetres;
    double least = Double.POSITIVE_INFINITY;
    for (int place = 0; place < east.length; place++) {
      least = Math.min(least, squaredMetres(place, x, y));
    }
    // Every point of the cell is within half a diagonal of its centre. So a place cannot be nearest
    // if it is over a diagonal (1.41 sides) farther from the centre than the nearest place is.
    double reach = Math.sqrt(least) + 1.5 * cellMetres;
    int[] found =
        IntStream.range(0, east.length)
            .filter(p -> squaredMetres(p, x, y) <= reach * reach)
            .toArray();
    candidates.set(row * CELLS_PER_SIDE + column, found);
    return found;
  }

  private double squaredMetres(int place, double x, double y) {
    return (east[place] - x) * (east[place] - x) + (north[place] - y) * (north[place] - y);
  }
}
