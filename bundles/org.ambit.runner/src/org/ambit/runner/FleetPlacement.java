package org.ambit.runner;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ambit.policy.Region;

/**
 * Gives each ambulance in turn the home at which it adds the most expected coverage (Daskin 1983).
 */
final class FleetPlacement {
  /** A usual chance that an ambulance is busy. The placement depends little on it. */
  private static final double BUSY = 0.4;

  private FleetPlacement() {}

  static int[] homes(Region region) {
    double[] uncovered =
        IntStream.range(0, region.demandPointCount()).mapToDouble(region::demandShare).toArray();
    int[][] covers =
        IntStream.range(0, region.stationCount())
            .mapToObj(station -> covered(region, station))
            .toArray(int[][]::new);
    int[] housed = new int[covers.length];
    int[] homes = new int[region.ambulanceCount()];
    for (int ambulance = 0; ambulance < homes.length; ambulance++) {
      int best = -1;
      double most = -1;
      for (int station = 0; station < covers.length; station++) {
        double gain = Arrays.stream(covers[station]).mapToDouble(point -> uncovered[point]).sum();
        if (housed[station] < region.capacity(station)
            && (gain > most || gain == most && housed[station] < housed[best])) {
          best = station;
          most = gain;
        }
      }
      homes[ambulance] = best;
      housed[best]++;
      Arrays.stream(covers[best]).forEach(point -> uncovered[point] *= BUSY);
    }
    Arrays.sort(homes);
    return homes;
  }

  private static int[] covered(Region region, int station) {
    return IntStream.range(0, region.demandPointCount())
        .filter(
            point ->
                region.sirenMinutes(region.stationPlace(station), region.demandPlace(point))
                    <= region.thresholdMinutes(0))
        .toArray();
  }
}
