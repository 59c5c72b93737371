package org.ambit.policies.coverage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.policy.Fleet;
import org.ambit.policy.Preparation;
import org.ambit.policy.Refusal;
import org.ambit.policy.Region;
import org.ambit.policy.TableRow;

/** Ordered lists of stations, in which one may stand several times: computed, or the user's. */
final class StationLists {
  private StationLists() {}

  /**
   * For each period, a place for every ambulance as far as there is room. Each adds the most
   * expected coverage to those before it, so every beginning of the list is a good deployment.
   */
  static List<int[]> byCoverage(Preparation preparation) {
    Region region = preparation.region();
    double busy = BusyFraction.of(preparation);
    return StationReach.inTime(preparation, new VehicleGroups(region)).stream()
        .map(reach -> byCoverage(region, reach, busy))
        .toList();
  }

  private static int[] byCoverage(Region region, StationReach reach, double busy) {
    int[][] cells = new int[region.stationCount()][];
    Arrays.setAll(
        cells,
        station ->
            Stream.of(reach.cells())
                .flatMapToInt(type -> Arrays.stream(type[station]))
                .distinct()
                .toArray());
    IdleCoverage coverage = new IdleCoverage(reach.shares().length, busy, region.ambulanceCount());
    int[] used = new int[cells.length];
    int[] list = new int[region.ambulanceCount()];
    for (int rank = 0; rank < list.length; rank++) {
      OptionalInt best =
          IntStream.range(0, cells.length)
              .filter(station -> used[station] < region.capacity(station))
              .boxed()
              .max(
                  Comparator.<Integer>comparingDouble(
                          station -> coverage.gainWith(cells[station], reach.shares()))
                      .thenComparingInt(station -> -used[station]))
              .map(OptionalInt::of)
              .orElse(OptionalInt.empty());
      if (best.isEmpty()) {
        return Arrays.copyOf(list, rank);
      }
      list[rank] = best.getAsInt();
      used[list[rank]]++;
      coverage.set(rank, cells[list[rank]]);
    }
    return list;
  }

  /** The stations that the last cells of the rows name. They must have room for all. */
  static int[] named(Region region, List<TableRow> rows) {
    int[] used = new int[region.stationCount()];
    int[] list = new int[rows.size()];
    for (int i = 0; i < list.length; i++) {
      TableRow row = rows.get(i);
      String name = row.cells().getLast().strip();
      int[] matches =
          IntStream.range(0, used.length)
              .filter(station -> region.stationName(station).equalsIgnoreCase(name))
              .toArray();
      if (matches.length != 1) {
        throw new Refusal(
            row.where()
                + ": "
                + matches.length
                + " stations are called \""
                + name
                + "\". Name exactly one, such as \""
                + region.stationName(0)
                + "\".");
      }
      list[i] = matches[0];
      if (++used[list[i]] > region.capacity(list[i])) {
        throw new Refusal(
            row.where()
                + ": \""
                + name
                + "\" is named more often than its capacity allows. Choose another station.");
      }
    }
    return list;
  }

  /** What a table's name needs to tell its period from the others. */
  static String suffix(int period, int periods) {
    return periods == 1 ? "" : "-period-" + (period + 1);
  }

  /** Fills in by station how many ambulances are at it or heading for it, and gives their sum. */
  static int count(Fleet fleet, int fleetSize, int[] present) {
    Arrays.fill(present, 0);
    int sum = 0;
    for (int ambulance = 0; ambulance < fleetSize; ambulance++) {
      if (fleet.station(ambulance) >= 0) {
        present[fleet.station(ambulance)]++;
        sum++;
      }
    }
    return sum;
  }
}
