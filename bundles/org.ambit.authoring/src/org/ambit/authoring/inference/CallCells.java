package org.ambit.authoring.inference;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ambit.foundation.IntList;

/**
 * Divides the region into cells that are evenly spread over where calls arise. Their centres are
 * the candidates for any site that the user has not given.
 *
 * @param centres the place of a call in each cell
 * @param calls how many of a sample of the calls each cell has
 */
record CallCells(int[] centres, double[] calls) {
  private static final int MOST_CELLS = 300;
  private static final int MOST_CALLS = 2500;

  /** Each next centre is the call that is farthest from all centres so far. */
  static CallCells of(ServiceRecord record) {
    int sampled = Math.min(MOST_CALLS, record.calls.size());
    int[] places =
        IntStream.range(0, sampled)
            .map(i -> record.place((int) ((long) i * record.calls.size() / sampled)))
            .toArray();
    double[] nearest = new double[sampled];
    int[] cellOf = new int[sampled];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    IntList centres = new IntList();
    int next = 0;
    while (centres.size() < MOST_CELLS && nearest[next] > 0) {
      int centre = places[next];
      for (int call = 0; call < sampled; call++) {
        double minutes = places[call] == centre ? 0 : record.drive(centre, places[call]);
        if (minutes < nearest[call]) {
          nearest[call] = minutes;
          cellOf[call] = centres.size();
        }
      }
      centres.add(centre);
      next =
          IntStream.range(0, sampled)
              .boxed()
              .max(Comparator.comparingDouble(call -> nearest[call]))
              .orElseThrow();
    }
    double[] calls = new double[centres.size()];
    Arrays.stream(cellOf).forEach(cell -> calls[cell]++);
    return new CallCells(centres.toArray(), calls);
  }

  /** The map's minutes from some places to each cell, as [cell][place]. */
  double[][] drivesFrom(int[] places, ServiceRecord record) {
    return Arrays.stream(centres)
        .mapToObj(
            cell -> Arrays.stream(places).mapToDouble(place -> record.drive(place, cell)).toArray())
        .toArray(double[][]::new);
  }
}
